package cortexfamily_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/cortex"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
)

func inBothDialects(t *testing.T, rows []decodetest.Row) {
	t.Helper()
	decodetest.CheckRows(t, cortex.Language, rows)
	decodetest.CheckRows(t, epsil.Language, rows)
}

func TestCortexNumbers(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{"42, 0b1_01, 0xfF, 007, 1__0_, -0", "42 | 5 | 255 | 7 | 10 | 0"},
		{"１2, 0x１ｆ, 0b１０, １.５e２", "12 | 31 | 2 | f:150"},
		{"18446744073709551616, 0x1_0000_0000_0000_0000", "18446744073709551616 | 18446744073709551616"},
		{"+03.14_15, 7., 7.e1, 2.5E-2, -0.0", "f:3.1415 | f:7 | f:70 | f:0.025 | f:-0"},
		{"0xFp2, 0x1.8P-1, 0x.4p2", "f:60 | f:0.75 | f:1"},
		{"NaN, Infinity, -oo, +∞, oops", "f:NaN | f:Infinity | f:-Infinity | f:Infinity"},
		{"1..5, .5, 2x, 4e+y, 7.y", "1 | 5 | 5 | 2 | 4 | f:7"},
		{"true, false, True, true1", "true | false"},
		{"0b102, 0x, 3", "3 | error malformed-number «0b102» | error malformed-number «0x»"},
		{"3e1_0", "f:30 | warning malformed-number «_0»"},
		{"\uFEFF12", "12"},
	})
}

func TestCortexSigns(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{"f(-1, (-2), a*-3, x=-4); return -5", "-1 | -2 | -3 | -4 | -5"},
		{"a -1, f(x)-2, 3-4, a - 5, - 6, a /* */ -7", "1 | 2 | 3 | 4 | 5 | 6 | 7"},
		{"a\n-1", "-1"},
		{"a -oo, a * -oo, a.end -1", "f:Infinity | f:-Infinity | 1"},
	})
	decodetest.CheckRows(t, cortex.Language, []decodetest.Row{{"until -1", "-1"}})
	decodetest.CheckRows(t, epsil.Language, []decodetest.Row{{"until -1", "1"}})
}

func TestReservedWordsCannotBeBound(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{"if = 1", "1 | error reserved-word «if»"},
		{"let while = 1", "1 | error reserved-word «while»"},
		{"`if` = 1", `s:"if" | 1`},
		{"a.new = 1", "1"},
	})
	for _, src := range []string{"new(x) = 1", "f(new = 1)", "new: integer = 1"} {
		decodetest.CheckRows(t, cortex.Language, []decodetest.Row{{src, "1 | error reserved-word «new»"}})
		decodetest.CheckRows(t, epsil.Language, []decodetest.Row{{src, "1"}})
	}
}

func TestCortexStrings(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{`"\0\\\'\"\t\n\r", ""`, `"\x00\\'\"\t\n\r" | ""`},
		{`"\u00611\u{1F600}\u００４Ａ"`, `"a1😀J"`},
		{"\"A\u030a\x00\"", "\"A\u030a\\x00\""},
		{`"// x", "\t// x", " /* "`, `"// x" | "\t// x" | " /* "`},
		{`#"a\n"b"#, ##"a"#b"##, #"""#, #""#`, `"a\\n\"b" | "a\"#b" | "\"" | ""`},
		{`"1 2 \(3)", "a\("b\(-1)")"`, `t:"1 2 3" | 3 | t:"ab-1" | t:"b-1" | -1`},
		{`"a\(1 + 2)b\(":)")\()"`, `t:"a" {1 + 2} "b" {":)"} {} | 1 | 2 | ":)"`},
		{`"\(1.5)"`, `t:{1.5} | f:1.5`},
		{`"a\qb", 2`, `2 | error unknown-escape «\q»`},
		{
			`"\u{D800}", "\u{110000}", "\u06"`,
			`error invalid-escape «\u{D800}» | error invalid-escape «\u{110000}» | error invalid-escape «\u06»`,
		},
		{"a = \"x\nb = 0xFp2\nc = \"y\"", `f:60 | "y" | error unclosed-string «"»`},
		{"\"x\u20281", `1 | error unclosed-string «"»`},
		{`##"a"#`, `error unclosed-string «##"»`},
		{"\"a\\(f(1\n2", `1 | 2 | error unclosed-interpolation «\(»`},
		{`"a\(1 \ 2)"`, `1 | 2 | error stray-character «\»`},
	})
}

func TestRawStringsCountEveryHash(t *testing.T) {
	for _, n := range []int{255, 256, 257, 65537} {
		hashes := strings.Repeat("#", n)
		inBothDialects(t, []decodetest.Row{{hashes + `"a"#b"` + hashes, `"a\"#b"`}})
	}
}

