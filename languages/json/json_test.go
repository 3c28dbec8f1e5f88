package json_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/languages/json"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func read(t *testing.T, src string) *literal.File {
	t.Helper()
	file, err := literal.Source(json.Language, []byte(src))
	if err != nil {
		t.Fatalf("%q: %v", src, err)
	}
	return file
}

// summary gives the value of each literal, and then the code of each diagnostic.
func summary(file *literal.File) string {
	var items []string
	for _, l := range file.Literals {
		items = append(items, l.String())
	}
	for _, d := range file.Diagnostics {
		items = append(items, string(d.Code))
	}
	return strings.Join(items, " ")
}

// expect checks each source through Source and through Tree.
func expect(t *testing.T, summaries map[string]string) {
	t.Helper()
	for src, want := range summaries {
		if got := summary(read(t, src)); got != want {
			t.Errorf("%q: got %s, want %s", src, got, want)
		}
		file, err := literal.Tree(json.Language, fixture.Parse(t, json.Language.Grammar(), src), []byte(src))
		if err != nil || summary(file) != want {
			t.Errorf("the tree of %q: got %v, %v, want %s", src, file, err, want)
		}
	}
}

func TestValues(t *testing.T) {
	expect(t, map[string]string{
		``:                               ``,
		`{"a": [true, false, null]}`:     `"a" true false null`,
		`[-0, -0.0, 1e+2, 1E-2]`:         `0 -0 100 0.01`,
		`123456789012345678901234567890`: `123456789012345678901234567890`,
		`"\ud83d\ude00\/\n\\"`:           `"😀/\n\\"`,
		`["/* 1 */", "// 2"]`:            `"/* 1 */" "// 2"`,
		`[1, /* "2" */ 3,] // 4`:         `1 3`,
		"{\"a\": 1,}\r\n{\"b\": 2}\r\n":  `"a" 1 "b" 2`,
		"\uFEFF[1]":                      `1`,
		"// a\r[2]\r3":                   `2 3`,
	})
}

func TestFaults(t *testing.T) {
	for _, number := range strings.Fields("017 1. .5 +1 0xFF 1_0 - 1e 1e+ 1.e2 1e5.5 --1 1-2 -Infinity") {
		expect(t, map[string]string{"[" + number + ", 7]": "7 malformed-number"})
	}
	expect(t, map[string]string{
		`"\x41" "\'"`:  "unknown-escape unknown-escape",
		`"\u12"`:       "invalid-escape",
		`"\ud800"`:     `"\xed\xa0\x80" lone-surrogate`,
		"\"a\tb\" 1":   "1 stray-character",
		"\"a\x00b\" 1": "1 stray-character",
		"[1,\x00 2]":   "1 2 stray-character",
		"\"\xff\" 1":   "1 invalid-utf8",
		"NaN 'a 1'":    "stray-character stray-character",
		"[\"a]\n1":     "1 unclosed-string",
		"[1 /* 2]":     "1 unclosed-comment",
		"[1}":          "1 unclosed-bracket",
		"1]":           "1 unopened-bracket",
	})
}

// With a parse, this takes time that is quadratic in the count.
func TestManyExponentsWithAPlus(t *testing.T) {
	const count = 100_000
	file := read(t, "["+strings.Repeat("1e+2,", count)+"]")
	if len(file.Literals) != count || len(file.Diagnostics) != 0 {
		t.Errorf("got %d literals and %d diagnostics", len(file.Literals), len(file.Diagnostics))
	}
}

func TestDeepNestIsRefused(t *testing.T) {
	file, err := literal.Source(json.Language, []byte("1 "+strings.Repeat("[", 200_000)+"2"))
	if !errors.Is(err, literal.ErrLimit) || summary(file) != "1 limit" {
		t.Errorf("got %v", err)
	}
}

func TestNodeReadsAllOfASplitNumber(t *testing.T) {
	const src = `[1e+2]`
	numbers := 0
	for node := range literal.Nodes(fixture.Parse(t, json.Language.Grammar(), src)) {
		if l, err := literal.Node(json.Language, node, []byte(src)); err == nil {
			numbers++
			if l.Source != "1e+2" || l.String() != "100" {
				t.Errorf("got %s for %s", l, l.Source)
			}
		}
	}
	if numbers == 0 {
		t.Error("no node has a value")
	}
}

func replace(src string, old literal.Literal, value any) (string, error) {
	edits, err := encode.Replace(json.Language, []byte(src), []encode.Replacement{{Literal: old, Value: value}})
	return string(encode.Apply([]byte(src), edits)), err
}

func TestReplace(t *testing.T) {
	for _, row := range []struct {
		src   string
		value any
		want  string
	}{
		{`[1, 2,] // 1`, -5, `[-5, 2,] // 1`},
		{`[1e+2]`, 5, `[5e0]`},
		{`{"a": 1}`, "\"é\t\x01", `{"\"é\t\u0001": 1}`},
		{`[null]`, true, `[true]`},
		{`[false]`, nil, `[null]`},
	} {
		if got, err := replace(row.src, read(t, row.src).Literals[0], row.value); err != nil || got != row.want {
			t.Errorf("%s: got %s, %v, want %s", row.src, got, err, row.want)
		}
	}
	if got, err := replace(`"a"`, read(t, `"a"`).Literals[0], "\xff"); err == nil {
		t.Errorf("a text that is not UTF-8 was written as %s", got)
	}
}

func TestDeepNestHasNoTree(t *testing.T) {
	document, _ := literal.NewDocument(json.Language, []byte(strings.Repeat("[", 200_000)))
	defer document.Close()
	if _, err := document.Tree(); !errors.Is(err, literal.ErrLimit) || summary(document.File()) != "limit" {
		t.Errorf("got %v and %s", err, summary(document.File()))
	}
}

func TestBracketsInAStringAreNoNest(t *testing.T) {
	if file := read(t, `"`+strings.Repeat("[", 200_000)+`" 1`); len(file.Literals) != 2 {
		t.Errorf("got %d literals", len(file.Literals))
	}
}
