//go:build integration

package integration

import (
	"encoding/json"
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
		printed := run(t, dir, "ast-grep", "run", "--custom-languages", "allow", "--json", "--lang", c.language, "--pattern", c.pattern)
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
