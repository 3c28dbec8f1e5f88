package epsil_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
)

func TestFaultsOfStatements(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"lte x = 1", "error missing-operator «x»"},
		{"f (x)", "error missing-operator «(»"},
		{"a, b", "error misplaced-separator «,»"},
		{"a;; b", "error misplaced-separator «;»"},
		{";a", "error misplaced-separator «;»"},
		{"let = 0", "error missing-name «=»"},
		{"let", "error missing-name «let»"},
		{"let x =", "error missing-operand «=»"},
		{"let (a) = b", "error invalid-target «)»"},
		{"let (a, a) = b", "error redefined-name «a»"},
		{"let (a, b)", "error missing-part «)»"},
		{"let true = 1", "error reserved-word «true»"},
		{"a = b = 5", "error invalid-target «b»"},
		{"(a, b) = (1, 2)", "error invalid-target «=»"},
		{"true.x := 1", "error reserved-word «true»"},
		{"return 1", "error misplaced-token «return»"},
		{"else { 1 }", "error misplaced-token «else»"},
		{"if a", "error missing-part «a»"},
		{"if a { 1 } else 2", "error missing-part «2»"},
		{"if a { 1 } + 2", "error misplaced-token «+»"},
		{"a\nif b else c", "error misplaced-token «if»"},
		{"while { 1 }", "error missing-part «}»"},
		{"for in xs { }", "error missing-name «in»"},
		{"for x xs { }", "error missing-part «xs»"},
		{"break", "error misplaced-statement «break»"},
		{"while a { f(x => continue) }", "error misplaced-statement «continue»"},
		{"if a { type T = integer }", "error misplaced-statement «type»"},
	})
}

func TestFaultsOfExpressions(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"let a = 1 +", "error missing-operand «+»"},
		{"let a = 1 +\nlet b = 2", "error missing-operand «+»"},
		{"* 2", "error missing-operand «*»"},
		{"a +b", "error operator-spacing «+»"},
		{"- a", "error operator-spacing «-»"},
		{"a | b", "error misplaced-token «|»"},
		{"a if c", "error missing-part «c»"},
		{"a.", "error missing-name «.»"},
		{"a.(P)", "error missing-name «)»"},
		{"()", "error empty-group «)»"},
		{"(a: integer)", "error misplaced-token «:»"},
		{"f(1 2)", "error missing-separator «2»"},
		{"f(1,, 2)", "error misplaced-separator «,»"},
		{"f(: 1)", "error misplaced-token «:»"},
		{"[1; 2]", "error misplaced-separator «;»"},
		{"[1\n2]", "error missing-separator «1»"},
		{"x[...a]", "error misplaced-token «...»"},
		{"{a -> 1, b}", "error missing-part «b»"},
		{`{a -> 1, "a" -> 2}`, `error redefined-name «"a"»`},
		{"1 => 2", "error missing-name «=>»"},
		{"(a, 1) => 2", "error missing-name «1»"},
		{"(a, a) => 2", "error redefined-name «a»"},
		{"((a: integer, b)) => 2", "error misplaced-token «:»"},
		{"f(x -> 1)", "error misplaced-token «->»"},
		{"(a, b) -> 1", "error misplaced-token «->»"},
		{"x |-> 1", "error misplaced-token «|->»"},
		{"a is", "error invalid-type «is»"},
		{`"\(1 +)"`, "error missing-operand «+»"},
		{`"\(a, b)"`, "error misplaced-separator «,»"},
	})
}

func TestARunOfOperatorCharactersIsOneToken(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"a*-5", "error operator-spacing «*-»"},
		{"x=-1", "error operator-spacing «=-»"},
		{"2^-x", "error operator-spacing «^-»"},
		{"1..-2", "error operator-spacing «..-»"},
		{"x=>-1", "error operator-spacing «=>-»"},
		{"a--1", "error operator-spacing «--»"},
		{"a<-1", "error operator-spacing «<-»"},
		{"a&&!b", "error operator-spacing «&&!»"},
		{"5!-1", "error operator-spacing «!-»"},
		{"a!!", "error operator-spacing «!!»"},
		{"a×−5", "error operator-spacing «×−»"},
		{"let x=-1", "error operator-spacing «=-»"},
		{"f(x)=-1", "error operator-spacing «=-»"},
		{"{a->-1}", "error operator-spacing «->-»"},
		{"[...-x]", "error operator-spacing «...-»"},
		{"1 +// c\n2", "error operator-spacing «+//»"},
		{"let x: list<integer>= [1]", "error operator-spacing «=»"},
		{`"\(a*-5)"`, "error operator-spacing «*-»"},
		{`"\("\(x=-1)")"`, "error operator-spacing «=-»"},
		{"\"\"\"\n\\(2^-x)\n\"\"\"", "error operator-spacing «^-»"},
	})
}

