package lsp

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func TestHoverInOfficialLanguages(t *testing.T) {
	for _, c := range []struct{ uri, src, want string }{
		{"a.py", `x = "\N{EM| DASH}"`, "This escape is U+2014 EM DASH"},
		{"a.rs", "f(25|5u8);", "0b11111111"},
		{"a.jsx", `<a b="|&lt;" />`, "1 code point"},
		{"a.ts", "x = |0o17n", "decimal  15"},
	} {
		if _, result := ask(t, "textDocument/hover", c.uri, c.src); !bytes.Contains(result, []byte(c.want)) {
			t.Errorf("%s: got %s", c.src, result)
		}
	}
}

func TestRewritesKeepTheTypeAndThePlace(t *testing.T) {
	for _, c := range []struct {
		uri, src string
		want     []string
	}{
		{"a.rs", "f(|15u8);", []string{"0xFu8", "0o17u8", "0b1111u8"}},
		{"a.ts", "f(|0x3n);", []string{"3n", "0o3n", "0b11n"}},
		{"a.py", "f(|b'a')", []string{`b"a"`, `rb"a"`, `b"""a"""`}},
		{"a.js", "import a from |'b'", []string{`"b"`}},
		{"a.tsx", `<a b=|'"\' />`, []string{`"&quot;\"`}},
		{"a.js", "css|`a`", nil},
	} {
		_, doc := openDocument(t, "", c.uri, unmarked(c.src))
		var got []string
		at := strings.Index(c.src, "|")
		for _, a := range doc.actions(decode.Range{Start: at, End: at}, nil) {
			got = append(got, a.text)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}
