package decode_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func inBothEnsos(t *testing.T, rows []row) {
	t.Helper()
	checkRows(t, decode.Enso, rows)
	checkRows(t, decode.Enso2020, rows)
}

func TestEnsoNumbers(t *testing.T) {
	inBothEnsos(t, []row{
		{"f 010 00.50 36893488147419103232", "10 | f:0.5 | 36893488147419103232"},
		{"1.up_to 2.5.abs 4.5.6", "1 | f:2.5 | f:4.5 | 6"},
		{"f (g -1) (a=-2) (8-3) (8 - 4) (a*-5)", "-1 | -2 | 8 | 3 | 8 | 4 | -5"},
		{"remove self at=-1 = f start=-2 x:T=-3 (by=-4) (y-> -5) a.b-6 . c-7", "-1 | -2 | -3 | -4 | -5 | 6 | 7"},
		{"f -1.abs -2^3 (>-4) a==-5", "-1 | -2 | 3 | -4 | -5"},
		{"f 4e2 1_000 17_1 8_18 16_ 16_FF 3_0_0 1.5_0 2",
			"2 | error malformed-number «4e2» | error malformed-number «1_000» | " +
				"error malformed-number «17_1» | error malformed-number «8_18» | error malformed-number «16_» | " +
				"error malformed-number «16_FF» | error malformed-number «3_0_0» | error malformed-number «1.5_0»"},
		{"f True Boolean.True ..False . True True_", "true"},
	})
	checkRows(t, decode.Enso, []row{
		{"f 0xC0de 0o17 0b11 0x1.8", "49374 | 15 | 3 | 1 | 8"},
		{"16_ff", "255 | warning other-dialect «16_ff»"},
		{"0x", "error malformed-number «0x»"},
	})
	checkRows(t, decode.Enso2020, []row{
		{"f 16_ff 10_000 12_ba 16_ff.8 3_0.1 6_0.3 16_ff.abs", "255 | 0 | 142 | f:255.5 | f:1/3 | f:0.5 | 255"},
		{"0xff", "error other-dialect «0xff»"},
	})
}

func TestEnsoText(t *testing.T) {
	inBothEnsos(t, []row{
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
	checkRows(t, decode.Enso, []row{{`f "\" "a\n"`, `"\\" | "a\\n"`}})
	checkRows(t, decode.Enso2020, []row{{`"a\"\n` + "`1`" + `"`, `"a\"\n` + "`1`" + `"`}})
}

func TestEnsoBlocks(t *testing.T) {
	inBothEnsos(t, []row{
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
		checkRows(t, decode.Enso, []row{{c.src, c.today}})
		checkRows(t, decode.Enso2020, []row{{c.src, c.of2020}})
	}
}

func TestEnsoAroundLiterals(t *testing.T) {
	const heading = "\n\n\n#### METADATA ####\n"
	inBothEnsos(t, []row{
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
		inBothEnsos(t, []row{{src[:end], `"` + strings.TrimSpace(src[len("x = '''"):end]) + `"`}})
	}
}

func TestSplicesNestToAnyDepth(t *testing.T) {
	for depth := 1; depth <= 2000; depth += 1 + depth/300*50 {
		src := strings.Repeat("'`", depth) + "7" + strings.Repeat("`'", depth)
		file, err := decode.Source(decode.Enso, []byte(src))
		if depth > decode.MaxDepth {
			if err == nil || len(file.Literals) > 0 {
				t.Fatalf("depth %d: got %d literals and %v", depth, len(file.Literals), err)
			}
		} else if err != nil || len(file.Literals) != depth+1 || file.Literals[0].String() != `"7"` {
			t.Fatalf("depth %d: got %.100s and %v", depth, summary(src, file), err)
		}
	}
}

func TestBlocksNestBeyondTheScannersStack(t *testing.T) {
	var src strings.Builder
	for depth := range 600 {
		src.WriteString(strings.Repeat(" ", depth) + "f =\n")
	}
	indent := strings.Repeat(" ", 70_000)
	inBothEnsos(t, []row{{src.String() + indent + "v = '''\n" + indent + "    a\n" + indent + "1\n2", `"a" | 1 | 2`}})
}
