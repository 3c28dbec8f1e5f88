package enso_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso"
)

func TestBrokenImports(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"import A.", "error invalid-import «.»"},
		{"import A .B", "error invalid-import «.»"},
		{"import A B", "error invalid-import «B»"},
		{"import A as B.C", "error invalid-import «.»"},
		{"export", "error invalid-import «export»"},
		{"polyglot import a.B", "error invalid-import «import»"},
		{"from A imprt b", "error invalid-import «imprt»"},
		{"from A importall", "error invalid-import «import»"},
		{"from A import a,, b", "error invalid-import «,»"},
		{"from A import a b", "error invalid-import «b»"},
		{"from A import a, all", "error invalid-import «all»"},
		{"from A import all, a", "error invalid-import «,»"},
		{"from A import all hiding", "error invalid-import «hiding»"},
		{"from A export all", "error invalid-import «all»"},
		{"import A\n  import B", "error invalid-import «import»"},
		{"type T\n    import A", "error misplaced-statement «import»"},
	})
}

func TestBrokenExpressions(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f = (1", "error unclosed-bracket «(»"},
		{"f = [1,\n    2]", "error missing-part «[»"},
		{"f = a, b", "error misplaced-separator «,»"},
		{"f = [if a then b, c]", "error misplaced-separator «,»"},
		{"f = a = b", "error misplaced-token «=»"},
		{"f = g A=1", "error misplaced-token «=»"},
		{"f = g\n    a = 1", "error misplaced-token «=»"},
		{"f = iff a then b else\n    c = 1", "warning misplaced-token «then» | warning misplaced-token «else» | " +
			"error misplaced-token «=»"},
		{"f = x->", "error missing-operand «->»"},
		{"f = -> x", "error missing-operand «->»"},
		{"f = x ->y", "error operator-spacing «->»"},
		{"f = (a :)", "error missing-operand «:»"},
		{"f = ~ a", "error missing-operand «~»"},
		{"f = 1 + * 2", "error missing-operand «*»"},
		{"f = '`1 + * 2`'", "error missing-operand «*»"},
		{"f = g(1)", "error missing-operator «(1)»"},
		{"f = a..B", "error missing-operator «..»"},
		{"f = ..b", "error missing-name «..»"},
		{"f = ..B.c", "error operator-spacing «.»"},
		{`f = a."b"`, `error missing-name «"b"»`},
		{"f = @ a", "error missing-name «@»"},
		{"f = @a b", "error misplaced-token «a»"},
		{"f = g private", "error misplaced-token «private»"},
		{"f = 1 ## one", "error misplaced-token «##»"},
	})
}

func TestBrokenForms(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f = if a", "error missing-part «if»"},
		{"f = if case a then b", "error missing-part «case»"},
		{`f = \a`, `error missing-part «\»`},
		{`f = \1 -> a`, "error invalid-head «1»"},
		{"f = case a of\n    1", "error invalid-arm «1»"},
		{"f = case a of\n    B c-> 1", "error invalid-arm «B»"},
		{"f = case a of\n    -> 1", "error invalid-arm «->»"},
		{"f = case a of\n    1 ->", "error invalid-arm «->»"},
		{"f = case a of\n    b c -> 1", "error invalid-target «b»"},
		{"f = case a of\n    B (c + d) -> 1", "error invalid-target «+»"},
		{"f = case a of\n    B.1 -> 1", "error invalid-target «.»"},
		{"f = case a of\n    ..B -> 1", "error invalid-target «..»"},
	})
}

func TestBrokenDefinitions(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"= 1", "error missing-name «=»"},
		{"f =1", "error operator-spacing «=»"},
		{"1 = 2", "error invalid-head «1»"},
		{"f 1 = 2", "error invalid-head «1»"},
		{"f a.b = 2", "error invalid-head «.»"},
		{"f (a b) = 2", "error invalid-head «b»"},
		{"f () = 2", "error invalid-head «()»"},
		{"f ((a)) = 2", "error invalid-head «(a)»"},
		{"f a: = 2", "error missing-operand «:»"},
		{"f (a =) = 2", "error missing-operand «=»"},
		{"f a -> = 2", "error missing-operand «->»"},
		{"a : T = 1", "error invalid-head «:»"},
		{"f :", "error missing-operand «:»"},
		{"foreign js = 'a'", "error invalid-head «=»"},
		{"foreign js f = a", "error missing-part «a»"},
		{"type t", "error missing-name «t»"},
		{"type T\n    size self", "error misplaced-statement «size»"},
		{"type T\n    Value 1", "error invalid-head «1»"},
		{"type T\n    Value\n        a b", "error invalid-head «b»"},
		{"private type T", "error misplaced-token «private»"},
		{"f =\n    private g a = 1\n    g", "error misplaced-token «private»"},
		{"@a 1", "error misplaced-statement «a»"},
		{"@a 1\n\nf a = a", "error misplaced-statement «a»"},
		{"@a 1\ntype T", "error misplaced-statement «a»"},
		{"@a 1\ng : T\nf a = a", "error misplaced-statement «a»"},
	})
}

