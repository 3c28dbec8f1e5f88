package fol_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/fol"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func inRoutine(statements string) string { return "fun f() = { " + statements + " };" }

func checkBodies(t *testing.T, rows []decodetest.Row) {
	t.Helper()
	for i := range rows {
		rows[i].Src = inRoutine(rows[i].Src)
	}
	decodetest.CheckFaults(t, fol.Language, rows)
}

func TestGoodDeclarationsPass(t *testing.T) {
	decodetest.CheckAccepted(t, fol.Language,
		"",
		"var a; @var b = 1; ?let c; ~var[mut, exp;] d: int = * 2; lab e;",
		"var a, b = 1, 2; var c = 1, d: int = 2; var (e: int = 1, f, g = 2,);",
		"var a, *rest = xs; var b, (c, d) = xs;",
		"fun f() = { }; fun g: int = { }; fun h(a, b: int) => 1;",
		"pro[exp] (vec[int]) f(T)(a: T = 1; b: ... int)[c]: int / str = { } where(self, this) => 1;",
		"fun f(T): T = (a: T) => a;",
		"log f(((a)): int, {fun g(x: int): int}) = => true;",
		"typ A, B: int, rec = { }; typ (C: int; D: obj,);",
		"typ A[T](B): rec = { a, b: int = 1, fun: int; +var c: int, +fun f(); ali D: int };",
		"typ A: ent[] = { var a, b = 1; con c }; typ B: {fun (a: int): int};",
		"ali A: ?!a::b[any tokens]; ali B: int[8][.range(255)]; ali C: map[str; arr[int, 3]];",
		`use a loc = {"a"}; use b, c: loc = {./a/b}, c::d; use d: pkg = {"https://a.b/c"};`,
		`def a: blk; def b: tst["x", y] = { }; def c(x: int): mac = x; seg d: mod;`,
		"imp[exp](T) A: B = { fun f() = { }; }; std C: blu[] = { var a: int; fun f(); };",
	)
}

func TestGoodStatementsPass(t *testing.T) {
	for _, statements := range []string{
		"return 1",
		"a %= 1; a[1:2].b += 1; a::b = 1; a.b.c.d.e.f.g = 1;",
		"f(1; 2,); a.b.c(...d, e = 1); (g)(1); a[0]:(1); .len(a); f(a).g(b); std::f();",
		"check(a) + 1; panic; report a, b;",
		"if (a) { b() } { c() } if (a) => 1 else if (b) { } else => 2",
		"for (var x: int; x in xs when c) { break; } loop () => yield 1; select (a as b) { }",
		"when (a) { case (b) => 1\n * => 2; of (vec[int]) { } $ { } { } }",
		"return f(if (a) { is 1 -> 2; has b, c => 3; * -> 4 });",
		"return {x for x in xs if c} + {a = 1} + {1..} + a[::2] + a[*, b => c] + a:[1] + a! + [>]f();",
		"return fun(a: int) = { } | async || return (a: int): int => a;",
		"return |a, b: int = 1| |c||d| a where(self) { a + 1; };",
		"return a | if (b) => c else => d | var e = 1;",
	} {
		decodetest.CheckAccepted(t, fol.Language, inRoutine(statements))
	}
}

