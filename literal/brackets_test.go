package literal_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestBracketsThatBalanceAreNeverBlamed(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	words := append(strings.Fields(", , ; : = = . - + x x 1 ←"), syntaxFragments...)
	words = slices.DeleteFunc(words, func(word string) bool { return strings.ContainsAny(word, "()") })
	var balanced func(depth int) string
	balanced = func(depth int) (src string) {
		for range random.IntN(5) {
			if depth < 3 && random.IntN(3) == 0 {
				pair := []string{"()", "[]", "{}"}[random.IntN(3)]
				src += pair[:1] + balanced(depth+1) + pair[1:]
			} else {
				word := words[random.IntN(len(words))]
				src += word + strings.Repeat(" ", random.IntN(2))
			}
		}
		return src
	}
	sources := []string{"[a, = b]", "[1,= 2]"}
	for range *rounds * 30 {
		sources = append(sources, balanced(0))
	}
	for _, src := range sources {
		for _, language := range releasedLanguages {
			for _, d := range decodetest.Source(t, language, src).Diagnostics {
				if d.Code == literal.CodeUnclosedBracket || d.Code == literal.CodeUnopenedBracket {
					t.Errorf("%s %q: %v", language, src, d)
				}
			}
		}
	}
}

func TestEnsoSaysThatParenthesesStayOnOneLine(t *testing.T) {
	got := decodetest.Source(t, decode.Enso, "x = (1 +\n    2)").Diagnostics
	if len(got) == 0 || !strings.Contains(got[0].Message, "cannot span lines") {
		t.Errorf("got %v", got)
	}
}
