package rust_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/rust"
)

func TestNumbers(t *testing.T) {
	scantest.CheckRows(t, rust.Language, []decodetest.Row{
		{`[0x_ff_, 0o377, 2__5, 017, 255u8, 0x1f32];`, `255 | 255 | 25 | 17 | 255 | 7986`},
		{`[1., 1e_3, 1f32, 0.1_f32];`, `f:1 | f:1000 | f:1 | f:0.1`},
		{`(1..2, 3.max(4), 5.0.abs(), 6..=7);`, `1 | 2 | 3 | 4 | f:5 | 6 | 7`},
		{`340282366920938463463374607431768211455;`, `340282366920938463463374607431768211455`},
		{
			`340282366920938463463374607431768211456;`,
			`error out-of-range «340282366920938463463374607431768211456»`,
		},
		{`[1u7, 7]`, `7 | error malformed-number «1u7»`},
		{`[0b102, 7]`, `7 | error malformed-number «0b102»`},
		{`[0x, 7]`, `7 | error malformed-number «0x»`},
		{`[0XFF, 7]`, `7 | error malformed-number «0XFF»`},
		{`[1e, 7]`, `7 | error malformed-number «1e»`},
		{`[1.5u8, 7]`, `7 | error malformed-number «1.5u8»`},
		{`[0b1f32, 7]`, `7 | error malformed-number «0b1f32»`},
		{`css!(10px);`, `10 | warning malformed-number «10px»`},
	})
}

func TestFieldNumbersAreNoLiterals(t *testing.T) {
	scantest.CheckRows(t, rust.Language, []decodetest.Row{
		{`t.0.1 + t.1 .0 + 2;`, `2`},
		{`let s = S { 0: 7, 1 /* a */ : 8 };`, `7 | 8`},
		{`m!(t.0.1, t. 2, ..3, {4: 5});`, `3 | 4 | 5`},
		{`macro_rules! m { () => { {1: 2} } } let s = S { 0: 3 };`, `1 | 2 | 3`},
		{"f(// So.\n1);", `1`},
		{`if !(S { 0: 1 }).a {}`, `1`},
	})
}

func TestSigns(t *testing.T) {
	scantest.CheckRows(t, rust.Language, []decodetest.Row{
		{`f(-1, a -2, -3i8, -4.abs(), a? -5, -6 as u8, -7..-8);`, `-1 | 2 | -3 | 4 | 5 | -6 | -7 | -8`},
		{"match a { -1 => {}\n -2 => return -3 }", `-1 | -2 | -3`},
		{`m!(-1, a -2, -3.abs());`, `-1 | 2 | 3`},
	})
}

func TestTexts(t *testing.T) {
	scantest.CheckRows(t, rust.Language, []decodetest.Row{
		{`"\0\x41\u{1_F6_00}\"";`, `"\x00A😀\""`},
		{"\"a\r\nb\\\r\n \n c\"; r\"d\r\ne\";", `"a\nbc" | "d\ne"`},
		{`r"  a"; r##"b"#"##; br"\x"; cr"é";`, `"  a" | "b\"#" | "\\x" | "é"`},
		{`b"\xff"; c"\xff\u{e9}";`, `"\xff" | "\xffé"`},
		{`['a', '"', '\'', b'\xff', 'é'];`, `c:"a" | c:"\"" | c:"'" | c:"ÿ" | c:"é"`},
		{`fn f<'a>(r#true: &'a u8) -> bool { 'b: loop { break 'b false } }`, `false`},
		{"#!/bin/run \"a\n/// \"b\"\n#[c = \"d\"] /* /* 1 */ 2 */ fn f() {}", `"d"`},
		{`#![a = 1]`, `1`},
	})
}

func TestAFaultLosesNothingElse(t *testing.T) {
	scantest.CheckRows(t, rust.Language, []decodetest.Row{
		{`"\a"; "\x80"; 1`, `1 | error unknown-escape «\a» | error invalid-escape «\x80»`},
		{`"\u{D800}"; "\u{_1}"; 1`, `1 | error invalid-escape «\u{D800}» | error invalid-escape «\u{_1}»`},
		{`b"\u{41}"; b"é"; 1`, `1 | error invalid-escape «\u{41}» | error stray-character «é»`},
		{`c"\0"; "a"b; 1`, `1 | error invalid-escape «\0» | error stray-character «b»`},
		{`'ab'; ''; 1`, `1 | error invalid-character «'ab'» | error invalid-character «''»`},
		{"\"a\rb\"; '\t'; 1", "1 | error stray-character «\r» | error stray-character «\t»"},
		{"f('+);\n1", `1 | error unclosed-string «'»`},
		{`1; r#"a"`, `1 | error unclosed-string «#"»`},
		{`f(1 /* /* */`, `1 | error unclosed-comment «/*»`},
	})
}

func TestMessagesGiveTheCause(t *testing.T) {
	decodetest.CheckMessages(t, rust.Language, []decodetest.Row{
		{`0XFF`, `lower case`},
		{`1.5u8`, `a float cannot have the suffix u8`},
		{`"\x80"`, `only up to 7F`},
		{`'''`, `written as \'`},
	})
}

var pieces = []string{
	`"`, `'`, `r#"`, `"#`, `b"`, `b'`, `c"`, `\`, `\u{`, `\x8`, `}`, `{`, "\n", "\r", `//`, `/*`, `*/`,
	`m!(`, `)`, `-`, `0x`, `1`, `.`, `e`, `_`, `u8`, `f32`, `:`, ` `, `"a"`, `'a'`, `é`, `true`,
}

func FuzzRust(f *testing.F) { scantest.Fuzz(f, rust.Language, pieces) }
