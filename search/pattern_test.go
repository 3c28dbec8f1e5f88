package search_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func newPattern(t *testing.T, language decode.Language, text string) *search.Pattern {
	t.Helper()
	pattern, err := search.NewPattern(text, language)
	if err != nil {
		t.Fatalf("%s %q: %v", language, text, err)
	}
	return pattern
}

// A matchRow is a pattern, a source, and the texts of the matches between bars.
type matchRow struct{ pattern, src, want string }

func checkMatches(t *testing.T, language decode.Language, rows []matchRow) {
	t.Helper()
	for _, row := range rows {
		matches, _, err := newPattern(t, language, row.pattern).Find(language, []byte(row.src))
		var texts []string
		for _, m := range matches {
			texts = append(texts, m.Source)
		}
		if got := strings.Join(texts, " | "); got != row.want || err != nil {
			t.Errorf("%s %q in %q:\n got %s, %v\nwant %s", language, row.pattern, row.src, got, err, row.want)
		}
	}
}

func TestPlaceholders(t *testing.T) {
	checkMatches(t, decode.Epsil, []matchRow{
		{"f($A)", "f(); f(1); f(1, 2); g(f(a + b))", "f(1) | f(a + b)"},
		{"f($$$A)", "f(); f(1, 2,)", "f() | f(1, 2,)"},
		{"f($_, $_)", "f(1, 2); f(1)", "f(1, 2)"},
		{"f($A, $A)", "f(1, 2); f(a.b, a.b); f(0xFF, 255)", "f(a.b, a.b) | f(0xFF, 255)"},
		{"f($$$, x, $$$)", "f(x); f(1, x, 2); f(y)", "f(x) | f(1, x, 2)"},
		{"f($$$A, $$$) + g($$$A)", "f(1, 2, 3) + g(1, 2); f(1, 2) + g(2)", "f(1, 2, 3) + g(1, 2)"},
		{`f("$A")`, `f("$A"); f("b")`, `f("$A")`},
		{`"a\($A)"`, `"a\(x)"; "\u0061\(y + 1)"; "b\(x)"`, `"a\(x)" | "\u0061\(y + 1)"`},
		{"f($A);", "f(/* one */ 1 )", "f(/* one */ 1 )"},
	})
}

func TestAMatchThatHoldsAnErrorIsCountedAndLeftOut(t *testing.T) {
	src := []byte("f(1)\nf(0x)\nf(2 +)\nf(3, 4\nlet y = 5\n")
	matches, faulty, err := newPattern(t, decode.Epsil, "f($$$A)").Find(decode.Epsil, src)
	if len(matches) != 1 || matches[0].Source != "f(1)" || faulty != 2 || err != nil {
		t.Errorf("got %v, %d and %v", matches, faulty, err)
	}
}

