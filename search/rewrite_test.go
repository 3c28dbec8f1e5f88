package search_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

func rewrite(t *testing.T, language decode.Language, pattern, replacement, src string) (string, error) {
	t.Helper()
	r, err := newPattern(t, language, pattern).ReplaceWith(replacement, language)
	if err != nil {
		t.Fatalf("%s %q: %v", language, replacement, err)
	}
	result, err := r.Apply(language, []byte(src))
	return string(encode.Apply([]byte(src), result.Edits)), err
}

// rewritten is rewrite where that has to succeed.
func rewritten(t *testing.T, language decode.Language, pattern, replacement, src string) string {
	t.Helper()
	result, err := rewrite(t, language, pattern, replacement, src)
	if err != nil {
		t.Fatalf("%s %q to %q in %q: %v", language, pattern, replacement, src, err)
	}
	return result
}

// A rewriteRow is a pattern, its replacement, a source and the result. For a refusal, that is "refused".
type rewriteRow struct{ pattern, replacement, src, want string }

// checkRewrites checks each row, with CRLF too, and that its pattern rewritten to itself changes nothing.
func checkRewrites(t *testing.T, language decode.Language, rows []rewriteRow) {
	t.Helper()
	for _, row := range rows {
		for _, lineEnd := range []string{"\n", "\r\n"} {
			src, want := strings.ReplaceAll(row.src, "\n", lineEnd), strings.ReplaceAll(row.want, "\n", lineEnd)
			got, err := rewrite(t, language, row.pattern, row.replacement, src)
			if errors.As(err, new(*encode.ReplaceError)) && got == src {
				got = "refused"
			}
			if got != want {
				t.Errorf("%q to %q in %q:\n got %q, %v\nwant %q", row.pattern, row.replacement, src, got, err, want)
			}
			if same := rewritten(t, language, row.pattern, row.pattern, src); same != src {
				t.Errorf("%s %q to itself made %q of %q", language, row.pattern, same, src)
			}
		}
	}
}

func TestBracketsGoWhereTheyAreNeededAndNowhereElse(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"sq($X)", "$X * $X", "y = sq(b)", "y = b * b"},
		{"sq($X)", "$X * $X", "y = k + sq(b + c)", "y = k + (b + c) * (b + c)"},
		{"sq($X)", "$X * $X", "y = sq(a*b)", "y = a*b * (a*b)"},
		{"sq($X)", "$X * $X", "y = 1 / sq(b + 1)", "y = 1 / ((b + 1) * (b + 1))"},
		{"inc($X)", "$X + 1", "y = -inc(a*b)", "y = -(a*b + 1)"},
		{"id($X)", "$X", "y = 1 / id(a * b)", "y = 1 / (a * b)"},
		{"neg($X)", "-$X", "y = a*neg(b) + neg(c)", "y = a*(-b) + -c"},
		{"twice($X)", "2 * $X", "[twice(twice(c)), twice(a - b)]", "[2 * (2 * c), 2 * (a - b)]"},
	})
}

func TestWhatIsInCommonKeepsItsSpellingAndLayout(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"f($A, 255)", "g($A,255)", "f( a ,\n  0xFF, // all\n)", "g( a ,\n  0xFF, // all\n)"},
		{"$A + $B", "$B + $A", "y = a+b", "y = b+a"},
		{"f($A,$B)", "f($A, $B)", "f(1,2)", "f(1, 2)"},
		{"f($A)", "f(\n  $A\n)", "if c {\n  f(1)\n}", "if c {\n  f(\n    1\n  )\n}"},
	})
}

func TestRunsOfNothingLeaveNoSeparator(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"f($$$A)", "f(0, $$$A)", "f(); f(1, 2)", "f(0); f(0, 1, 2)"},
		{"f($$$A)", "f($$$A, 0)", "f(); f(1, 2)", "f(0); f(1, 2, 0)"},
		{"f($$$A, x, $$$B)", "f($$$B, $$$A)", "f(x); f(1, x); f(x, 2); f(1, x, 2)", "f(); f(1); f(2); f(2, 1)"},
	})
}

func TestEveryCommentStays(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"f($A, $B)", "g($B)", "f(1 /* a */, 2) + 3", "g(2) /* a */ + 3"},
		{"f($A, $B)", "$A + $B", "f(1, // one\n  2); k\nm", "1 + 2; k // one\nm"},
		{"f($A, $B)", "$B", "f(g(1, // one\n  0), 2) // two\n", "2 // two\n// one\n"},
	})
}

func TestAReplacementOfNoneOrSeveralStatements(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"log($$$)", "", "a\nlog(1)\nif a { log(2); b }\n", "a\nif a { b }\n"},
		{"log($$$)", "", "y = log(1)", "refused"},
		{"f($A)", "g($A); h($A)", "f(1)\nk", "g(1); h(1)\nk"},
		{"f($A)", "g($A); h($A)", "y = 2 * f(1)", "refused"},
	})
}

func TestARewriteThatDoublesAtEachLevelIsRefusedAtItsLimit(t *testing.T) {
	long := `"` + strings.Repeat("x", 10_000) + `"`
	src := strings.Repeat("sq(", 40) + long + strings.Repeat(")", 40)
	if _, err := rewrite(t, decode.Epsil, "sq($X)", "mul($X, $X)", src); !errors.Is(err, decode.ErrLimit) {
		t.Errorf("got %v", err)
	}
}
