package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// This file tests the command on Python, JavaScript, TypeScript and Rust.

func TestOfficialLanguagesAreReadOnlyOnRequest(t *testing.T) {
	files := []string{"a.bqn", "1", "notes.md", "```py\n2\n```\n```rust\n3\n```\n"}
	for _, extension := range strings.Fields("py pyi pyw js mjs cjs jsx ts mts cts tsx rs") {
		files = append(files, "b."+extension, "4")
	}
	dir := fixture.Write(t, t.TempDir(), files...)
	for args, want := range map[string]string{
		"--markdown DIR":                  "bqn",
		"DIR/notes.md DIR/b.mts":          "typescript",
		"--lang python,rust DIR/notes.md": "python rust",
		"--lang python DIR":               "python python python",
		"--lang javascript DIR":           "javascript javascript javascript javascript",
		"--lang typescript,tsx DIR":       "typescript typescript typescript tsx",
	} {
		r := in(dir, strings.Fields("decode --json "+args)...)
		if got := strings.NewReplacer(`"`, "", " | ", " ").Replace(r.fields(t, "language")); got != want {
			t.Errorf("%s: got %s, want %s\n%s", args, got, want, r.stderr)
		}
	}
}

func TestTheCodingLineGivesTheEncoding(t *testing.T) {
	for src, want := range map[string]string{
		"# coding: latin-1\n'\xe9\xa4'":                   `"é¤"`,
		"#!/bin/a\r\n# -*- coding: Latin_9 -*-\r\n'\xa4'": `"€"`,
		"\n# vim: set fileencoding=cp1252 :\n'\x80'":      `"€"`,
		"# coding=iso-8859-1-unix\n'\x80'":                `"\u0080"`,
		"# coding: cp932\n'\x82\xa0'":                     `"あ"`,
		"# coding: utf8\n'é'":                             `"é"`,
		"a\n# coding: latin-1\n'é'":                       `"é"`,
		"#\n#\n# coding: latin-1\n'é'":                    `"é"`,
		"# coding: utf-8\n# coding: latin-1\n'é'":         `"é"`,
	} {
		literals(src, "decode", "--json", "--lang", "python", "-").expectFields(t, want, "value")
	}
	const koi = "# coding: koi8-r\n'\xc1'"
	literals(koi, "decode", "--json", "--lang", "python", "--encoding", "latin1", "-").expectFields(t, `"а"`, "value")
}

func TestACodingLineThatDoesNotHoldIsAnError(t *testing.T) {
	for _, name := range []string{"rot13", "utf-16"} {
		src := "# coding: " + name + "\n1"
		literals(src, "decode", "--lang", "python", "-").expectStderr(t, 2, name, "name one with --encoding")
		literals(src, "decode", "--json", "--lang", "python", "--encoding", "utf-8", "-").
			expectFields(t, `"1"`, "value")
	}
	literals("# coding: ascii\n'é'", "decode", "--lang", "python", "-").expectStderr(t, 1, "not valid us-ascii")
}

func TestReplaceKeepsADeclaredEncoding(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.py", "# coding: latin-1\n'\xe9a'\n")
	in(dir, "search", "--string", "a", "--replace", "€", "--write", "DIR/a.py").expectStderr(t, 1, "cannot hold €")
	in(dir, "search", "--string", "a", "--replace", "ü", "--write", "DIR/a.py")
	if got := fixture.Read(t, filepath.Join(dir, "a.py")); got != "# coding: latin-1\n'\xe9\xfc'\n" {
		t.Errorf("got %q", got)
	}
}

func TestSearchAcrossAdjacentStrings(t *testing.T) {
	const src = "a = ('local'\n 'host')\nb = 'localhost' '!'\nc = 'local', 'host'\n"
	find := func(args ...string) result {
		return literals(src, append([]string{"search", "--json", "--lang", "python", "-"}, args...)...)
	}
	find("--string", "localhost").expectFields(t, `1 "localhost" | 3 "localhost"`, "line", "value")
	find("--regex", "^localhost!$").expectFields(t, `"'localhost' '!'"`, "text")
	find("--regex", "^host").expectFields(t, "2 | 4", "line")
}

// expectNewLine checks what a search with some flags makes of one line.
func expectNewLine(t *testing.T, line, want string, flags ...string) {
	t.Helper()
	r := literals(line+"\n", append([]string{"search", "-"}, flags...)...)
	if r.status != 0 || !strings.Contains(r.stdout, "\n+"+want+"\n") {
		t.Errorf("%s: got %+v", line, r)
	}
}

func TestSeveralChangesAreProvedTogether(t *testing.T) {
	expectNewLine(t, "f(-1, 1)", "f(2.5, 2.5)", "--lang", "python", "--max", "1", "--replace", "2.5")
	expectNewLine(t, "a[0..4];", "a[(-5)..(-5)];", "--lang", "rust", "--min", "0", "--replace", "-5")
}

func TestReplaceAcrossAdjacentStrings(t *testing.T) {
	for _, c := range []struct{ src, regex, value, want string }{
		{`"a lo" 'cal' "host b" "localhost"`, "localhost", "x", `"a x" '' " b" "x"`},
		{`"a" "a"`, "aa", "b", `"b" ""`},
		{`"a" "" "b"`, "ab$", "${0}c", `"abc" "" ""`},
	} {
		expectNewLine(t, c.src, c.want, "--lang", "python", "--regex", c.regex, "--replace", c.value)
	}
	literals(`"local" "host"`, "search", "--lang", "python", "--regex", "^host", "--replace", "x", "-").
		expectStderr(t, 1, "-:1:9: error: this string matches alone")
	literals(`"a""b"`, "search", "--lang", "python", "--string", "a", "--replace", "", "-").
		expectStderr(t, 1, "the file is left alone")
}

func TestTheCountOfErrorsSaysThatFilesWereSkipped(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.js", "0xFF, 1_", "b.js", "1_")
	in(dir, "search", "--lang", "javascript", "--number", "255", "DIR").
		expectStderr(t, 0, "1 error in 1 file may hide matches, not counting files that were skipped")
	in(dir, "search", "--number", "255", "DIR/a.js").expectStderr(t, 0, "1 error in 1 file may hide matches; see")
}

func TestAQueryGetsNoValueFromAFalseNode(t *testing.T) {
	for language, c := range map[string]struct{ src, node string }{
		"python": {`f"{v:=10}", 0xA, -10`, "integer"},
		"rust":   {"(t.10, 0xA, -10);", "integer_literal"},
		"tsx":    {`[<a b="?c&d=10" />, 0xA, -10]`, "number"},
	} {
		query := "((" + c.node + ") @n (#value-in-range? @n -10 10))"
		literals(c.src, "search", "--json", "--lang", language, "--query", query, "-").
			expectFields(t, `"0xA" | "-10"`, "text")
	}
}

func TestConvertAmongOfficialLanguages(t *testing.T) {
	for _, c := range []struct{ from, to, text, want string }{
		{"python", "rust", `'\N{EM DASH}\0'`, `"—\0"`},
		{"rust", "javascript", "0xFFFF_FFFF_FFFF_FFFFu64", "18446744073709551615n"},
		{"rust", "rust", "0xFF_u8", "255_u8"},
		{"python", "python", "B'a'", `b"a"`},
		{"typescript", "python", "-0x10n", "-16"},
		{"go", "python", "2i", "2j"},
		{"json", "tsx", "null", "null"},
	} {
		literals(c.text, "convert", "--from", c.from, "--to", c.to).expect(t, 0, c.want+"\n")
	}
}
