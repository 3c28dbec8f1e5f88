package python_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/python"
)

func TestNumbers(t *testing.T) {
	scantest.CheckRows(t, python.Language, []decodetest.Row{
		{`[0xF_F, 0O377, 0b_1, 00, 1_0]`, `255 | 255 | 1 | 0 | 10`},
		{`[1., .5, 09e1, 1_0.0_1E-1, 2j, 017J]`, `f:1 | f:0.5 | f:90 | f:1.001 | 0+2i | 0+17i`},
		{`x = 1if y else 0x1for z in 2..real`, `1 | 31 | f:2`},
		{`[017, 7]`, `7 | error malformed-number «017»`},
		{`[10L, 7]`, `7 | error malformed-number «10L»`},
		{`[1_, 7]`, `7 | error malformed-number «1_»`},
		{`[1__0, 7]`, `7 | error malformed-number «1__0»`},
		{`[1_.5, 7]`, `7 | error malformed-number «1_.5»`},
		{`[0x, 7]`, `7 | error malformed-number «0x»`},
		{`[0b12, 7]`, `7 | error malformed-number «0b12»`},
		{`[0o8, 7]`, `7 | error malformed-number «0o8»`},
		{`[1e, 7]`, `7 | error malformed-number «1e»`},
		{`[1x, 7]`, `7 | error malformed-number «1x»`},
		{`[0x1j, 7]`, `7 | error malformed-number «0x1j»`},
	})
}

func TestSigns(t *testing.T) {
	scantest.CheckRows(t, python.Language, []decodetest.Row{
		{`f(-1, a -2, a - 3, +4, --5, -6j, x[-7])`, `-1 | 2 | 3 | 4 | -5 | 0-6i | -7`},
		{`x = -2 ** 3, -1.5.hex(), 2 ** -4, True -5`, `2 | 3 | f:1.5 | 2 | -4 | true | 5`},
		{"a\n-1\n[b]\n(c # d\n -2)", `-1 | 2`},
		{"match v:\n  case -1 | -2: return -3\ny = match -4", `-1 | -2 | -3 | 4`},
	})
}

func TestStrings(t *testing.T) {
	scantest.CheckRows(t, python.Language, []decodetest.Row{
		{`"\a\101\x41\u00e9\U0001F600\'"`, `"\aAAé😀'"`},
		{`[b"\xff\377", "\xff\377", rb"\x00", R'\'', u""]`, `"\xff\xff" | "ÿÿ" | "\\x00" | "\\'" | ""`},
		{"\"\"\"a\"b\r\nc\\\r\nd\re\"\"\"", `"a\"b\ncd\ne"`},
		{"r\"a\\\r\nb\"", `"a\\\nb"`},
		{`"\N{em dash}\N{NBSP}\N{LINE FEED}"`, `"—\u00a0\n"`},
		{`"\N{HANGUL SYLLABLE HIH}\N{CJK UNIFIED IDEOGRAPH-4E00}"`, `"힣一"`},
		{"\uFEFF\"a\" 'b' # \"c\"\nNone, False", `"a" | "b" | null | false`},
		{`"\d", b"\u0041"`, `"\\d" | "\\u0041" | warning unknown-escape «\d» | warning unknown-escape «\u»`},
		{`b"\777"`, `"\xff" | warning invalid-escape «\777»`},
		{
			`"\ud83d\ude00"`,
			`"\xed\xa0\xbd\xed\xb8\x80" | warning lone-surrogate «\ud83d» | warning lone-surrogate «\ude00»`,
		},
	})
}

func TestTemplates(t *testing.T) {
	scantest.CheckRows(t, python.Language, []decodetest.Row{
		{`f"{{a}}{b}", f"{{}}", t"{c}"`, `t:"{a}" {b} | "{}" | t:{c}`},
		{`f"{v:=f'{-1}'}"`, `t:{v:=f'{-1}'} | -1`},
		{`f"a{x=:>9}b{v:=10}"`, `t:"a" {x=:>9} "b" {v:=10}`},
		{`f"{x!r:{1}.{2}f} {(y:=3)} {z[4:5]}"`, `t:{x!r:{1}.{2}f} " " {(y:=3)} " " {z[4:5]} | 1 | 2 | 3 | 4 | 5`},
		{`rf"\{a}", f"\N{DIGIT ONE}{b}"`, `t:"\\" {a} | t:"1" {b}`},
		{`f"a{ "b" }{0x10}"`, `t:"ab16" | "b" | 16`},
		{`f"{1:03}", f"{'a'!r}", f"{b'a'}"`, `t:{1:03} | 1 | t:{'a'!r} | "a" | t:{b'a'} | "a"`},
	})
}

func TestAFaultLosesNothingElse(t *testing.T) {
	scantest.CheckRows(t, python.Language, []decodetest.Row{
		{`"\x4", "\U00110000", 1`, `1 | error invalid-escape «\x4» | error invalid-escape «\U00110000»`},
		{`"\N{NO}", "\N", 1`, `1 | error invalid-escape «\N{NO}» | error invalid-escape «\N»`},
		{`b"é", f"a}", 1`, `1 | error stray-character «é» | error stray-character «}»`},
		{"f(\"a)\nx = \"b\"", `"b" | error unclosed-string «"»`},
		{"1, \"\"\"a\n2", `1 | error unclosed-string «"""»`},
		{"print(f\"{a\")\nx = \"b\"", `"b" | error unclosed-interpolation «{»`},
		{`f"{a:>9" + "b"`, `"b" | error unclosed-interpolation «{»`},
		{`f"{g(1}", 2`, `1 | 2 | error unclosed-bracket «(»`},
		{`[(1], 2)`, `1 | 2 | error unclosed-bracket «(» | error unopened-bracket «)»`},
	})
}

func TestMessagesGiveTheCause(t *testing.T) {
	decodetest.CheckMessages(t, python.Language, []decodetest.Row{
		{`017`, `write 0o`},
		{`10L`, `since Python 3`},
		{`1e`, `exponent has no digits`},
		{`b"é"`, `write \xC3\xA9`},
		{`f"}"`, `write }}`},
	})
}

var pieces = []string{
	`"`, `'`, `"""`, `f"`, `rb"`, `t'`, `{`, `}`, `{{`, `:`, `!r`, `\`, `\N{`, `\x4`, "\n", "\r", `#`, `(`,
	`)`, `-`, `0x`, `1`, `.`, `e`, `_`, `j`, ` `, `"a"`, `é`, `if`, `True`,
}

func FuzzPython(f *testing.F) { scantest.Fuzz(f, python.Language, pieces) }
