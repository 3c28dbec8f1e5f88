package sieve_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/sieve"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

var languages = []decode.Language{"python", "javascript", "typescript", "tsx", "rust"}

type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// number writes one of a few values, as some language would. In the others it is broken, or is something else.
func (g generator) number() string {
	format := g.pick("%d", "0x%X", "0X_%x", "0o%o", "0%o", "0b%b", "%d.", "%d.0", "%d0e-1", ".%de3", "0%d", "%d_")
	digits := fmt.Sprintf(format, []int{255, 255, 256, 377, 25}[g.IntN(5)])
	if at := g.IntN(len(digits)); g.IntN(4) == 0 {
		digits = digits[:at] + "_" + digits[at:]
	}
	return g.pick("", "", "-", "a.", "1..", "a?", "1or", "\u00A0") + digits +
		g.pick("", "", "", "n", "u8", "_f32", "j", ".e1", "..1", ".max()", "or a", "else")
}

// text writes "park" or a word like it. A letter may be an escape, or have some joint before it.
func (g generator) text() string {
	quote := g.pick(`"`, `"`, "'", `"""`, "`")
	var body strings.Builder
	for _, c := range g.pick("park", "park", "PARK", "par\u212A", "pork") {
		switch g.IntN(12) {
		case 0:
			fmt.Fprintf(&body, g.pick(`\x%x`, `\u%04x`, `\U%08X`, `\u{0%x}`, `\u{0_%x}`, `\%o`, `\%c`, "&#%d;"), c)
		case 1:
			fmt.Fprintf(&body, g.pick(`{'%c'}`, `{ r"%c" }`, `${"%c"}`, "${ `%c` }", `\N{latin small letter %c}`), c)
		case 2:
			gap := g.pick("", " ", "\n", " # a\n", "\\\n", "\u00A0") + g.pick("", "r", "f", "''")
			joint := g.pick("\\\n", "\\\r\n", "\\\n  ", "\\\u2028", `{""}`, "${''}", quote+gap+quote)
			body.WriteString(joint + string(c))
		default:
			body.WriteRune(c)
		}
	}
	return fmt.Sprintf(g.pick("(%s)", "(f%s)", "(b%s)", "<a b=%s/>"), quote+body.String()+quote)
}

// checkNoMatchIsLost also checks that the sources put the sieve to work: some match, and some are skipped.
func checkNoMatchIsLost(t *testing.T, generate func(generator) string, m search.Matcher, mayMatch sieve.Sieve) {
	t.Helper()
	for _, language := range languages {
		matched, skipped := 0, 0
		for seed := range uint64(3000) {
			src := generate(generator{rand.New(rand.NewPCG(seed, 0))})
			hasMatch, isKept := len(m.Find(decodetest.Source(t, language, src))) > 0, mayMatch(language, []byte(src))
			switch {
			case hasMatch && !isKept:
				t.Fatalf("%s %q has a match, and is skipped", language, src)
			case hasMatch:
				matched++
			case !isKept:
				skipped++
			}
		}
		if matched < 20 || skipped < 20 {
			t.Errorf("%s: only %d sources match, and %d are skipped", language, matched, skipped)
		}
	}
}

func TestNoNumberIsLost(t *testing.T) {
	for _, bounds := range [][2]string{{"255", "255"}, {"-255", "-255"}, {"256", "1000"}} {
		low, high := decodetest.Number(t, "python", bounds[0]), decodetest.Number(t, "python", bounds[1])
		checkNoMatchIsLost(t, generator.number, search.Between(low, high), sieve.Numbers(low, high))
	}
}

func TestNoTextIsLost(t *testing.T) {
	for _, expression := range []string{"park", "(?i)park", "^(par)+k?", "(pork|par)k", "x*ark{1,2}"} {
		re := regexp.MustCompile(expression)
		checkNoMatchIsLost(t, generator.text, search.Regexp(re), sieve.Texts(re))
	}
}

func TestOtherLanguagesAreAlwaysRead(t *testing.T) {
	one := decodetest.Number(t, decode.Go, "1")
	if !sieve.Numbers(one, one)(decode.Go, nil) || !sieve.Texts(regexp.MustCompile("a"))(decode.BQN, nil) {
		t.Error("a source is skipped")
	}
}
