package main

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// replaceIn writes a file, and replaces in it.
func replaceIn(t *testing.T, name, src string, flags ...string) (r result, after string) {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), name, src)
	r = in(dir, append([]string{"search", "--write", "DIR/" + name}, flags...)...)
	return r, fixture.Read(t, filepath.Join(dir, name))
}

func TestASignGetsBracketsInAFenceToo(t *testing.T) {
	const fences = "```go\nx := a-2\n```\n```epsil\ny = a*2\n```\n"
	r, got := replaceIn(t, "a.md", fences, "--number", "2", "--replace", "-5")
	if want := strings.ReplaceAll(fences, "2", "(-5)"); r.status != 0 || got != want {
		t.Errorf("got %q, %v; want %q", got, r, want)
	}
}

func TestAGroupThatTheRegexLacksIsRefused(t *testing.T) {
	replace := func(template string) (result, string) {
		return replaceIn(t, "a.bqn", `"report.csv"`, "--regex", `(\w+)\.(?P<end>csv)`, "--replace", template)
	}
	for template, advice := range map[string]string{
		"$1_old.csv": "${1}_old",
		"$end2":      "${end}2",
		"$0é":        "${0}é",
		"$3":         "$$3",
		"${name}":    "$${name}",
		"$$$HOME":    "$$HOME",
	} {
		r, _ := replace(template)
		r.expectStderr(t, 2, "no group", "write "+advice)
	}
	if r, got := replace("${1}_old.$end $$x $"); got != `"report_old.csv $x $"` {
		t.Errorf("got %q, %v", got, r)
	}
}

func TestAnIntegerWithALeadingZero(t *testing.T) {
	for value, advice := range map[string]string{
		"0600":  "write 0o600 for octal, or 600 for decimal",
		"-0_17": "write -0o17 for octal, or -17 for decimal",
		"089":   "write 89",
	} {
		r, _ := replaceIn(t, "a.go", "f(0644)", "--number", "0o644", "--replace", value)
		r.expectStderr(t, 2, advice)
	}
	for value, want := range map[string]string{"0o600": "f(0600)", "0": "f(00)", "0.5": "f(0.5)"} {
		if r, got := replaceIn(t, "a.go", "f(0644)", "--number", "0o644", "--replace", value); got != want {
			t.Errorf("got %q, %v; want %q", got, r, want)
		}
	}
	for _, flag := range []string{"--number", "--min", "--max"} {
		literals("644", "search", flag, "0644", "--lang", "go", "-").expectStderr(t, 0, flag+" 0644", "0o644")
	}
}

func TestATemplateIsReplacedAsOneTextOrRefused(t *testing.T) {
	sources := []string{
		`"\("example.org")/api"`, `"v\("1")/api"`, `"a\("1\("a1")")\(1)\("")\("1a")"`, `"\("a")\("a")"`, `"\( "a" )1"`,
	}
	made := 0
	for _, src := range sources {
		old, _ := decode.Text(decode.Epsil, src)
		text, _ := old.Text()
		for _, expression := range []string{`^`, `$`, `\B1`, `\b`, `a`, `^1`, `a$`, `a*`, `.`, `1.`, `(?:)`} {
			r, after := replaceIn(t, "a.epsil", src, "--regex", expression, "--replace", "<$0>")
			l, _ := decode.Text(decode.Epsil, after)
			got, _ := l.Text()
			want := regexp.MustCompile(expression).ReplaceAllString(text, "<$0>")
			isRefused := after == src && strings.Contains(r.stderr, "not-replaced")
			if !isRefused && (got != want || after == src && r.status == 0) {
				t.Errorf("%s in %s: got %s, %v; want the text %q", expression, src, after, r, want)
			}
			if after != src {
				made++
			}
		}
	}
	if made < 25 {
		t.Errorf("only %d replacements were made", made)
	}
}

func TestOnlyWhatTheNamedEncodingHasIsWritten(t *testing.T) {
	for _, c := range []struct{ narrow, wide, text string }{
		{"us-ascii", "iso-8859-1", "é"},
		{"ASCII", "latin1", "é"},
		{"iso-8859-1", "windows-1252", "€"},
		{"latin1", "cp1252", "“"},
		{"iso-8859-9", "windows-1254", "€"},
		{"tis-620", "windows-874", "€"},
		{"gb2312", "gbk", "語"},
		{"euc-kr", "windows-949", "똠"},
		{"shift_jis", "windows-31j", "①"},
		{"euc-jp", "utf-8", "①"},
	} {
		r, _ := replaceIn(t, "a.bqn", `"a"`, "--string", "a", "--replace", c.text, "--encoding", c.narrow)
		r.expectStderr(t, 1, c.narrow+" cannot hold "+c.text)
		r, _ = replaceIn(t, "a.bqn", `"a"`, "--string", "a", "--replace", c.text, "--encoding", c.wide)
		if r.status != 0 {
			t.Errorf("%s in %s: got %v", c.text, c.wide, r)
		}
	}
}
