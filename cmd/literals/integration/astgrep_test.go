//go:build integration

package integration

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestASTGrep(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(),
		"sgconfig.yml", "# mine\nruleDirs: []\n",
		"a.cortex", "let x = f(1, -2)\ny = [3, g(4, 5)]\nf(6)\n\"a\\n\", \"b\\n\", \"a\\t\", #\"a\"#, #\"b\"#\n",
		"a.enso", "x = f 1 -2\ny = [3, g 4 5]\nz = [\"a\", \"b\", 'a\\n', 'b\\n']\n",
		"a.fol", "var x = f(1, -2);\nvar y: int = g(\"ab\", \"ac\", 'a', 'b');\n",
		"a.blackboard", "in int x = f(1, -2);\ny := g(\"a\\n\", \"b\\n\", \"a\\t\");\n",
		"a.bqn", "x ← 1+2\ny ← [3, 4]∾⟨\"a\", \"b\"⟩\n")
	run(t, dir, literals, "install", "ast-grep")

	for _, c := range []struct{ language, pattern, want string }{
		{"cortex", "f($A, $B)", "f(1, -2)"},
		{"cortex", "x = $V", "x = f(1, -2)"},
		{"cortex", "[$$$ITEMS]", "[3, g(4, 5)]"},
		{"cortex", `"a\n"`, `"a\n"`},
		{"cortex", `#"a"#`, `#"a"#`},
		{"enso", "f $A $B", "f 1 -2"},
		{"enso", "x = $V", "x = f 1 -2"},
		{"enso", "[3, $$$ITEMS]", "[3, g 4 5]"},
		{"enso", `"a"`, `"a"`},
		{"enso", `'a\n'`, `'a\n'`},
		{"fol", "f($A, $B)", "f(1, -2)"},
		{"fol", "x = $V", "x = f(1, -2)"},
		{"fol", "var $X: $T = $V", `var y: int = g("ab", "ac", 'a', 'b')`},
		{"fol", `"ab"`, `"ab"`},
		{"fol", `'a'`, `'a'`},
		{"blackboard", "f($A, $B)", "f(1, -2)"},
		{"blackboard", "x = $V", "x = f(1, -2)"},
		{"blackboard", `"a\n"`, `"a\n"`},
		{"bqn", "x ← $V", "x ← 1+2"},
		{"bqn", "[$$$ITEMS]", "[3, 4]"},
		{"bqn", "⟨$A, $B⟩", `⟨"a", "b"⟩`},
		{"bqn", `"a"`, `"a"`},
	} {
		printed := run(t, dir, "ast-grep", "run", "--custom-languages",
			"allow", "--json", "--lang", c.language, "--pattern", c.pattern)
		var matches []struct{ Text string }
		if err := json.Unmarshal([]byte(printed), &matches); err != nil {
			t.Fatalf("%v\n%s", err, printed)
		}
		var got []string
		for _, match := range matches {
			got = append(got, match.Text)
		}
		if strings.Join(got, " | ") != c.want {
			t.Errorf("%s %s: got %q, want %s", c.language, c.pattern, got, c.want)
		}
	}
}

