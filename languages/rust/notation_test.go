package rust_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/rust"
)

func TestReplaceNumbers(t *testing.T) {
	scantest.CheckReplacements(t, rust.Language, []scantest.Replacement{
		{`f(0xff_u16);`, `0xff_u16`, 4096, `f(0x1000_u16);`},
		{`f(1_000i32);`, `1_000i32`, 1_000_000, `f(1_000_000i32);`},
		{`f(1f32, 1.0f64);`, `1f32`, 2, `f(2f32, 1.0f64);`},
		{`f(1.0f64);`, `1.0f64`, 2, `f(2.0f64);`},
		{`f(255u8);`, `255u8`, encode.Options{Base: 16}, `f(0xFFu8);`},
		{`2.pow(3);`, `2`, -5, `(-5).pow(3);`},
		{`a<1;`, `1`, -5, `refused: <- is one token`},
	})
}

func TestANumberHasToFitItsSuffix(t *testing.T) {
	scantest.CheckReplacements(t, rust.Language, []scantest.Replacement{
		{`f(1u8);`, `1u8`, 255, `f(255u8);`},
		{`f(1u8);`, `1u8`, 256, `refused: does not fit`},
		{`f(1u8);`, `1u8`, -1, `refused: does not fit`},
		{`f(1u8);`, `1u8`, 2.5, `refused: does not fit`},
		{`f(1i8);`, `1i8`, -128, `f(-128i8);`},
		{`f(1i8);`, `1i8`, 128, `refused: does not fit`},
		{`f(1i8);`, `1i8`, -129, `refused: does not fit`},
		{`f(1e0f32);`, `1e0f32`, 3.4028235e38, `f(3.4028235e38f32);`},
		{`f(1e0f32);`, `1e0f32`, 3.4028236e38, `refused: does not fit`},
	})
}

func TestReplaceTexts(t *testing.T) {
	scantest.CheckReplacements(t, rust.Language, []scantest.Replacement{
		{`f("\x61b");`, `"\x61b"`, "a\"\n", `f("\x61\"\n");`},
		{"f(\"a\nb\");", "\"a\nb\"", "a\nb\nc", "f(\"a\nb\nc\");"},
		{`f(b"a");`, `b"a"`, `é`, `f(b"\xC3\xA9");`},
		{`f(br"a");`, `br"a"`, `é`, `f(b"\xC3\xA9");`},
		{`f(r"a");`, `r"a"`, `"#`, `f(r##""#"##);`},
		{`f(c"a");`, `c"a"`, "\u0000", `refused: cannot hold NUL`},
		{`f("a");`, `"a"`, "\xff", `refused: rust cannot hold`},
		{`f(b'a');`, `b'a'`, `é`, `f(b'\xE9');`},
		{`f(b'a');`, `b'a'`, `€`, `refused: rust cannot hold`},
		{`f('a');`, `'a'`, `'`, `f('\'');`},
		{`f(cr"\d");`, `cr"\d"`, encode.Options{Form: encode.Quoted}, `f(c"\\d");`},
	})
}

func TestWrite(t *testing.T) {
	scantest.CheckSpellings(t, rust.Language, []scantest.Spelling{
		{nil, "", `refused: no such literal`},
		{2.0, "", `2.0`},
		{encode.Character('\u200b'), "", `'\u{200B}'`},
		{"\xff", "", `b"\xFF"`},
		{`a"`, encode.Raw, `r#"a""#`},
		{"a\r", encode.Raw, `refused: raw string`},
		{"a\nb", encode.Multiline, "\"a\nb\""},
	})
}
