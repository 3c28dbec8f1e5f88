package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func expectFile(t *testing.T, dir, name, want string) {
	t.Helper()
	if got := fixture.Read(t, filepath.Join(dir, name)); got != want {
		t.Errorf("%s: got %q, want %q", name, got, want)
	}
}

func TestReplacePrintsADiffAndWritesNothing(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.blackboard", "a = 0xFF;\r\nb = 1;\r\nc = 377o;", "b.go", "1")
	fixture.Enter(t, dir)
	literals("", "search", "--number", "255", "--replace", "4096").
		expect(t, 0, "--- a/a.blackboard\n+++ b/a.blackboard\n"+
			"@@ -1,3 +1,3 @@\n-a = 0xFF;\r\n+a = 0x1000;\r\n b = 1;\r\n"+
			"-c = 377o;\n\\ No newline at end of file\n+c = 10000o;\n\\ No newline at end of file\n")
	expectFile(t, dir, "a.blackboard", "a = 0xFF;\r\nb = 1;\r\nc = 377o;")

	literals("", "search", "--number", "7", "--replace", "8").expect(t, 1, "")
	literals("", "search", "--number", "1", "--replace", "x").expectStderr(t, 2, "not a real number")
	literals("", "search", "--number", "1", "--write").expectStderr(t, 2, "needs --replace")
	literals("", "search", "--number", "1", "--replace", "2", "--write", "-").expectStderr(t, 2, "standard input")
	r := literals("\"\x1b\" 1", "search", "--number", "1", "--replace", "2", "--color", "always", "--lang", "bqn", "-")
	if !strings.Contains(r.stdout, "\x1b[32m+\"\\x1b\" 2") {
		t.Errorf("got %q", r.stdout)
	}
}

func TestWrite(t *testing.T) {
	for _, c := range []struct{ name, src, flags, want string }{
		{"a.go", `"v1.\x32 v3.4" // v5.6`, `--regex v(\d)\.(\d) --replace $2$$${1}`, `"2$1 4$3" // v5.6`},
		{"a.go", `"aA"`, "-i --string a --replace $1", `"$1$1"`},
		{"a.go", `"aba"`, "--string a --replace=", `"b"`},
		{"a.epsil", `"a\("a")\(x)" + "a\("ba")"`, "--string a --replace aa", `"a\("aa")\(x)" + "aa\("baa")"`},
		{"a.cortex", "f(old)", "--symbols --string old --replace new", "f(`new`)"},
		{"a.bqn", "\uFEFF2‿5‿9\r\n", "--min 2 --max 5 --replace -1", "\uFEFF¯1‿¯1‿9\r\n"},
		{"a.bqn", "\xff\xfe\xe9\x00 \x002\x00", "--number 2 --replace -1", "\xff\xfe\xe9\x00 \x00\xaf\x001\x00"},
		{"a.fol", "\"\x81\xe9a\" \xe9", "--encoding windows-1252 --string a --replace €", "\"\x81\xe9\x80\" \xe9"},
		{"a.md", "2\n```bqn\n2\n```\n```go\n2.0\n```", "--number 2 --replace 3", "2\n```bqn\n3\n```\n```go\n3.0\n```"},
		{"a.md", "> - ```bqn\r\n>   \"a\r\n>   b\"", `--regex (?s)a(\n)b --replace x$1${1}y`,
			"> - ```bqn\r\n>   \"x\r\n>   \r\n>   y\""},
	} {
		dir := fixture.Write(t, t.TempDir(), c.name, c.src)
		in(dir, strings.Fields("search -q --write "+c.flags+" DIR/"+c.name)...).expect(t, 0, "")
		expectFile(t, dir, c.name, c.want)
	}
}

func TestARefusedFileIsLeftAloneAndTheRestAreWritten(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.go", "f(7)\nx-0i", "b.go", "f(7)")
	in(dir, "search", "--max", "7", "--replace", "-1", "--write", "DIR").
		expectStderr(t, 1, "a.go:2:3: error: go cannot hold a complex number with a real part")
	expectFile(t, dir, "a.go", "f(7)\nx-0i")
	expectFile(t, dir, "b.go", "f(-1)")

	const fence = "text\n```bqn\n\"a\"\n```\n"
	fixture.Write(t, dir, "c.md", fence)
	in(dir, "search", "--string", "a", "--replace", "\n```\n", "--write", "DIR/c.md").
		expectStderr(t, 1, "c.md:3:2", "Markdown")
	in(dir, "search", "--string", "a", "--replace", "語", "--encoding", "latin1", "--write", "DIR/c.md").
		expectStderr(t, 1, "c.md:3:2", "latin1 cannot hold 語")
	expectFile(t, dir, "c.md", fence)
}

func TestAWriteFollowsLinksKeepsTheModeAndHappensOnce(t *testing.T) {
	dir := fixture.Link(t, fixture.Write(t, t.TempDir(), "a.bqn", `"a"`), "link.bqn", "a.bqn")
	if err := os.Chmod(filepath.Join(dir, "a.bqn"), 0o751); err != nil {
		t.Fatal(err)
	}
	in(dir, "search", "-q", "--string", "a", "--replace", "aa", "--write", "DIR/link.bqn", "DIR").expect(t, 0, "")
	expectFile(t, dir, "a.bqn", `"aa"`)
	info, err := os.Stat(filepath.Join(dir, "a.bqn"))
	target, _ := os.Readlink(filepath.Join(dir, "link.bqn"))
	if err != nil || info.Mode() != 0o751 || target != "a.bqn" {
		t.Errorf("got %v, a link to %q, and %v", info, target, err)
	}
}