func TestCapturesHaveTheirNodesAndValues(t *testing.T) {
	const src = "y = f(0xFF, a, \"b\")"
	tree := fixture.Parse(t, decode.Epsil.Grammar(), src)
	matches, _, err := newPattern(t, decode.Epsil, "f($N, $$$REST)").FindInTree(decode.Epsil, tree, []byte(src))
	if len(matches) != 1 || err != nil {
		t.Fatalf("got %v and %v", matches, err)
	}
	n, rest := matches[0].Captures["N"], matches[0].Captures["REST"]
	got := fmt.Sprint(matches[0].InTree.Kind(), " ", n.Literal, n.Range, n.InTree.StartByte(), " ",
		rest.Source, " ", rest.Items[0].Node, " ", rest.Items[1].Literal)
	if want := `call 255 {6 10} 6 a, "b" identifier "b"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestABadPatternHasItsPlaceAndCause(t *testing.T) {
	for _, row := range []struct{ pattern, replacement, want string }{
		{"$A +", "", "pattern:1:4: expected an operand after +"},
		{"f(\n  $A $B)", "", "pattern:2:"},
		{"f($A", "", "pattern:1:2: this ( is never closed"},
		{"", "", "pattern:1:1: it has no code"},
		{"a; b", "", "pattern:1:1: it has to be one expression or statement"},
		{"f($Name)", "", "pattern:1:3: the name of a placeholder is in upper case, as in $NAME"},
		{"f($A, $$$A)", "", "pattern:1:7: this name is taken by $A"},
		{"f($A)", "g($A, $B)", "replacement:1:7: the pattern has no $B"},
		{"f($A)", "g($$$A)", "replacement:1:3: the pattern has no $$$A, only $A"},
		{"f($A)", "g($_)", "replacement:1:3: $_ has no name"},
		{"f($A)", "$A *", "replacement:1:4: expected an operand after *"},
	} {
		pattern, err := search.NewPattern(row.pattern, decode.Epsil)
		if err == nil {
			_, err = pattern.ReplaceWith(row.replacement, decode.Epsil)
		}
		if !errors.As(err, new(*search.PatternError)) || !strings.HasPrefix(err.Error(), row.want) {
			t.Errorf("%q and %q: got %v, want %s", row.pattern, row.replacement, err, row.want)
		}
	}
}

func TestAPatternSkipsALanguageThatItDoesNotFit(t *testing.T) {
	pattern, err := search.NewPattern("⟨$A, $B⟩")
	if err != nil {
		t.Fatal(err)
	}
	for _, language := range decode.Languages() {
		if err := pattern.Fits(language); (err == nil) != (language == decode.BQN) {
			t.Errorf("%s: got %v", language, err)
		}
	}
}

func TestSeveralRunsInALongListTakeFewSteps(t *testing.T) {
	src := "f(" + strings.Repeat("a, ", 50_000) + "x, a)"
	checkMatches(t, decode.Epsil, []matchRow{{"f($$$A, a, $$$B, $$$C, x)", src, ""}})
}

func TestASearchIsRefusedAtItsLimits(t *testing.T) {
	for pattern, src := range map[string]string{
		"$A + 2":                       strings.Repeat("1+", 500_000) + "1",
		"$A + $B":                      strings.Repeat("1+", 50_000) + "1",
		"f($$$A, $$$B, $$$A, $$$B, x)": "f(" + strings.Repeat("a, ", 2_000) + "x, a)",
	} {
		_, _, err := newPattern(t, decode.Epsil, pattern).Find(decode.Epsil, []byte(src))
		if !errors.Is(err, decode.ErrLimit) || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%s: got %v", pattern, err)
		}
	}
}

// Find parses only some of an Enso source, and FindInTree has all of it.
func TestLeavingOutStatementsLosesNoMatch(t *testing.T) {
	var samples []string
	for _, sample := range append(fixture.Examples(t), fixture.Corpus(t)...) {
		if sample.Language == string(decode.Enso) {
			samples = append(samples, sample.Source)
		}
	}
	lines := strings.Split(strings.Join(samples, "\n"), "\n")
	probes := []string{
		"probe a", "x = probe <|", "t.probe 1", ". probe 2", "probe y->", "# probe", "@probe 1", "g =", "1",
	}
	random, found := rand.New(rand.NewPCG(3, 4)), 0
	for range *rewrites * 10 {
		start := random.IntN(len(lines) - 20)
		code := slices.Clone(lines[start : start+20])
		for range 3 {
			at := random.IntN(len(code))
			indent := code[at][:len(code[at])-len(strings.TrimLeft(code[at], " "))]
			indent += strings.Repeat("    ", random.IntN(2))
			code = slices.Insert(code, at+1, indent+probes[random.IntN(len(probes))])
		}
		src := []byte(strings.Join(code, "\n"))
		if file, _ := decode.Source(decode.Enso, src, decode.WithSyntaxCheck()); len(file.Diagnostics) > 0 {
			continue
		}
		tree := fixture.Parse(t, decode.Enso.Grammar(), string(src))
		for _, text := range []string{"probe $A", "$A.probe $B", "$X = probe <| $B", "probe"} {
			pattern := newPattern(t, decode.Enso, text)
			got, _, _ := pattern.Find(decode.Enso, src)
			want, _, _ := pattern.FindInTree(decode.Enso, tree, src)
			if !slices.EqualFunc(got, want, func(a, b search.PatternMatch) bool { return a.Range == b.Range }) {
				t.Fatalf("%s in\n%s\n got %v\nwant %v", text, src, got, want)
			}
			found += len(got)
		}
	}
	if found == 0 {
		t.Error("nothing matched")
	}
}