func TestFaultsOfFunctions(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"function f(a)", "error missing-part «)»"},
		{"function f { }", "error missing-part «{»"},
		{"function (a) { }", "error missing-name «(»"},
		{"function f(a b) { }", "error missing-separator «b»"},
		{"function f(a,, b) { }", "error misplaced-separator «,»"},
		{"function f<>(a) { }", "error invalid-type «>»"},
		{"function f<T>(a: T) -> T where T { a }", "error invalid-head «where»"},
		{"function f(a) pure random { }", "error invalid-type «random»"},
		{"function f(a) commutative commutative { }", "error invalid-head «commutative»"},
		{"f(a + 1) = 2", "error misplaced-token «+»"},
		{"f(bind a) = 2", "error invalid-head «bind»"},
		{`f("\(a)") = 2`, `error invalid-head «\(»`},
		{"hold f(1) = 2", "error invalid-head «1»"},
		{"hold f(a) idempotent -> any = a", "error invalid-head «idempotent»"},
	})
}

func TestFaultsOfTypes(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"type P = tuple<number", "error invalid-type «number»"},
		{"type P integer", "error missing-part «integer»"},
		{"type P = tuple<a: number, number>", "error invalid-type «number»"},
		{"type P = a(number) | 1", "error invalid-type «1»"},
		{"type alias P = object{a: number}", "error invalid-type «object»"},
		{"type alias P<out T> = list<T>", "error invalid-type «T»"},
		{"type P = record{a number}", "error invalid-type «number»"},
		{"type P = record<a>", "error invalid-type «<»"},
		{"let x: = 1", "error invalid-type «=»"},
		{"let x: list<number, number>", "error invalid-type «,»"},
		{"let x: integer<1>", "error invalid-type «>»"},
		{"let x: matrix<2x>", "error invalid-type «>»"},
		{"let x: number |", "error invalid-type «|»"},
		{"let f: (number) loud -> number", "error invalid-type «loud»"},
		{"let f: (number?, number) -> number", "error invalid-type «)»"},
		{"let f: (number*, number) -> number", "error invalid-type «*»"},
		{"let f: (T) -> T where", "error invalid-type «where»"},
	})
}

func TestFaultsOfProtocols(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"protocol { }", "error missing-name «{»"},
		{"protocol P { k: number }", "error invalid-head «k»"},
		{"protocol P { readonly k }", "error invalid-head «}»"},
		{"protocol P { function f }", "error missing-part «}»"},
		{"type string is", "error missing-name «is»"},
		{"type string is P { f(self) { 1 } }", "error invalid-head «f»"},
		{"type string is P { get k(self) }", "error missing-part «}»"},
	})
}

func TestFaultsOfArms(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"match x", "error missing-part «x»"},
		{"match x { 0 }", "error invalid-arm «}»"},
		{"match x { 0 => }", "error missing-operand «}»"},
		{"match x { => 1 }", "error invalid-arm «=>»"},
		{"match x { 0 => 1, 2 => 3 }", "error misplaced-separator «,»"},
		{"match x { 0 => a\n+ 2 }", "error operator-spacing «+»"},
		{"match x { _ => 1; 2 => 3 }", "error invalid-arm «_»"},
		{"match x { a | 1 => 1 }", "error invalid-arm «a»"},
		{"match x { 1..n => 1 }", "error invalid-arm «..»"},
		{"match x { 9..1 => 1 }", "error invalid-arm «..»"},
		{"match x { [...a, ...b] => 1 }", "error invalid-arm «...»"},
		{"match x { () => 1 }", "error empty-group «)»"},
	})
}

func TestASlipThatEpsilLetsThroughIsAWarning(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"a+ b", "warning operator-spacing «+»"},
		{"if a := true { 1 }", "warning misplaced-statement «a»"},
		{"function f(a) -> { a }", "warning invalid-type «->»"},
		{"let x: list<integer>> = [1]", "warning ignored-code «>»"},
		{"let x: list<integer^>", "warning invalid-type «^»"},
		{"type P<T> == list<T>", "warning misplaced-token «==»"},
		{"protocol P { function f(self) }", "warning invalid-type «)»"},
		{"match x { {a, b -> c} => 1 }", "warning missing-part «a»"},
	})
}

func TestEachSlipIsReportedOnce(t *testing.T) {
	decodetest.CheckFaults(t, epsil.Language, []decodetest.Row{
		{"a b\nc\nf(1 2)", "error missing-operator «b» | error missing-separator «2»"},
		{"a b; c d", "error missing-operator «b» | error missing-operator «d»"},
		{"function f() {\n  a b\n  c\n  d +* e\n}", "error missing-operator «b» | error operator-spacing «+*»"},
		{"function f(a b) {\n  c d\n}", "error missing-separator «b» | error missing-operator «d»"},
		{"match x {\n  1 2\n  3 => 4\n  5 6\n}", "error invalid-arm «2» | error invalid-arm «6»"},
		{
			"match x\n  1 => 2\n  3 => 4\n}\na b",
			"error missing-part «x» | error unopened-bracket «}» | error missing-operator «b»",
		},
		{"f(1\na b", "error unclosed-bracket «(»"},
		{"a @ b c", "error stray-character «@»"},
	})
}
