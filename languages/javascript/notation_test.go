package javascript_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/javascript"
)

func TestReplaceNumbers(t *testing.T) {
	scantest.CheckReplacements(t, javascript.Language, []scantest.Replacement{
		{`x = 0xffn`, `0xffn`, 4096, `x = 0x1000n`},
		{`x = 1n`, `1n`, 2.5, `refused: in a BigInt`},
		{`x = 1`, `1`, 1<<53 + 1, `refused: it would be rounded`},
		{`x = 0377`, `0377`, 8, `x = 010`},
		{`x = a-1`, `1`, -5, `x = a-(-5)`},
		{`x = 2 ** a`, `2`, -5, `x = (-5) ** a`},
		{`x = {1: a}`, `1`, -5, `refused: name of a member`},
		{`class A extends 1 {}`, `1`, -5, `refused: the base of a class`},
		{`class A extends /* b */ 1 {}`, `1`, -5, `refused: the base of a class`},
		{`class A extends 1 {}`, `1`, 5, `class A extends 5 {}`},
		{`class A extends f(1) {}`, `1`, -5, `class A extends f(-5) {}`},
		{`class A { 1() {} }`, `1`, -5, `refused: in this place`},
		{"a\n1", `1`, -5, `refused: in this place`},
	})
}

func TestReplaceTexts(t *testing.T) {
	scantest.CheckReplacements(t, javascript.Language, []scantest.Replacement{
		{`x = '\x61b'`, `'\x61b'`, "a'\"\n", `x = '\x61\'"\n'`},
		{"x = `a`", "`a`", "`${b}", "x = `\\`\\${b}`"},
		{"x = `a{`", "`a{`", `${`, "x = `\\${`"},
		{`<a b="&lt;c" />`, `"&lt;c"`, "<\"&\\\n", `<a b="&lt;&quot;&amp;\&#xA;" />`},
		{"css`a`", "`a`", `b`, `refused: its tag sees`},
		{"css`${\"a\"}`", `"a"`, `b`, "css`${\"b\"}`"},
		{`x = "a\nb"`, `"a\nb"`, encode.Options{Form: encode.Multiline}, "x = `a\nb`"},
		{
			`import a from "b"`,
			`"b"`,
			encode.Options{Form: encode.Multiline},
			`refused: would not be parsed as it is now`,
		},
		{`"use strict"`, `"use strict"`, encode.Options{Form: encode.Multiline}, `refused: directive`},
		{`<a b="c" />`, `"c"`, encode.Options{Form: encode.Multiline}, `refused: attribute`},
	})
}

func TestWrite(t *testing.T) {
	scantest.CheckSpellings(t, javascript.Language, []scantest.Spelling{
		{nil, "", `null`},
		{1<<53 + 1, "", `9007199254740993n`},
		{"\u2028\u00001", "", `"\u2028\x001"`},
		{"\xff", "", `refused: javascript cannot hold`},
		{`a`, encode.Raw, `refused: no such form`},
	})
}
