package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func mixedFolder(t *testing.T) string {
	t.Helper()
	return fixture.Write(t, t.TempDir(),
		"a.bqn", "1",
		"b.cortex", "2",
		"c.json", "[3,] // 0",
		"d.JSONL", "4\n5\n",
		"e.md", "```json\n6\n```\n```bqn\n7\n```\n```\n8\n```\n",
	)
}

func TestLangChoosesAmongFiles(t *testing.T) {
	dir := mixedFolder(t)
	for args, want := range map[string]string{
		"DIR":                                      "1 2",
		"--markdown DIR":                           "1 2 7",
		"DIR/c.json":                               "3",
		"DIR/e.md":                                 "7",
		"--lang json DIR":                          "3 4 5",
		"--lang json DIR/e.md":                     "6 8",
		"--lang json DIR/a.bqn":                    "1",
		"--lang json,bqn DIR":                      "1 3 4 5",
		"--lang json,json DIR/e.md":                "6 8",
		"--lang json,bqn DIR/e.md DIR/b.cortex":    "6 7 2",
		"--lang all --markdown DIR":                "1 2 3 4 5 6 7",
		"--lang json --lang cortex --markdown DIR": "2 8",
	} {
		r := in(dir, strings.Fields("decode --json "+args)...)
		got := strings.NewReplacer(`"`, "", " | ", " ").Replace(r.fields(t, "value"))
		if got != want || r.status != 0 {
			t.Errorf("%s: got %s and status %d, want %s\n%s", args, got, r.status, want, r.stderr)
		}
	}
}

func TestLangRefusesWhatIsNoLanguage(t *testing.T) {
	for _, list := range []string{"", "json,", "json,nope"} {
		literals("", "decode", "--lang", list, "-").expectStderr(t, 2, "a list of them; or all")
	}
	literals("1", "decode", "--lang", "json,bqn", "-").expectStderr(t, 2, "cannot tell the language")
}

func TestNoFileNamesTheFlagThatWouldHelp(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.json", "1")
	in(dir, "check", "DIR").expectStderr(t, 0, "found no file to read; --lang json would read some")
	in(dir, "check", "--glob", "!*.json", "DIR").expectStderr(t, 0, "they go by extension")
}

func TestSearchInJSON(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.json", `{"a": 1e+2, "b": 100,} // 100`)
	in(dir, "search", "--json", "--number", "100", "DIR/a.json").expectFields(t, `"1e+2" | "100"`, "text")
	in(dir, "search", "--json", "--query", "(pair key: (_) @key)", "--lang", "json", "DIR").
		expectFields(t, `"a" | "b"`, "value")

	in(dir, "search", "--string", "b", "--replace", `"`, "--write", "DIR/a.json")
	if got := fixture.Read(t, filepath.Join(dir, "a.json")); got != `{"a": 1e+2, "\"": 100,} // 100` {
		t.Errorf("got %s", got)
	}
}

func TestHighlightColoursTheLiteralsOfJSON(t *testing.T) {
	literals(`["a", 1e+2,]`, "highlight", "--color", "always", "--lang", "json", "-").
		expect(t, 0, "[\x1b[32m\"a\"\x1b[0m, \x1b[93m1e+2\x1b[0m,]")
}
