package epsil_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
)

func TestValidExpressions(t *testing.T) {
	decodetest.CheckAccepted(t, epsil.Language,
		"f(1,)", "(1,)", "x[]", "1 = 2", "p..name", "a * -5", "a*(-5)", "!!a", "--1", "5! - 1", "f(a:-1)", "f(...a)",
		"2x", "(2)x", "2(x)", "a !in b", "a\n!inside(1)", "a\n-b", "a\n|> f", "a ∈ b ∧ ¬c", "(a + b)²", "√a",
		"x.(P.y) = 1", "x.if", "a if b\nelse c", "1 + if a { 1 } else { 2 }", "do { 1 }",
		"{->}", "{a -> 1, ...b, a -> 2}", "() => 1", "(a: integer, (b, _, _)) => 1",
		"xs |> x => y => 1 |> f", "x is integer && y", "x is integer | string",
		`"\()"`, `"\(let a = 1; a)"`, `#warning("a", #line)`, "$a$ + $b$", "a /* \n */ b", "`if` + 1",
	)
}

func TestValidStatements(t *testing.T) {
	decodetest.CheckAccepted(t, epsil.Language,
		"", "#!/bin/epsil\n1", "a\n;", "let x", "let x\n= 1", "x: integer", "let (a, (b, c)) = d", "(a, b) := (b, a)",
		"type = 1", "type in xs", "hold = 1", "return(1)",
		"if a { 1 }\nelse if b { 2 }\nelse { 3 }", "for (k, v) in d { if k { continue } }", "while a\n{ break }",
		"f(0) = 1", "f(-oo, true) = 1", "hold f(bind a) = a", "f(a: T) pure -> T where T: number = a",
		"function f<T: number>(a: T)\n-> T\n{ a }", "function f() -> record { a: integer = 1 }",
		"function f() -> record{a: integer} { g() }",
		"match x { 1|-1 => a\n-2 => b\n[h, ...t] if (h) => c\n== y => d\nn: integer => e\n1..9 => f\notherwise => g }",
		"match x { {a -> 1} | {b -> 2} => 3; F(a, (b, c)) => 4 }",
		"protocol P { function f(self) -> integer readonly k: integer;; }",
		"type list<T> is P & Q where T is P { get k(self) { 1 } }", "type N = integer is P",
	)
}

func TestValidTypes(t *testing.T) {
	decodetest.CheckAccepted(t, epsil.Language,
		"let x: list<> = []", "let x: list<list<integer>^2x3>", "let x: matrix<?x3>", "let x: integer<-1..>",
		`let x: "a" | -1 | !nothing`, "let x: list<// of\ninteger>", "let x:\ninteger = 1", "let x: (integer, string)",
		"let f: (a: integer, list<integer>*) random console -> integer", "f: (T) -> T where T",
		"f(g: (integer?) pure -> integer) = 1", "type T<out A> = leaf\n| node(A, next: T<A>,)",
		"type T = tuple<a: integer, b:\ntype U>", "type T = object\n{\na: integer\n}", "type\nT = integer",
		"let x: NameOfTheHost",
	)
}

func TestMessagesOfSyntax(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, epsil.Language, map[string]string{
		"f(1 2)":         "expected a comma before 2",
		"a +\nlet b":     "expected an operand after +",
		"a -b":           "- needs a blank on both sides or on neither",
		"if a { 1 } + 2": "expected ; or a line end, not +",
		"let x: set<a b": "expected >, not b",
	})
}

func TestALongChainIsNoNest(t *testing.T) {
	const length = 3000
	decodetest.CheckAccepted(t, epsil.Language,
		strings.Repeat("a + ", length)+"a",
		"a"+strings.Repeat(".b(c)", length),
		strings.Repeat("if a { } else ", length)+"{ }",
		"let x: "+strings.Repeat("a | ", length)+"a",
	)
}

func TestANestThatIsTooDeepIsOneError(t *testing.T) {
	nest := func(opener, closer string, depth int) string {
		return strings.Repeat(opener, depth) + "a" + strings.Repeat(closer, depth)
	}
	decodetest.CheckAccepted(t, epsil.Language, nest("(", ")", 255))
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{nest("(", ")", 256), "error misplaced-token «(»"},
		{nest("a^", "", 2000), "error misplaced-token «^»"},
		{nest("while a {\n", "}\n", 2000), "error misplaced-token «a»"},
		{"let x: " + nest("list<", ">", 2000), "error misplaced-token «<»"},
	})
}
