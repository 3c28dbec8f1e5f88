package golang_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/golang"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

const clause = "package p\n"

// checkFiles checks each row after a package clause, with each kind of line end and of file start.
func checkFiles(t *testing.T, rows []decodetest.Row) {
	t.Helper()
	for _, r := range rows {
		decodetest.CheckFaults(t, golang.Language, []decodetest.Row{
			{clause + r.Src, r.Want},
			{"\uFEFF" + clause + r.Src, r.Want},
			{strings.ReplaceAll(clause+r.Src, "\n", "\r\n"), r.Want},
			{clause + "//line other.go:900\n" + r.Src, r.Want},
		})
	}
}

func TestTheSyntaxCheckMarksOneToken(t *testing.T) {
	checkFiles(t, []decodetest.Row{
		{"var a = b c\n", "error syntax «c»"},
		{"var a = b +\n", "error syntax «+»"},
		{"var a = b + // c\nfunc f() {}", "error syntax «+»"},
		{"var a = f(b,\n\tc\n)\n", "error syntax «c»"},
		{"var a = `b\nc` := d", "error syntax «:=»"},
		{"var a = b `c\nd`", "error syntax «`c»"},
		{"func f() {\n\tdefer g\n}", "error syntax «g»"},
		{"func f() {\n\tif a {\n\t}\n\telse {\n\t}\n}", "error syntax «else»"},
		{"a := b", "error syntax «a»"},
		{"var a T\nimport \"b\"\nimport \"c\"", "error syntax «import»"},
		{"package q", "error syntax «package»"},
		{"// a\x00\n", "error syntax «\x00»"},
		{"var a = \"b\uFEFF\"", "error syntax «\uFEFF»"},
		{"var a = f(b c,\n//line other.go:1\nd e)", "error syntax «c»"},
	})
}

func TestEachDeclarationGivesItsOwnError(t *testing.T) {
	checkFiles(t, []decodetest.Row{
		{"var a = b c\ntype d = = e\nfunc f() { g h }", "error syntax «c» | error syntax «=» | error syntax «h»"},
		{"func f() {\n\ta b\n}\nfnc g() {\n}", "error syntax «b» | error syntax «fnc»"},
		{"func f() {\n\tif a {\n}\nfunc g() { b c }", "error unclosed-bracket «{» | error syntax «c»"},
		{"var a = \"b\nvar c = d e", `error unclosed-string «"» | error syntax «e»`},
		{"var a = \"\\q\" + b c", `error unknown-escape «\q» | error syntax «c»`},
		{"var a = b c\nvar d =\nfunc() {}", "error syntax «c»"},
		{"var a = f(b\nvar c = d e", "error unclosed-bracket «(» | error syntax «e»"},
		{strings.Repeat("var a b c\n", 12), strings.Repeat(" | error syntax «c»", 12)[len(" | "):]},
	})
}

func TestNoSyntaxErrorEchoesAnotherDiagnostic(t *testing.T) {
	for _, code := range []string{
		"var a = 12ab", "var a = 0x", "var a = 09", "var a = 1e", "var a = 1__0", "var a = 'bc'", "var a = ''",
		`var a = "\x4"`, `var a = "\400"`, `var a = '\ud800'`, `var a = f(b c")`, "var a = b $ c", "var a = b \xff",
		"var a = f(b", "var a = f(b]", "var a = b)", "func f() {\n/* }", "func f() {\n\ta()}\n\tvar b T\n\tc()\n}",
		"var a = `b\nvar c = `\nvar d e f\n`\n",
	} {
		src := clause + code
		plain := &literal.File{Diagnostics: decodetest.Source(t, golang.Language, src).Diagnostics}
		if len(plain.Diagnostics) == 0 {
			t.Errorf("%q has no plain diagnostic", code)
		}
		decodetest.CheckFaults(t, golang.Language, []decodetest.Row{{src, decodetest.Summary(src, plain)}})
	}
}

func TestASourceWithNoPackageClause(t *testing.T) {
	const missing = "error missing-package "
	decodetest.CheckFaults(t, golang.Language, []decodetest.Row{
		{"import \"a\"\nfunc f() {}", missing + "«import»"},
		{"\uFEFFa := b\nvar c T\nreturn a // d", missing + "«a»"},
		{"// a\n", missing + "«/»"},
		{"a := b c", missing + "«a» | error syntax «c»"},
		{"a := b +", missing + "«a» | error syntax «+»"},
		{"func f() { a b }\nfunc g() { c d }", missing + "«func» | error syntax «b» | error syntax «d»"},
		{"pakige p\nfunc f() {}\nfunc g() {}", missing + "«pakige» | error syntax «p»"},
		{"Words\npackage p\nfunc f() {}", "error syntax «Words»"},
		{"/* a\npackage p", "error unclosed-comment «/*»"},
	})
}

func TestTheMessagesOfTheSyntaxCheck(t *testing.T) {
	long := strings.Repeat("b", 100)
	for code, want := range map[string]string{
		"var a = b +\nvar c T": "expected operand after +",
		"var a T " + long:      "expected ';', found " + long[:40] + "…",
		"var a T `\x1b`":       "expected ';', found `\\x1b`",
	} {
		got := decodetest.Source(t, golang.Language, clause+code, literal.WithSyntaxCheck()).Diagnostics
		if len(got) != 1 || got[0].Message != want {
			t.Errorf("%q: got %v, want %q", code, got, want)
		}
	}
}

func TestTheSyntaxCheckTakesAnyDepth(t *testing.T) {
	nest := func(opener, middle, closer string) string {
		return clause + "var a = " + strings.Repeat(opener, 90_000) + middle + strings.Repeat(closer, 90_000)
	}
	decodetest.CheckFaults(t, golang.Language, []decodetest.Row{
		{nest("(", "b", ")"), ""},
		{nest("(", "b c", ")"), "error syntax «c»"},
		{nest("b ", "", ""), "error syntax «b»"},
		{clause + "var a = b" + strings.Repeat(" + b", 110_000), "error syntax «+»"}, // go/parser's own limit
	})
}
