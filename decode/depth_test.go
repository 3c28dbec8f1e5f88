package decode_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// In these languages a chain of operators or braces is a tree as deep as it is long.
var deepLanguages = []decode.Language{decode.Epsil, decode.Blackboard, decode.BQN}

const chainLength = 500_000

func TestALongSum(t *testing.T) {
	src := strings.Repeat("1+", chainLength-1) + "7"
	for _, language := range deepLanguages {
		file := source(t, language, src)
		if len(file.Literals) != chainLength || len(file.Diagnostics) != 0 {
			t.Fatalf("%s: got %d literals and %d diagnostics", language, len(file.Literals), len(file.Diagnostics))
		}
		for i, l := range file.Literals {
			if want := src[2*i : 2*i+1]; l.Start != 2*i || l.String() != want {
				t.Fatalf("%s: term %d is %s at %v, want %s", language, i, l, l.Range, want)
			}
		}
	}
}

func TestManyOpenBraces(t *testing.T) {
	src := strings.Repeat("{", chainLength) + "7"
	for _, language := range deepLanguages {
		file := source(t, language, src)
		if len(file.Literals) != 1 || file.Literals[0].String() != "7" || len(file.Diagnostics) != chainLength {
			t.Fatalf("%s: got %v and %d diagnostics", language, values(file), len(file.Diagnostics))
		}
		for i, d := range file.Diagnostics {
			if d.Code != decode.CodeUnclosedBracket || d.Range != (decode.Range{Start: i, End: i + 1}) {
				t.Fatalf("%s: brace %d has %v", language, i, d)
			}
		}
	}
}
