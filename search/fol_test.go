package search_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func inRoutine(body string) string { return "pro m() = { " + body + " };" }

// checkFOLBodies is checkRewrites for statements.
func checkFOLBodies(t *testing.T, rows []rewriteRow) {
	t.Helper()
	for i, row := range rows {
		rows[i].src = inRoutine(row.src)
		if row.want != "refused" {
			rows[i].want = inRoutine(row.want)
		}
	}
	checkRewrites(t, decode.FOL, rows)
}

func TestFOLMatchesWhatThePatternSpells(t *testing.T) {
	checkMatches(t, decode.FOL, []matchRow{
		{"$X = $Y", inRoutine("var p: T = { a = 1 }; p.a = 2; g(a = 3); if (a) { c = 4; }"), "p.a = 2 | c = 4"},
		{"{ x = $A, y = $B }", inRoutine("var p = { x = 1; y = 2 }; if (a) { x = 3; y = 4; }"), "{ x = 1; y = 2 }"},
		{"f($A, $B)", inRoutine("f(1; 2); F(1, 2,);"), "f(1; 2) | F(1, 2,)"},
		{"$F($A)", "typ Box(T): str; var a = f(1);", "f(1)"},
		{"return;", inRoutine("return; return 1;"), "return"},
		{"$A in $B", inRoutine("for (x in xs) { f(x in ys); }"), "x in ys"},
		{"$A / $B", "use a: loc = {./a/b}; var c = 4 / 2;", "4 / 2"},
		{"* { $$$B }", inRoutine("when (a) { case (1) { b(); } * { c(); } }"), "* { c(); }"},
		{"is $A -> $B", "var x = when (a) { is 1 -> 2; * -> 3; };", "is 1 -> 2"},
		{"fun $F($$$P) = $B", "fun f(a: int) = { g(); };", "fun f(a: int) = { g(); }"},
		{"if ($C) { $$$B }", inRoutine("if (a) { b(); } { c(); }"), ""},
	})
}

func TestFOLStatementsGetTheSemicolonsThatTheyNeed(t *testing.T) {
	checkFOLBodies(t, []rewriteRow{
		{"f($X);", "if ($X) { g(); }", "f(a); h(); f(b);", "if (a) { g(); }; h(); if (b) { g(); }"},
		{"f($X)", "if ($X) { }", "f(a); f(b); return;", "if (a) { }; if (b) { } return;"},
		{"if ($C) { $$$B }", "g($C)", "if (a) { b(); } if (c) { } return;", "g(a); g(c); return;"},
		{"if ($C) { $$$B }", "$$$B", "if (a) { b(); c(); } return;", "b(); c(); return;"},
		{"if ($C) { $S }", "if ($C) => $S", "if (a) { b(); } return;", "if (a) => b(); return;"},
		{"if ($C) { $$$B }", "if ($C) { g(); $$$B }", "if (a) { } if (b) {}", "if (a) { g(); } if (b) { g(); }"},
		{"var $N = $V", "", "if (a) { } var x = 1; g();", "if (a) { }; g();"},
		{"var $N = $V", "", "if (a) { } var x = 1; if (b) { }", "if (a) { }; if (b) { }"},
		{"loop () { $$$B }", "loop () { g(); $$$B }", "loop () { if (a) { } { } }", "loop () { g(); if (a) { } { } }"},
		{"f($X)", "a($X); b($X)", "if (c) => f(1);", "refused"},
		{
			"if ($C) { $$$A } else { $$$B }", "if (not $C) { $$$B } else { $$$A }",
			"if (a > 1) { b(); } else { loop () { } }", "if (not (a > 1)) { loop () { } } else { b(); }",
		},
	})
}

func TestFOLKeepsTheSourcesChoiceOfASemicolon(t *testing.T) {
	checkFOLBodies(t, []rewriteRow{
		{"b", "c", "if (a) { x = b }; return b", "if (a) { x = c }; return c"},
		{"if ($C) { $$$B }", "while ($C) { $$$B }", "if (a) { b() }; return;", "while (a) { b() }; return;"},
	})
}

func TestFOLExpressions(t *testing.T) {
	checkFOLBodies(t, []rewriteRow{
		{".len($A)", "$A.len()", "return .len(a + b);", "return (a + b).len();"},
		{"$A.len()", ".len($A)", "return a.b.len();", "return .len(a.b);"},
		{"0", "-7", "return v | if(this > 0) => this;", "refused"},
	})
}

func TestFOLGetsNoCommentBetweenAStatementAndItsEnd(t *testing.T) {
	checkFOLBodies(t, []rewriteRow{
		{"f($A, $B)", "g($B)", "f(a /* one */, b);\n", "g(b); /* one */\n"},
		{"f($A, $B)", "$B", "return f(a /* one */, b)\n", "return b; /* one */\n"},
	})
}