func TestFaultyDeclarations(t *testing.T) {
	decodetest.CheckFaults(t, fol.Language, []decodetest.Row{
		{"var a = (1;", "error unclosed-bracket «(»"},
		{"var a = 1", "error missing-separator «1»"},
		{"fun f() = { }\nfun g() = { };", "error missing-separator «}»"},
		{"var a = 1;;", "error misplaced-separator «;»"},
		{"fnu f(): int = { };", "error misplaced-statement «fnu»"},
		{"f(1);", "error misplaced-statement «f»"},
		{"var = 1;", "error missing-name «=»"},
		{"var a__b;", "error misplaced-token «a__b»"},
		{"var a := 1;", "error missing-part «:=»"},
		{"var a, b = 1, 2, 3;", "error invalid-option «=»"},
		{"var a, *b;", "error missing-part «b»"},
		{"var (a; b);", "error misplaced-separator «;»"},
		{"var[mut, imu] a;", "error invalid-option «imu»"},
		{"fun[zz] f(): int = { };", "error invalid-option «zz»"},
		{"fun f() int = { };", "error invalid-head «)»"},
		{"fun f(): int { };", "error invalid-head «{»"},
		{"fun f(): int = 1;", "error missing-part «1»"},
		{"fun f(a int): int = { };", "error invalid-head «a»"},
		{"fun f(a: ... int, b: int) = { };", "error invalid-head «,»"},
		{"fun f({fun (): int}) = { };", "error missing-name «(»"},
		{"fun (any) f() = { };", "error invalid-type «any»"},
		{"var a: = 1;", "error invalid-type «=»"},
		{"ali T int;", "error invalid-head «T»"},
		{"ali T: map[int];", "error invalid-option «map»"},
		{"ali T: int[7];", "error invalid-option «7»"},
		{"ali T: arr[int, n];", "error invalid-type «n»"},
		{"ali T: {fun a__b(): int};", "error misplaced-token «a__b»"},
		{"typ T: rec = { a int };", "error missing-part «a»"},
		{"typ T: rce = { };", "error invalid-type «rce»"},
		{"typ T: ent = { a };", "error missing-part «a»"},
		{"std S: pro = { var a; };", "error misplaced-statement «var»"},
		{"use a: loc = {};", "error invalid-import «{»"},
		{"use a: loc = {b::};", "error invalid-import «::»"},
		{"use a: loc = {b:: ::c};", "error invalid-import «::»"},
		{"use a: loc = {b::c__d};", "error misplaced-token «c__d»"},
		{"use a: loc = b::c\nvar d;", "warning ignored-code «var»"},
		{"def a: int = 1;", "error invalid-type «int»"},
		{"seg a: int;", "error invalid-type «int»"},
		{"def a: mod = { return 1; };", "error misplaced-statement «return»"},
	})
}

func TestFaultyStatements(t *testing.T) {
	checkBodies(t, []decodetest.Row{
		{"return 1 +;", "error missing-operand «+»"},
		{"return a b;", "error missing-separator «a»"},
		{"return (a, b);", "error misplaced-token «a»"},
		{"return ();", "error missing-operand «(»"},
		{"return a.;", "error missing-name «.»"},
		{"return 1..2..3;", "error misplaced-token «..»"},
		{"return {a = 1, 2};", "error missing-name «2»"},
		{"return {x for x xs};", "error missing-part «xs»"},
		{"return when (a) { is 1 2 };", "error invalid-arm «2»"},
		{"return |a b| a;", "error invalid-head «b»"},
		{"f(1 2);", "error missing-separator «1»"},
		{"f(a = 1, 2);", "error missing-name «2»"},
		{"f(a) + 1;", "error missing-separator «)»"},
		{"f(a) = 1;", "error invalid-target «(»"},
		{"break;", "error misplaced-statement «break»"},
		{"if a { }", "error invalid-head «a»"},
		{"if (a) { } else;", "error missing-part «else»"},
		{"when (a) { case b { } }", "error invalid-arm «b»"},
		{"for (var x: int; y in xs) { }", "error invalid-head «y»"},
	})
}