func TestMultilineStrings(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{"\"\"\"\n  a\n    b\n  \"\"\"", `"a\n  b"`},
		{"\"\"\"\n\"\"\", \"\"\" \n\n\na\n\n\"\"\"", `"" | "\n\na\n"`},
		{"\"\"\"\r\n\ta\r\tb\u2028\tc\n\t\"\"\"", `"a\nb\nc"`},
		{"\"\"\"\n a \\ \t\n  b\\\\\n c\\\n \"\"\"", `"a  b\\\nc"`},
		{"\"\"\"\n \"a\" \\\"\"\"\n \"\"\"", `"\"a\" \"\"\""`},
		{"\"\"\"\n  \\(x) a\n   \\(7)\n  \"\"\"", `t:{x} " a\n " {7} | 7`},
		{"\"\"\"\n  a\n b\n c\n  \"\"\", 2", "2 | error short-margin « »"},
		{"\"\"\"\n\\ta\n\t\"\"\"", `error short-margin «\»`},
		{"1, \"\"\"\na\n", `1 | error unclosed-string «"""»`},
		{"\"\"\"\n\\(1\n\"\"\", 2", `1 | 2 | error unclosed-interpolation «\(»`},
	})
}

func TestWhereTheDialectsDiffer(t *testing.T) {
	for _, c := range []struct{ src, cortex, epsil string }{
		{`"\s\b"`, `error other-dialect «\s» | error other-dialect «\b»`, `" \b"`},
		{`"\u{}"`, `"\x00"`, `error invalid-escape «\u{}»`},
		{"\"a \\ \nb\"", `"a b"`, "error other-dialect «\\ \n»"},
		{"0XF", "error other-dialect «0XF»", "15"},
		{"0b1.1e1", "error other-dialect «0b1.1e1»", "f:15"},
		{"0x1.8", "error other-dialect «0x1.8»", "f:1.5"},
		{"1.5p-1", "error other-dialect «1.5p-1»", "f:0.75"},
		{"\"\"\" \\q\na\n\"\"\"", `"a"`, `error other-dialect « \q»`},
		{
			"\"\"\"\na\"\"\"\"b\n\"\"\"",
			`"a\"\"\"\"b" | warning misplaced-quotes «""""»`, `error misplaced-quotes «""""»`,
		},
		{"\"\"\"\n \n   \n  a\n  \"\"\"", `"\n \na"`, `" \n   \na"`},
		{"`a b`", `s:"a b"`, "error invalid-symbol « »"},
		{"`\\u0071`", `s:"q"`, `error other-dialect «\u0071»`},
		{"`9z`", `s:"9z"`, "error invalid-symbol «9»"},
		{"new = 1", "1 | error reserved-word «new»", "1"},
		{"let set(x) := 1", "1 | error reserved-word «set»", "1"},
		{"if = 1", "1 | error reserved-word «if»", "1 | error reserved-word «if»"},
		{"oo², x²3", "", "f:Infinity | 3"},
	} {
		decodetest.CheckRows(t, cortex.Language, []decodetest.Row{{c.src, c.cortex}})
		decodetest.CheckRows(t, epsil.Language, []decodetest.Row{{c.src, c.epsil}})
	}
}

func TestSymbols(t *testing.T) {
	marks := strings.Repeat("\u0316", 40)
	inBothDialects(t, []decodetest.Row{
		{"`\u212b`, `A\u030a`, `for`, `🌍`", `s:"Å" | s:"Å" | s:"for" | s:"🌍"`},
		{"`A" + marks + "\u030a`", `s:"Å` + marks + `"`},
		{"``", "error invalid-symbol «``»"},
		{"`a\n1", "1 | error unclosed-string «`»"},
	})
}

func TestCortexAroundLiterals(t *testing.T) {
	inBothDialects(t, []decodetest.Row{
		{"[1, -oo,\n [a + b], /* c */ 2,]", "[1, -Infinity, [{a + b}], 2] | 1 | f:-Infinity | [{a + b}] | 2"},
		{"x[3]", "3"},
		{"#!/x 1\n/* 2 /* \"3\" */ */ 4 +// 5\n$6 \\$ 7$ #line", "4"},
		{"1 /* 2", "1 | error unclosed-comment «/*»"},
		{"$ 1\n2", "2 | error unclosed-string «$»"},
		{"{ f(1 } 2", "1 | 2 | error unclosed-bracket «(»"},
		{"[a, = b]", "[{a}, {= b}]"},
		{"[1, 2)", "1 | 2 | error unclosed-bracket «[»"},
		{"{ 1 ) 2 }", "1 | 2 | error unopened-bracket «)»"},
		{"1 @@' 2", "1 | 2 | error stray-character «@@'»"},
		{"\"caf\xe9\", 1 \xff\n2", "1 | 2 | error invalid-utf8 «\xe9»"},
	})
}
