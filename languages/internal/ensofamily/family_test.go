package ensofamily_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso2020"
)

func inBothEnsos(t *testing.T, rows []decodetest.Row) {
	t.Helper()
	decodetest.CheckRows(t, enso.Language, rows)
	decodetest.CheckRows(t, enso2020.Language, rows)
}

func TestEnsoNumbers(t *testing.T) {
	inBothEnsos(t, []decodetest.Row{
		{"f 010 00.50 36893488147419103232", "10 | f:0.5 | 36893488147419103232"},
		{"1.up_to 2.5.abs 4.5.6", "1 | f:2.5 | f:4.5 | 6"},
		{"f (g -1) (a=-2) (8-3) (8 - 4) (a*-5)", "-1 | -2 | 8 | 3 | 8 | 4 | 5"},
		{"remove self at=-1 = f start=-2 x:T=-3 (by=-4) (y-> -5) a.b-6 . c-7", "-1 | -2 | -3 | -4 | -5 | 6 | 7"},
		{"f -1.abs -2^3 (>-4) a==-5", "-1 | -2 | 3 | 4 | -5"},
		{"f 4e2 1_000 17_1 8_18 16_ 16_FF 3_0_0 1.5_0 2",
			"2 | error malformed-number «4e2» | error malformed-number «1_000» | " +
				"error malformed-number «17_1» | error malformed-number «8_18» | error malformed-number «16_» | " +
				"error malformed-number «16_FF» | error malformed-number «3_0_0» | error malformed-number «1.5_0»"},
		{"f True Boolean.True ..False . True True_", "true"},
	})
}

func TestEnsoText(t *testing.T) {
	inBothEnsos(t, []decodetest.Row{
		{`'\0\a\b\e\f\n\r\t\v\\\"\'\` + "`" + `\012'`, `"\x00\a\b\x1b\f\n\r\t\v\\\"'` + "`" + `\x0012"`},
		{`'\xe9\x9\u20ACa\u{1F40D}\u{41\U41'`, `"é\t€a🐍AA"`},
		{
			`f '\uD83D\uDC0D' '\uDC0D\uD83D'`,
			`"🐍" | "\xed\xb0\x8d\xed\xa0\xbd" | warning lone-surrogate «\uDC0D» | warning lone-surrogate «\uD83D»`,
		},
		{
			`f '\q' '\x' '\U110000'`,
			`error unknown-escape «\q» | error invalid-escape «\x» | error invalid-escape «\U110000»`,
		},
		{"f '# x' '' h'c'", `"# x" | ""`},
		{"'a`f \"b\" (1)`c``'", `t:"a" {f "b" (1)} "c" {} | "b" | 1`},
		{"'a`'b`1`'`'", `t:"ab1" | t:"b1" | 1`},
		{"v = f ('a)\nw = 2", `2 | error unclosed-string «'»`},
		{"v = 'a`b'\nw = 2", "2 | error unclosed-interpolation «`»"},
	})
}

func TestEnsoBlocks(t *testing.T) {
	inBothEnsos(t, []decodetest.Row{
		{"v = '''\n    a\n      b\n\n    c\\t\n\n\nw = 1", `"a\n  b\n\nc\t" | 1`},
		{"v = \"\"\"\nw = 1", `"" | 1`},
		{"v = \"\"\"a\"\"\"\n    b", `"a\"\"\"\nb"`},
		{"v = '''\n\n\ta `1`\n\t\t`x`\n# 2", `t:"\na " {1} "\n\t" {x} | 1`},
		{"\uFEFF  v = '''\n      a\n  2", `"a" | 2`},
		{"[1,\n    '''\n        a\n    , 2]", `[1, "a", 2] | 1 | "a" | 2`},
		{"v = \"\"\"\"\n    a", `error misplaced-quotes «""""»`},
	})
	for _, c := range []struct{ src, today, of2020 string }{
		{"v = '''\n      a\n    1\nw", `"a\n1"`, `"a" | 1`},
		{"v = '''\n  a\n    b\n      c", `"a\nb\n  c"`, `"a\n  b\n    c"`},
		{"v = '''\n    a\n      \nw", `"a\n  "`, `"a"`},
		{"v = '''\n    \n      a", `"\n  a"`, `"\na"`},
		{"v = \"\"\"\n    \\t`1`", `"\\t` + "`1`" + `"`, `"\t` + "`1`" + `"`},
	} {
		decodetest.CheckRows(t, enso.Language, []decodetest.Row{{c.src, c.today}})
		decodetest.CheckRows(t, enso2020.Language, []decodetest.Row{{c.src, c.of2020}})
	}
}

func TestEnsoAroundLiterals(t *testing.T) {
	const heading = "\n\n\n#### METADATA ####\n"
	inBothEnsos(t, []decodetest.Row{
		{"[[], f x -2,\n3]", "[[], {f x -2}, 3] | [] | -2 | 3"},
		{"f [1,,2] [3,]", "1 | 2 | 3 | error empty-element «,» | error empty-element «,»"},
		{"## 1 '\n\n  2\n3 # 4\n  # 5\n    6", "3 | 6"},
		{"1" + heading + "[2]", "1"},
		{"1" + heading + "2" + heading + "3", "1 | 2"},
		{"1\n\n#### METADATA ####\n2", "1 | 2"},
		{"v = (1\nw = 2", "1 | 2 | error unclosed-bracket «(»"},
	})
}

func TestEveryPrefixOfABlockParses(t *testing.T) {
	const src = "x = '''\n  a"
	for end := len("x = '''"); end <= len(src); end++ {
		inBothEnsos(t, []decodetest.Row{{src[:end], `"` + strings.TrimSpace(src[len("x = '''"):end]) + `"`}})
	}
}

func TestBlocksNestBeyondTheScannersStack(t *testing.T) {
	var src strings.Builder
	for depth := range 600 {
		src.WriteString(strings.Repeat(" ", depth) + "f =\n")
	}
	indent := strings.Repeat(" ", 70_000)
	inBothEnsos(t, []decodetest.Row{
		{src.String() + indent + "v = '''\n" + indent + "    a\n" + indent + "1\n2", `"a" | 1 | 2`},
	})
}