func TestSlipsThatEnsoLetsThroughAreWarnings(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f =", "warning missing-operand «=»"},
		{"f = a.", "warning missing-name «.»"},
		{"f = if a then", "warning missing-operand «then»"},
		{"f = if then b", "warning missing-operand «if»"},
		{"f = case x of", "warning missing-part «of»"},
		{"f = case of\n    1 -> 2", "warning missing-operand «case»"},
		{"f =\n    if a then b\n    else c", "warning misplaced-token «else»"},
		{"f =\n    a\n  b\n  c", "warning misplaced-statement «b»"},
		{"from A import all hding b", "warning invalid-import «hding»"},
		{"from A import all\n  import B", "warning invalid-import «import»"},
		{"f = ## one", "warning misplaced-token «##»"},
	})
}

func TestGoodSyntax(t *testing.T) {
	decodetest.CheckAccepted(t, enso.Language,
		"import A.B as C\nexport A.B\npolyglot java import a.B as C\nfrom A export b, C",
		"from A import all\nfrom A import all hiding b, C\nfrom A import type, as, of",
		"f = 1 +", "f = * 2", "f = ()", "f = [1 2]", "f = a ++* b", "imprt A.B", "f = if a then b els c",
		"f =\n    a = 1",
		"f = g a=1 (b = 2) c=x-> x + 1",
		"f = g -1 +1 .h (+) ..Some ... ~a [x-> x, {a, b}]",
		"f = if if a then b else c then case d of 1 -> 2 else e",
		`f = \a (b = 1) -> a`,
		"f = a\n    + 1\n    . g b",
		"f = case a of\n    B.C (D _) e -> 1\n    _ : T | U -> 2\n    -1->3",
		"f = case a of\n    ## Any other.\n    _ ->\n        b = 1\n        b",
		"f ~a _ b:T c=1 d:T=1 (~e : T = g 1) ((h : T) = 1) -> T ! E = a",
		"f =\n    Pair a b = c\n    g=1\n    a : T",
		"private\n\nT.+ : T -> T\nT.+ self that = @Tail_Call g that",
		"type T a\n    private Value b = 1\n    Other\n        c : T\n    + : T\n    + self = 1\n    private f = 1",
		"@a 1\n@b\nf : T\nf a b = a",
		"@Builtin_Type\ntype T\n    @a 1\n    Value a",
		"foreign js f a = \"\"\"\n    return a, 1;",
		"f =\n    a\n    # Deeper lines hang on this comment.\n        b = 1",
		"f = x->\n    ## Nothing yet.",
		"    a = 1\n    Value b",
	)
}

func TestEachSlipIsReportedOnce(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f a\n    b = 1\n    c = 2\n    c", "error misplaced-token «=»"},
		{"f = case a\n    1 -> 2\n    _ : T -> 3", "error missing-part «case»"},
		{"f 1 =\n    a = g(1)\n    b = c, d", "error invalid-head «1» | error missing-operator «(1)» | " +
			"error misplaced-separator «,»"},
	})
}

func TestSyntaxMessages(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, enso.Language, map[string]string{
		"import A B":  "expected as or the end of the line, not B",
		"f 1 = 2":     "expected the name of a parameter, not 1",
		"f = if a":    "expected then on the line of this if",
		"f = x->":     "expected a body after ->",
		"f = g(1)":    "expected a blank or an operator before (1)",
		"type\n    A": "expected the capitalised name of a type, not an indented line",
	})
}

func TestSyntaxOfLongAndDeepCode(t *testing.T) {
	const size = 20_000
	nest := func(opener, inside, closer string) string {
		return strings.Repeat(opener, size) + inside + strings.Repeat(closer, size)
	}
	const want = "error missing-operand «*»"
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f = " + nest("a + ", "* b", ""), want},
		{"f = " + nest("(", "a + * b", ")"), want},
		{"f = " + nest("x-> ", "a + * b", ""), want},
		{"f = " + nest("if a then ", "a + * b", " else c"), want},
	})
}
