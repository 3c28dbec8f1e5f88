package javascript_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/javascript"
)

func TestNumbers(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`[0XF_F, 0o377, 0b1n, 1_0, 9007199254740993]`, `255 | 255 | 1 | 10 | 9007199254740993`},
		{`[1., .5, 1.e2, a?.5:1]`, `f:1 | f:0.5 | f:100 | f:0.5 | 1`},
		{`[0377, 089, 08.5, 09e1_0, 07.toString()]`, `255 | 89 | f:8.5 | f:90000000000 | 7`},
		{`[0_1, 7]`, `7 | error malformed-number «0_1»`},
		{`[08_1, 7]`, `7 | error malformed-number «08_1»`},
		{`[1_, 7]`, `7 | error malformed-number «1_»`},
		{`[1__0, 7]`, `7 | error malformed-number «1__0»`},
		{`[01n, 7]`, `7 | error malformed-number «01n»`},
		{`[1.5n, 7]`, `7 | error malformed-number «1.5n»`},
		{`[07.5, 7]`, `7 | error malformed-number «07.5»`},
		{`[3in, 7]`, `7 | error malformed-number «3in»`},
		{`[0x, 7]`, `7 | error malformed-number «0x»`},
		{`[1.toString, 7]`, `7 | error malformed-number «1.toString»`},
	})
}

func TestSigns(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`f(-1, a -2, a++ -3, - 4, +5, -6n, -7..toFixed())`, `-1 | 2 | 3 | 4 | 5 | -6 | f:7`},
		{"if (a) -1; f(a)\n-2; {}-3; x = typeof -4", `-1 | 2 | -3 | -4`},
	})
}

func TestStrings(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`"\0\101\400\8\d\x41\u{0041}\'"`, `"\x00A 08dAA'"`},
		{"\"a\\\r\nb\\\u2028c\"", `"abc"`},
		{"[\"\\ud83d\\u{de00}\", \"\\ud83d\\\n\\ude00\"]", `"😀" | "😀"`},
		{`"\ud800"`, `"\xed\xa0\x80" | warning lone-surrogate «\ud800»`},
		{"#!a \"b\n1 // \"c\"\u20282; /* 3 */ <!-- 4\n--> 5", `1 | 2`},
	})
}

func TestTemplates(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{"`a\r\nb\r$\\${`", `"a\nb\n$${"`},
		{"`a${`b${\"}\"}`}${{k: 1}.k}`", "t:\"a\" {`b${\"}\"}`} {{k: 1}.k} | t:\"b}\" | \"}\" | 1"},
		{"`${ 0x10 }`, `${9007199254740993}`", `t:"16" | 16 | t:{9007199254740993} | 9007199254740993`},
		{"tag`a${\"b\"}`, String.raw`\\n`", `t:"a" {"b"} | "b" | "\n"`},
		{"tag`\\unicode${1}`, tag`\\01`, 2", `1 | 2`},
	})
}

func TestRegularExpressionsAreNoLiterals(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`x = /"1[/]2/g, a / 3 / 4, b[0] / 5 / 6, c++ / 7 / 8`, `3 | 4 | 0 | 5 | 6 | 7 | 8`},
		{`if (a) /1'/.test(b); f(a) / 2 / 3`, `2 | 3`},
		{`{} /1'/.test(b); {} /1'/.exec(b); x = {} / 2 / 3`, `2 | 3`},
		{"a\n/ 1 / 2; a.return / 3 / 4; of / 5 / 6", `1 | 2 | 3 | 4 | 5 | 6`},
		{`function* f() { yield /1'/; for (a of /2'/) return /3'/ }`, ``},
	})
}

func TestWordsThatAreNames(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`a.true, a?.null, {true: 1, b: false, null() {}}`, `1 | false`},
		{`x = {a: b ? true : null, get false() {}, *true() {}}`, `true | null`},
		{`class A { #true; null = 1; static false } { true; f(a, null) }`, `1 | true | null`},
		{`[NaN, undefined, $true, true$, \u{61}true]`, ``},
	})
}

func TestJSX(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`<a b="\n&lt;&#65;&#x41;&apos;" c='"'>1 "d" it's {2}</a>`, `"\\n<AA'" | "\"" | 2`},
		{"<a b=\"&check; &copy=3 &#xD83D;&#xDE00;\" class=\"c\n d\" />", `"&check; &copy=3 😀" | "c\n d"`},
		{`<><a.b c:d=<e f="g"/> {...{h: 1}} /* 2 */ true /></>`, `"g" | 1`},
		{"a < 1 > 2; a <<3; {} <b>4</b>; c\n<d>5", `1 | 2 | 3 | 5`},
	})
}

func TestAFaultLosesNothingElse(t *testing.T) {
	scantest.CheckRows(t, javascript.Language, []decodetest.Row{
		{`"\x4"; "\u{110000}"; 1`, `1 | error invalid-escape «\x4» | error invalid-escape «\u{110000}»`},
		{"`\\01`; 1", `1 | error invalid-escape «\0»`},
		{"f(\"a);\nx = \"b\"", `"b" | error unclosed-string «"»`},
		{"x = /a;\n1", `1 | error unclosed-string «/»`},
		{"1; `a${b", `1 | error unclosed-interpolation «${»`},
		{"`${f(1}`; 2", `1 | 2 | error unclosed-bracket «(»`},
		{`x = <a><b></a>; 1`, `1 | error unclosed-bracket «<»`},
		{`{ x = <a> } 1`, `1 | error unclosed-bracket «<»`},
		{"x = <a b=\"c />;\n1", `1 | error unclosed-string «"»`},
	})
}

func TestMessagesGiveTheCause(t *testing.T) {
	decodetest.CheckMessages(t, javascript.Language, []decodetest.Row{
		{`1.5n`, `a BigInt has no point`},
		{`01n`, `write 0o`},
		{`x = <a>`, `end it with </a>`},
	})
}

var pieces = []string{
	`"`, `'`, "`", `${`, `}`, `{`, `\`, `\u{`, `\x4`, `\0`, "\n", "\r", `//`, `/*`, `*/`, `/`, `[`, `(`, `)`,
	`<a`, `</a>`, `>`, ` b=`, `&`, `-`, `0`, `1`, `.`, `n`, `_`, `:`, ` `, `"a"`, `é`, `true`, `if`, `,`,
}

func FuzzJavaScript(f *testing.F) { scantest.Fuzz(f, javascript.Language, pieces) }
