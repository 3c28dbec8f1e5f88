package main

import (
	"regexp"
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

func TestRipgrepsFlags(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.bqn", "7‿7\n7\n\"Café\"",
		"b.go", "1", "c.fol", "7", "q.scm", "(integer) @i")
	in(dir, "search", "-l", "--number", "7", "DIR").expect(t, 0, "a.bqn\nc.fol\n")
	in(dir, "search", "-c", "--number", "7", "DIR").expect(t, 0, "a.bqn:2\nc.fol:1\n")
	in(dir, "search", "-c", "--number", "7", "DIR/a.bqn").expect(t, 0, "2\n")
	in(dir, "search", "-q", "--number", "7", "DIR/missing.bqn", "DIR").expect(t, 0, "")
	in(dir, "search", "-q", "--number", "8", "DIR").expect(t, 1, "")
	in(dir, "search", "-l", "--string", "CAFÉ", "DIR").expect(t, 1, "")
	in(dir, "search", "-il", "--string", "CAFÉ", "DIR").expect(t, 0, "a.bqn\n")
	in(dir, "search", "-il", "--regex", "^c|x", "DIR").expect(t, 0, "a.bqn\n")
	in(dir, "search", "--query-file", "DIR/q.scm", "DIR").expect(t, 0, "c.fol:1:1: @i 7\n")
	in(dir, "search", "--query-file", "DIR/q.scm", "DIR/a.bqn").expectStderr(t, 2, "q.scm:1:2: bqn has no node")
}

func TestContext(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.bqn", "a\nb\n7\n\n7‿7\r\nc\nd\ne\n7\n", "b.bqn", "7\n  f")
	r := in(dir, "search", "-C", "1", "--number", "7", "DIR")
	r.stdout = regexp.MustCompile(`(?m)^ +\^+\n`).ReplaceAllString(r.stdout, "")
	r.expect(t, 0, `a.bqn-2- b
a.bqn:3:1: 7
a.bqn-4-
a.bqn:5:1: 7‿7
a.bqn:5:3: 7‿7
a.bqn-6- c
--
a.bqn-8- e
a.bqn:9:1: 7
--
b.bqn:1:1: 7
b.bqn-2-   f
`)
}

func TestBrokenLiteralsCostOneLine(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.fol", "0o8 0o9 7", "b.fol", "0o8")
	r := in(dir, "search", "-l", "--number", "7", "DIR")
	if r.status != 0 || r.stderr != "literals: 3 errors in 2 files may hide matches; see 'literals check'\n" {
		t.Errorf("got %+v", r)
	}
}

func TestRepeated(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(),
		"a.bqn", `2.55e2 ⋄ "fmt" ⋄ 0‿1 ⋄ "" ⋄ 0‿x`,
		"b.epsil", `f("fmt", [0, 1.0], 0xFF, true, true, "", [0, x], 2)`,
		"c.go", "package c\nimport (\n\t\"fmt\"\n\t. \"fmt\"\n)\nimport _ \"fmt\"\nvar x = f(0o377, nil, nil)")
	in(dir, "search", "--repeated", "2", "DIR", "DIR/a.bqn").expect(t, 0, `255 occurs 3 times
  a.bqn:1:1: 2.55e2
  b.epsil:1:20: 0xFF
  c.go:7:11: 0o377
"fmt" occurs 2 times
  a.bqn:1:10: "fmt"
  b.epsil:1:3: "fmt"
[0, 1] occurs 2 times
  a.bqn:1:18: 0‿1
  b.epsil:1:10: [0, 1.0]
`)
	in(dir, "search", "--repeated", "2", "--json", "--regex", "f", "DIR").expect(t, 0,
		`{"kind":"string","value":"fmt","count":2,"places":[`+
			`{"file":"a.bqn","language":"bqn","kind":"string",`+
			`"start":11,"end":16,"line":1,"column":10,"text":"\"fmt\""},`+
			`{"file":"b.epsil","language":"epsil","kind":"string",`+
			`"start":2,"end":7,"line":1,"column":3,"text":"\"fmt\""}]}`+"\n")
	in(dir, "search", "--repeated", "4", "DIR").expect(t, 1, "")
	in(dir, "search", "--repeated", "0", "DIR").expectStderr(t, 2, "1 or more")
}
