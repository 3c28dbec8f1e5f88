package search_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func TestBlackboardMatchesWhatThePatternSpells(t *testing.T) {
	checkMatches(t, decode.Blackboard, []matchRow{
		{"($T)$X", "a := (int)b + (double)-1 + (c) - 1;", "(int)b | (double)-1"},
		{"($X)", "a := (int)b + (c);", "(c)"},
		{"$A = $B", "a = 1; in b = 2; in { c = 3; int { d = 4; } } define e = 5; f := 6;", "a = 1"},
		{"in $T $N = $V", "in int a = 1; in b = 2;", "in int a = 1"},
		{"int $N = $V", "in { int a = 1; bool b = true; }", "int a = 1"},
		{"in { $$$A }", "in { int a; b = 2; } in int c;", "in { int a; b = 2; }"},
	})
}

func TestABlackboardOperandTakesOneCastAndOnePrefix(t *testing.T) {
	checkRewrites(t, decode.Blackboard, []rewriteRow{
		{"neg($X)", "-$X", "a := neg(-b) + neg((int)c) + (int)neg(d);", "a := -(-b) + -((int)c) + (int)-d;"},
		{"f($X)", "(int)$X", "a := f(-b) + f((double)c) + -f(d);", "a := (int)-b + (int)((double)c) + -((int)d);"},
		{"$T $N := $V", "$N := ($T)$V", "int a := 1 + b;", "a := (int)(1 + b);"},
		{"int", "double", "in int a = (int)b;", "in double a = (double)b;"},
	})
}

func TestBlackboardStatementsGetTheSemicolonsThatTheyNeed(t *testing.T) {
	checkRewrites(t, decode.Blackboard, []rewriteRow{
		{"a := $V;", "namespace A { a := $V; }", "a := 1; b := 2;", "namespace A { a := 1; } b := 2;"},
		{"namespace A { $$$B }", "$$$B", "namespace A {\n  a := 1; // one\n}\nb := 2;", "a := 1; // one\nb := 2;"},
		{
			"namespace A { $$$B }", "namespace A { $$$B z := 1; }",
			"namespace A { namespace B { } }", "namespace A { namespace B { } z := 1; }",
		},
	})
}