func TestSkippedCodeGetsOnlyWarnings(t *testing.T) {
	checkBodies(t, []decodetest.Row{
		{"retrun 1;", "warning ignored-code «retrun»"},
		{"vra x = 1;", "warning ignored-code «vra»"},
		{"if (a) { } els { }", "warning ignored-code «els»"},
		{"when (a) { cas (b) { } }", "warning ignored-code «cas»"},
		{"return 1;;", "warning ignored-code «;»"},
		{"if (a) { } b = 1;", "warning ignored-code «b»"},
		{"if (a) => b c = 1 2;", "warning ignored-code «c»"},
		{"a + 1;", "warning ignored-code «a»"},
		{"f(a) | g(b);", "warning ignored-code «f»"},
		{"a[0]: = 1;", "warning ignored-code «a» | warning missing-operator «:»"},
		{"a. .f();", "warning ignored-code «a» | warning missing-name «.»"},
		{"a + ;", "warning ignored-code «a» | warning missing-operand «+»"},
		{"a + f(1 2);", "warning ignored-code «a» | warning missing-separator «1»"},
		{"a.b 1;", "warning ignored-code «a» | warning missing-operator «b»"},
		{"oops f(1 2);", "warning missing-operator «oops» | warning ignored-code «oops»"},
		{"retrun 1; return +;", "warning ignored-code «retrun» | error missing-operand «+»"},
	})
}

func TestEachSlipIsReportedOnce(t *testing.T) {
	decodetest.CheckFaults(t, fol.Language, []decodetest.Row{
		{"var a = 1 +\nvar b = 2\nvar c;", "error missing-operand «+» | error missing-separator «2»"},
		{"fun f() int = {\n  return +;\n};", "error invalid-head «)» | error missing-operand «+»"},
		{inRoutine("a = 1\n b = 2\n c = 3"), "error missing-separator «1» | error missing-separator «2»"},
		{"typ T: rec = {\n  a int,\n  b: ,\n};", "error missing-part «a» | error invalid-type «:»"},
		{"fun f() =\n  g();\n  h();\n  return 1;", "error missing-part «=»"},
	})
}

func TestSyntaxMessages(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, fol.Language, map[string]string{
		"fnu f() = { };":         "expected a declaration, not fnu; did you mean fun?",
		"fun f(a int) = { };":    "expected : and a type after a",
		"ali T: vec[];":          "vec takes one type argument, not 0",
		inRoutine("retrun -1;"):  "retrun starts no statement, so FOL ignores this code; did you mean return?",
		inRoutine("val + 1;"):    "val starts no statement, so FOL ignores this code",
		inRoutine("iff (a) { }"): "iff is no keyword, so no block can follow; did you mean if?",
	})
}

func TestLongAndDeepCodeIsChecked(t *testing.T) {
	const size = 5000
	nest := func(opener, core, closer string) string {
		return strings.Repeat(opener, size) + core + strings.Repeat(closer, size)
	}
	checkBodies(t, []decodetest.Row{
		{"return " + nest("a + ", "", "") + ";", "error missing-operand «+»"},
		{"return " + nest("f({a[(", "b c", ")]})"), "error misplaced-token «c»"},
		{nest("if (a) { ", "break;", "}"), "error misplaced-statement «break»"},
		{nest("if (a) { } else ", "1", ""), "error missing-part «1»"},
	})
}

func TestANestWithNoBracketsHasALimit(t *testing.T) {
	lambdas := func(count int) string { return "var a = " + strings.Repeat("|a| ", count) + "a;" }
	decodetest.CheckAccepted(t, fol.Language, lambdas(900))
	_, err := literal.Source(fol.Language, []byte(lambdas(1100)), literal.WithSyntaxCheck())
	if !errors.Is(err, literal.ErrLimit) {
		t.Errorf("got %v, want ErrLimit", err)
	}
}

func TestAPlaceholderIsReadAsAName(t *testing.T) {
	checkBodies(t, []decodetest.Row{{"f(µA,\n1 2);", "error stray-character «µA» | error missing-separator «1»"}})
}

func TestTheBodyOfAStageHasToBeWithinNineTokens(t *testing.T) {
	decodetest.CheckAccepted(t, fol.Language, inRoutine("return v | if(this > 7) => this | if (this>-7) { };"))
	checkBodies(t, []decodetest.Row{
		{"return v | if(this > -7) => this;", "warning invalid-head «if»"},
		{"return v | if (this > 7) => this;", "warning invalid-head «if»"},
		{"return v | for (x in xs) { };", "warning invalid-head «for»"},
	})
}
