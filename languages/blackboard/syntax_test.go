package blackboard_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/blackboard"
)

var goodStatements = []string{
	"",
	"a;",
	"a = b.c = 1;\r\nd = 'x' + \"\";\r\n",
	"a = (foat)-1;",
	"a = (int)-1 ** -b - -2 * (bool)!c;",
	"a = -(-b) + (int)((bool)c);",
	"a = b ? c ? 1 : 2 : d ? 3 : null;",
	"f()(a, b ? 1 : 2).c /* note */ . d; // note",
	"a := 1;\nint b := a;\nvar c := b;",
	"-> a -> b;\nc > 1\n  -> d\n  -> e;",
	"in int a, b = c = 1;\nin d = 1,\n  e = 2;\nin var f = true;",
	"define a = 1;\ndefine double b = 2;",
	"get a, b = 1;\nget var c;\nget int d;",
	"temp a = 1, b = 2;\ntemp string c = '';",
	"extern trigger a, b = c = true;",
	"namespace A {\n  namespace B { }\n  in int c;\n}\n-1 -> d;",
	"in {\n  int a, b;\n  c = 1;\n  namespace D { var e = 2; }\n}\nget { }",
}

func TestGoodSyntax(t *testing.T) {
	decodetest.CheckAccepted(t, blackboard.Language, goodStatements...)
}

func TestFaultsOfExpressions(t *testing.T) {
	decodetest.CheckFaults(t, blackboard.Language, []decodetest.Row{
		{"a = ;", "error missing-operand «;»"},
		{"a = 1 +", "error missing-operand «+»"},
		{"a = * 2;", "error missing-operand «*»"},
		{"a = +1;", "error missing-operand «+1»"},
		{"a = int;", "error missing-operand «int»"},
		{"a = [1];", "error missing-operand «[»"},
		{"a = 1 2;", "error missing-operator «2»"},
		{"a = (foat)'x';", "error missing-operator «'x'»"},
		{"a = - -b;", "error misplaced-token «-»"},
		{"a = !-1;", "error misplaced-token «-1»"},
		{"a = -(int)b;", "error misplaced-token «(int)»"},
		{"a = (int)(bool)b;", "error misplaced-token «(bool)»"},
		{"a = (int int)1;", "error invalid-type «int»"},
		{"a = (var)1;", "error missing-operand «var»"},
		{"a = ();", "error empty-group «()»"},
		{"a = (1, 2);", "error misplaced-separator «,»"},
		{"(a = 1);", "error misplaced-token «=»"},
		{"a = b ? 1;", "error missing-part «;»"},
		{"a = b : 1;", "error misplaced-token «:»"},
		{"a.;", "error missing-name «;»"},
		{"a.int;", "error missing-name «int»"},
		{"a.true;", "error missing-name «true»"},
		{"a[1];", "error misplaced-token «[»"},
		{"f(1 2);", "error missing-operator «2»"},
		{"f(1,);", "error missing-operand «,»"},
		{"f(1; 2);", "error misplaced-separator «;»"},
		{"a = (1;", "error unclosed-bracket «(»"},
		{"a = 1);", "error unopened-bracket «)»"},
	})
}

func TestFaultsOfStatements(t *testing.T) {
	decodetest.CheckFaults(t, blackboard.Language, []decodetest.Row{
		{"a = 1", "error missing-separator «1»"},
		{"a = 1;;", "error misplaced-separator «;»"},
		{"a = 1, b = 2;", "error misplaced-separator «,»"},
		{"= 1;", "error misplaced-token «=»"},
		{"{ a; }", "error misplaced-token «{»"},
		{"const a = 1;", "error misplaced-token «const»"},
		{"a = b -> c;", "error misplaced-token «->»"},
		{"a -> b = c;", "error misplaced-token «=»"},
		{"a.b := 1;", "error misplaced-token «:=»"},
		{"a := b = 1;", "error misplaced-token «=»"},
		{"bool a = true;", "error missing-part «=»"},
		{"namespace { }", "error missing-name «{»"},
		{"namespace A.B { }", "error missing-part «.»"},
		{"namespace A { a = 1 }", "error missing-separator «1»"},
		{"namespace A { };", "error misplaced-separator «;»"},
		{"1 = 2;", "warning invalid-target «=»"},
		{"a + b = 2;", "warning invalid-target «=»"},
	})
}

func TestFaultsOfDeclarations(t *testing.T) {
	decodetest.CheckFaults(t, blackboard.Language, []decodetest.Row{
		{"in int = 1;", "error missing-name «=»"},
		{"in int list;", "error missing-name «list»"},
		{"in int a b;", "error missing-separator «b»"},
		{"in int a,;", "error missing-name «;»"},
		{"in a;", "error missing-part «;»"},
		{"define a := 1;", "error missing-part «:=»"},
		{"define a = 1, b = 2;", "error misplaced-separator «,»"},
		{"get a = b = 1;", "error misplaced-token «=»"},
		{"temp int a;", "error missing-part «;»"},
		{"extern var a;", "error invalid-type «var»"},
		{"in { in int a; }", "error misplaced-statement «in»"},
		{"in { namespace A { b; } }", "error missing-part «;»"},
		{"in { namespace A { } int b; }", "error misplaced-statement «namespace»"},
	})
}

func TestEachSlipGivesOneError(t *testing.T) {
	decodetest.CheckFaults(t, blackboard.Language, []decodetest.Row{
		{"a = 1\nb = 2\nc = 3;", "error missing-separator «1» | error missing-separator «2»"},
		{"a = ; b = 1 2;", "error missing-operand «;» | error missing-operator «2»"},
		{"a = b c\n  + d\n  + e;", "error missing-operator «c»"},
		{"in a b = 1,\n  c = 2,\n  d = 3;", "error missing-part «b»"},
		{"namspace A {\n  a = 1;\n}\nb = ;", "error missing-operator «A» | error missing-operand «;»"},
	})
}

func TestSyntaxMessages(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, blackboard.Language, map[string]string{
		"a = 1":       "expected ; after 1",
		"a = 1 2;":    "expected an operator or ;, not 2",
		"in int map;": "expected a name, but map is a reserved word",
		"in a;":       "expected = and a value, not ;",
	})
}

func TestSyntaxOfLongAndDeepCode(t *testing.T) {
	const count = 20_000
	nest := func(opener, inside, closer string) string {
		return strings.Repeat(opener, count) + inside + strings.Repeat(closer, count)
	}
	decodetest.CheckFaults(t, blackboard.Language, []decodetest.Row{
		{nest("a + ", "b c;", ""), "error missing-operator «c»"},
		{nest("a ? ", "b", " : c") + ";", ""},
		{nest("f(", "b c", ")") + ";", "error missing-operator «c»"},
		{nest("namespace A {", "b", "}"), "error missing-separator «b»"},
	})
}

func TestEditsOfDeclarationsGiveFreshFaults(t *testing.T) {
	decodetest.CheckSlips(t, blackboard.Language, goodStatements)
}
