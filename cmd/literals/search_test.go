package main

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestSearch(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(),
		"a.bqn", "x ← 2_55", "b.cortex", `y = 0xFF, -1, "caf\u00e9!"`,
		"c.enso", "z = 16_ff # 255", "d.go", "var w = 256")

	in(dir, "search", "--json", "--number", "255", "DIR").expectFields(t, `"2_55" | "0xFF" | "16_ff"`, "text")
	in(dir, "search", "--json", "--min", "256", "DIR").expectFields(t, `"256"`, "text")
	in(dir, "search", "--json", "--min", "-1", "--max", "0", "DIR").expectFields(t, `"-1"`, "text")
	in(dir, "search", "--number", "7", "DIR").expect(t, 1, "")
	in(dir, "search", "--json", "--query", "(binding name: (_) @n value: (integer))", "--lang", "enso", "DIR").
		expectFields(t, `"n" "identifier" "expression" "z"`, "capture", "node", "kind", "text")
	in(dir, "search", "--query", "(integer) @i", "DIR").
		expect(t, 0, "b.cortex:1:5: @i 0xFF\nb.cortex:1:11: @i -1\nc.enso:1:5: @i 16_ff\n")

	in(dir, "search", "--query", "(integer) @i", "DIR/a.bqn").
		expectStderr(t, 2, `bqn has no node "integer"`, "    (integer) @i\n     ^")
	in(dir, "search", "DIR").expectStderr(t, 2, "exactly one")
	in(dir, "search", "--number", "x", "DIR").expectStderr(t, 2, "not a real number")
	in(dir, "search", "--min", "2", "--max", "1", "DIR").expectStderr(t, 2, "is above")
	in(dir, "search", "--regex", "(", "DIR").expectStderr(t, 2, "missing closing")
}

func TestSearchMarksTheSourceOfTheMatch(t *testing.T) {
	const src = `y = "caf\u00e9!"`
	literals(src, "search", "--string", "fé", "--lang", "cortex", "-").
		expect(t, 0, "-:1:8: "+src+"\n"+strings.Repeat(" ", 14)+"^^^^^^^\n")
	r := literals(src, "search", "--color", "always", "--regex", "f.", "--lang", "cortex", "-")
	if !strings.Contains(r.stdout, "\x1b[1;31mf\\u00e9\x1b[0m!") {
		t.Errorf("got %q", r.stdout)
	}
}

func TestHighlight(t *testing.T) {
	const src = "\"</b>\x1b\" # &\r\n"
	t.Setenv("NO_COLOR", "")
	literals(src, "highlight", "--lang", "bqn", "-").expect(t, 0, "\x1b[32m\"</b>\\x1b\"\x1b[0m \x1b[90m# &\x1b[0m\n")
	const want = `<code><span class="string">&#34;&lt;/b&gt;\x1b&#34;</span> ` +
		`<span class="comment"># &amp;</span>` + "\n</code></pre>\n"
	if r := literals(src, "highlight", "--html", "--lang", "bqn", "-"); !strings.HasSuffix(r.stdout, want) {
		t.Errorf("got %s", r.stdout)
	}
	t.Setenv("NO_COLOR", "1")
	literals("f(1)", "highlight", "--lang", "go", "-").expect(t, 0, "f(1)")
}

func TestAQueryWarnsOfATreeWithErrors(t *testing.T) {
	r := literals("package p\nvar a, b = new(\"a\"), new(\"b\")",
		"search", "--query", "(package_clause) @p", "--lang", "go", "-")
	r.expectStderr(t, 0, "warning: the tree of this file has errors")
	if count := strings.Count(r.stderr, "warning:"); count != 1 {
		t.Errorf("got %d warnings", count)
	}
}

func TestAWrongNodeIsBlamedOnTheLanguageAskedFor(t *testing.T) {
	literals("1", "search", "--query", "(nope) @n", "--lang", "bqn", "-").expectStderr(t, 2, `bqn has no node "nope"`)
	dir := fixture.Write(t, t.TempDir(), "a.fol", "1")
	in(dir, "search", "--query", "(nope) @n", "DIR/a.fol").expectStderr(t, 2, `fol has no node "nope"`)
}
