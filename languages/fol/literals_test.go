package fol_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/fol"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestFOL(t *testing.T) {
	decodetest.CheckRows(t, fol.Language, []decodetest.Row{
		{"017 1_0 0XfF 0o17 0B11 1_0.2_5", "17 | 10 | 255 | 15 | 3 | f:10.25"},
		{"f(7., .5, x=-.25, 8.== 9, 6.", "f:7 | f:0.5 | f:-0.25 | f:8 | 9 | f:6 | error unclosed-bracket «(»"},
		{"3..8; 7.abs(); 7.+2; a.4; f().4; a .4; a.0.1", "3 | 8 | 7 | 7 | 2 | 4 | 4 | f:0.4 | f:0.1"},
		{"a-1; self -2; return -3; a\n-4", "1 | 2 | -3 | 4"},
		{"report -1; return -1", "-1 | -1"},
		{"-1.abs(); -1.5.abs()", "1 | f:1.5"},
		{"x! -1", "1"},
		{"-2 ^ 2", "-2 | 2"},
		{
			"-9223372036854775808, 9223372036854775808",
			"-9223372036854775808 | error out-of-range «9223372036854775808»",
		},
		{"2e8 1__2 0x_1 1.2.3 4", "4 | error malformed-number «2e8» | error malformed-number «1__2» | " +
			"error malformed-number «0x_1» | error malformed-number «1.2.3»"},
		{"true x.false nil nil_", "true | false | null"},

		{`"z" 'é' "" "z\n" '\n' 'a\'`, `c:"z" | c:"é" | "" | "z\n" | "\\n" | "a\\"`},
		{`' a' " b" ' ' "  "`, `" a" | " b" | c:" " | "  "`},
		{`"\r\c\n\l\f\t\v\a\b\e\\\"\'"`, `"\r\r\n\n\f\t\v\a\b\x1b\\\"'"`},
		{`"\65\066x\xFF\u00e9f\u{000000041}"`, `"ABxÿéfA"`},
		{"\"ab\\\r\n   cd\" \"a\r\nb\" '\r\n'", `"abcd" | "a\nb" | c:"\n"`},
		{"\"a\\\n \u3000\n b\" \"x\\\n \"", `"a\n b" | c:"x"`},
		{"\"a\x00b\" '\x00'", `"a\x00b" | c:"\x00"`},
		{`"\d+"`, `"\\d+" | warning unknown-escape «\d»`},
		{`"\x4" "\u{}" "\55296" "\99999999999"`, `error invalid-escape «\x4» | error invalid-escape «\u{}» | ` +
			`error invalid-escape «\55296» | error invalid-escape «\99999999999»`},
		{"{ f(1, \"a);\n2 }", `1 | error unclosed-string «"»`},

		{"\uFEFF`1\n\"` 2 //\n3 /* 4 /* **/ 5 /*/ 6 */", "2 | 3 | 5"},
		{"1 é `2", "1 | error stray-character «é» | error unclosed-comment «`»"},
	})
	decodetest.CheckRows(t, fol.Language, []decodetest.Row{{`"a\p"`, `"a\r\n"`}}, literal.WithNewline("\r\n"))
	decodetest.CheckRows(t, fol.Language, []decodetest.Row{{`"\p"`, `c:"\n"`}}, literal.WithNewline("\n"))
	decodetest.CheckMessages(t, fol.Language, []decodetest.Row{
		{"0o78", "8 is not an octal digit"},
		{"0xFFFFFFFFFFFFFFFF", "64 bits"},
	})
}
