package search_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func TestEpsilSpellingsThatMeanTheSame(t *testing.T) {
	checkMatches(t, decode.Epsil, []matchRow{
		{"$A == $B", "a = 1; if a = 2 { b == 3 }", "a = 2 | b == 3"},
		{"$A <= $B", "a ⩽ b; a ≤ b; a ≦ b; a < b", "a ⩽ b | a ≤ b | a ≦ b"},
		{"$A in $B", "a ∈ b; a ∉ b", "a ∈ b"},
		{"$A |> f", "a ▷ f; a ~> f; a ⇝ f", "a ▷ f | a ~> f | a ⇝ f"},
		{"Pi", "2 * π", "π"},
		{"f($A)", "`f`(1); \"f\"", "`f`(1)"},
		{"`f`", "f + `f` + g", "f | `f`"},
	})
}

func TestEpsilFormsThatShareANode(t *testing.T) {
	const braces = "s = {1}; if c { 2 } else { 3 }; function f() { 4 }; do { 5 }; g = x => {6}; {7} if c else {8}"
	checkMatches(t, decode.Epsil, []matchRow{
		{"{$A}", braces, "{1} | {6} | {7} | {8}"},
		{"{$A, $B}", "{1, 2}; do { 3; 4 }", "{1, 2}"},
		{"{ $A; $B }", "{1, 2}; do { 3; 4 }", "{ 3; 4 }"},
		{"$A = $B", "a = 1; f(x) = 2; if a = 3 { 4 }", "a = 1"},
		{"let $A", "let a; let b = 1; let c: integer", "let a"},
		{"$A < $B", "a < b < c; x < y", "x < y"},
		{"$A < $B <= $C", "a < b ≤ c; a < b", "a < b ≤ c"},
		{"list<$T>", "let a: set<list<real>> = b", "list<real>"},
		{"match $M { $P => $A; $Q => $B }", "match m { 1 => 2; _ => 3 }", "match m { 1 => 2; _ => 3 }"},
	})
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"$A.x", "getX($A)", "y = a.x", "y = getX(a)"},
		{"$A.x", "getX($A)", "a.x = 2", "refused"},
		{"match $M { $$$A }", "match $M { $$$A; _ => 0 }", "match m { 1 => 2 }", "match m { 1 => 2; _ => 0 }"},
	})
}

func TestSwappedArgumentsKeepTheirLines(t *testing.T) {
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"f($A, $B)", "f($B, $A)", "f(\n  1,\n  2\n)", "f(\n  2,\n  1\n)"},
	})
}

func TestASuperscriptIsAPowerOnlyInEpsil(t *testing.T) {
	checkMatches(t, decode.Cortex, []matchRow{{"x", "x² + x", "x"}})
	checkMatches(t, decode.Epsil, []matchRow{
		{"$A²", "y = x² + a.b²; z = 1 + f(x)²; x³", "x² | a.b² | f(x)²"},
		{"$A + $B", "a + f(x)² * b; f(x)² + 1", ""},
	})
	checkRewrites(t, decode.Epsil, []rewriteRow{
		{"x", "y", "z = x² + x", "z = y² + y"},
		{"x", "y + 1", "z = 2 * x²", "z = 2 * (y + 1)²"},
		{"a.b", "a.c", "z = a.b²", "z = a.c²"},
		{"$A + $B", "add($A, $B)", "z = 1 + f(x)²", "z = add(1, f(x)²)"},
		{"sq($X)", "$X²", "let z = sq(a + b)", "let z = (a + b)²"},
	})
}