// Each source has the pattern's form, and a longer one that starts like it, which has to stay as it is.
func TestASTGrepRewritesOnlyWholeNodes(t *testing.T) {
	dir := t.TempDir()
	run(t, dir, literals, "install", "ast-grep")

	for _, c := range []struct{ language, pattern, rewrite, src, want string }{
		{"cortex", "$A + 1", "Inc($A)", "g + 1; h + 1/k", "Inc(g); h + 1/k"},
		{"cortex", "2$A", "Twice($A)", "2x; 2 + y; 2^z", "Twice(x); 2 + y; 2^z"},
		{
			"cortex", "if $C { $$$A }", "When($C, $$$A)",
			"if a { b }; if c { d } else { e }",
			"When(a, b); if c { d } else { e }",
		},
		{
			"cortex", "let $X: $T", "const $X: $T",
			"let f: (T) -> T where T; let a: real = 1",
			"const f: (T) -> T where T; let a: real = 1",
		},
		{"cortex", "type $T = $V", "type alias $T = $V", "type T = | a | b", "type alias T = | a | b"},
		{"blackboard", "$A + 1", "inc($A)", "a = g + 1; b = h + 1 / k;", "a = inc(g); b = h + 1 / k;"},
		{
			"blackboard", "in int $N = $V", "in uint $N = $V",
			"in int a = 1; in int b = 2, c = 3;",
			"in uint a = 1; in int b = 2, c = 3;",
		},
		{"enso", "f $A", "g $A", "f a\nf a b\nf x-> x + 1\n", "g a\nf a b\ng x-> x + 1\n"},
		{"enso", "$A + 1", "inc $A", "g + 1\nh + 1 / k\n", "inc g\nh + 1 / k\n"},
		{"enso", "if $C then $A", "when $C $A", "if a then b\nif c then d else e\n", "when a b\nif c then d else e\n"},
		{"enso", "($A +)", "(add $A)", "f (a +) (b + c)\n", "f (add a) (b + c)\n"},
		{
			"enso", "from $M import $N", "import $M.$N",
			"from A import b\nfrom C import d, e\n", "import A.b\nfrom C import d, e\n",
		},
		{"enso", "_ : $T -> $B", "x : $T -> $B", "case v of\n    _ : T -> 1\n", "case v of\n    x : T -> 1\n"},
		{"fol", "return $X", "yield $X", "return .len(a) + 1;", "yield .len(a) + 1;"},
		{"fol", "var $N = $V", "let $N = $V", "var a = 1; var b = 2, c = 3;", "let a = 1; var b = 2, c = 3;"},
		{"fol", "if ($C) { $A }", "g($C)", "if (a) { b } if (c) { d } else { e }", "g(a) if (c) { d } else { e }"},
		{"fol", "when ($C)", "g($C)", "when (a); when (b) { * { c } }", "g(a); when (b) { * { c } }"},
		{"fol", "f($A)", "g($A)", "f(a); fun f(T)(b: T);", "g(a); fun f(T)(b: T);"},
		{"bqn", "$A+1", "Inc $A", "g+1 ⋄ h+1÷k", "Inc g ⋄ h+1÷k"},
		{"bqn", "$A‿$B", "⟨$A, $B⟩", "a‿b ⋄ c‿d‿e", "⟨a, b⟩ ⋄ c‿d‿e"},
		{"bqn", "+´÷", "F", "(+´÷) ⋄ (+´÷≠)", "(F) ⋄ (+´÷≠)"},
		{"bqn", "÷≠", "F", "(÷≠) ⋄ (+´÷≠)", "(F) ⋄ (+´÷≠)"},
	} {
		name := "a." + c.language
		fixture.Write(t, dir, name, c.src)
		run(t, dir, "ast-grep", "run", "--custom-languages", "allow", "--lang", c.language,
			"--pattern", c.pattern, "--rewrite", c.rewrite, "--update-all", name)
		if got := fixture.Read(t, filepath.Join(dir, name)); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.language, c.pattern, got, c.want)
		}
	}
}

// Each source has a block like the pattern's, and then one with more lines, which has to stay as it is.
func TestASTGrepRewritesOnlyWholeBlocksOfEnso(t *testing.T) {
	dir := t.TempDir()
	run(t, dir, literals, "install", "ast-grep")

	for _, c := range []struct{ pattern, rewrite, same, want, longer string }{
		{"f $P =\n    $A", "g $P = $A", "f x =\n    a\n", "g x = a\n", "f y =\n    b\n    c\n"},
		{"f $P =\n    $A", "g $P = $A", "f x =\n    a\n", "g x = a\n", "f y =\n    b\n\n    # note\n    c"},
		{"f\n    $A", "g $A", "f\n    a\n", "g a\n", "f\n    b\n    c\n"},
		{"$P ->\n    $A", "$P -> $A", "x ->\n    a\n", "x -> a\n", "y ->\n    b\n    c\n"},
		{"if $C then\n    $A", "when $C $A", "if x then\n    a\n", "when x a\n", "if y then\n    b\n    c\n"},
		{
			"case $X of\n    True -> $A", "when $X $A",
			"case x of\n    True -> a\n", "when x a\n", "case y of\n    True -> b\n    False -> c\n",
		},
		{"type $T\n    $A", "type $A", "type T\n    A\n", "type A\n", "type U\n    B\n    C\n"},
		{"$X\n    + $A", "$X + $A", "x\n    + a\n", "x + a\n", "y\n    + b\n    + c\n"},
		{"f $P =\n    $$$A", "g $P =\n    $$$A", "f x =\n    a\n    b\n", "g x =\n    a\n    b\n", ""},
	} {
		fixture.Write(t, dir, "a.enso", c.same+c.longer)
		run(t, dir, "ast-grep", "run", "--custom-languages", "allow", "--lang", "enso",
			"--pattern", c.pattern, "--rewrite", c.rewrite, "--update-all", "a.enso")
		if got := fixture.Read(t, filepath.Join(dir, "a.enso")); got != c.want+c.longer {
			t.Errorf("%q: got %q, want %q", c.pattern, got, c.want+c.longer)
		}
	}
}
