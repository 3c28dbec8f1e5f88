package blackboard_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/blackboard"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestBlackboard(t *testing.T) {
	decodetest.CheckRows(t, blackboard.Language, []decodetest.Row{
		{"0b, 1_01b, 17o, 9d, 089, 0x1b, 0x1e+5", "0 | 5 | 15 | 9 | 89 | 27 | 30 | 5"},
		{"3.14, 1e10, 1E+2, 1_0.2_5e-1_0, 6., .6", "f:3.14 | f:10000000000 | f:100 | f:1.025e-9 | 6 | 6"},
		{"0." + strings.Repeat("0", 199_999) + "5e200000", "f:5"},
		{"2147483647, -2147483648, -0x80000000", "2147483647 | -2147483648 | -2147483648"},
		{
			"0xFFFFFFFF, 20000000000o",
			"-1 | -2147483648 | warning out-of-range «0xFFFFFFFF» | warning out-of-range «20000000000o»",
		},
		{
			"2147483648, -2147483649, 0x100000000",
			"error out-of-range «2147483648» | error out-of-range «-2147483649» | error out-of-range «0x100000000»",
		},
		{"0b1, 0X1F, 4e, 5_, 1_b, 1.5d, 2",
			"2 | error malformed-number «0b1» | error malformed-number «0X1F» | error malformed-number «4e» | " +
				"error malformed-number «5_» | error malformed-number «1_b» | error malformed-number «1.5d»"},
		{"true, false, null, $true", "true | false | null"},

		{`" a ", 'b"', "\\\'\"\0\a\b\f\n\r\t\v"`, `" a " | "b\"" | "\\'\"\x00\a\b\f\n\r\t\v"`},
		{`"\xC3\xA9\x414\uD83D\uDE00\U0001F600"`, `"Ã©A4😀😀"`},
		{`"\uD800"`, `"\xed\xa0\x80" | warning lone-surrogate «\uD800»`},
		{
			`"\UFFFFFFFF", "\x4", "\z"`,
			`error invalid-escape «\UFFFFFFFF» | error invalid-escape «\x4» | error unknown-escape «\z»`,
		},
		{"f(\"x);\nb = 2;", `2 | error unclosed-string «"»`},
		{"/* 1 **/ 2; // 3\x00 4\n/* 5", "2 | error unclosed-comment «/*»"},
	})
	decodetest.CheckMessages(t, blackboard.Language,
		[]decodetest.Row{{"18o", "8 is not an octal digit"}, {"2147483648", "-2147483648 to 2147483647"}})

	l := decodetest.Source(t, blackboard.Language, "\uFEFF0xFF").Literals[0]
	if l.String() != "255" || l.Range != (literal.Range{Start: 3, End: 7}) {
		t.Errorf("after a byte order mark: got %s at %v", l, l.Range)
	}
}
