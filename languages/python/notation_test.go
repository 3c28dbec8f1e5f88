package python_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/python"
)

func TestReplaceNumbers(t *testing.T) {
	scantest.CheckReplacements(t, python.Language, []scantest.Replacement{
		{`x = 0xf_f`, `0xf_f`, 4096, `x = 0x1_0_0_0`},
		{`x = 00`, `00`, 5, `x = 5`},
		{`x = 2.55e2`, `2.55e2`, 4096, `x = 4.096e3`},
		{`x = 2j`, `2j`, 3i, `x = 3j`},
		{`f(2, a[2])`, `2`, -5, `f(-5, a[2])`},
		{`x = 2 ** y`, `2`, -5, `x = (-5) ** y`},
		{`x = 1or y`, `1`, 0, `x = (0)or y`},
		{`def f(): return-1`, `-1`, 5, `def f(): return(5)`},
		{"match v:\n  case - 1: pass", `1`, -5, `refused: would not be parsed as it is now`},
	})
}

func TestReplaceTexts(t *testing.T) {
	scantest.CheckReplacements(t, python.Language, []scantest.Replacement{
		{`x = 'a\x62c'`, `'a\x62c'`, `ab'"`, `x = 'a\x62\'"'`},
		{`x = b'a'`, `b'a'`, `aé`, `x = b'a\xC3\xA9'`},
		{`x = r"a"`, `r"a"`, `\d`, `x = r"\d"`},
		{`x = Rb'a'`, `Rb'a'`, "a\n", `x = b'a\n'`},
		{`x = f"a"`, `f"a"`, `{b}`, `x = f"{{b}}"`},
		{"\"\"\"a\"\"\"\r\n", `"""a"""`, "a\n\"b\"c", "\"\"\"a\r\n\"b\"c\"\"\"\r\n"},
		{`"""a"""`, `"""a"""`, `a"`, `"""a\""""`},
		{`x = "\0a"`, `"\0a"`, "\u00001", `x = "\x001"`},
		{`x = "a"`, `"a"`, "\xff", `refused: python cannot hold`},
		{`f"{d['a']}"`, `'a'`, `b`, `f"{d['b']}"`},
		{`f"{d['a']}"`, `'a'`, `"`, `refused: before version 3.12`},
		{`x = b"\\d"`, `b"\\d"`, encode.Options{Form: encode.Raw}, `x = rb"\d"`},
		{`x = f'{a}\n{{'`, `f'{a}\n{{'`, encode.Options{Form: encode.Multiline}, "x = f\"\"\"{a}\n{{\"\"\""},
	})
}

func TestWrite(t *testing.T) {
	scantest.CheckSpellings(t, python.Language, []scantest.Spelling{
		{nil, "", `None`},
		{true, "", `True`},
		{-1.5i, "", `-1.5j`},
		{1 + 2i, "", `refused: real part`},
		{encode.Character('é'), "", `"é"`},
		{"a\u200B\"", "", `"a\u200B\""`},
		{"\xff", "", `b"\xFF"`},
		{"\xed\xa0\x80", "", `"\uD800"`},
		{`a"\d`, encode.Raw, `r'a"\d'`},
		{`a\`, encode.Raw, `refused: python cannot hold`},
		{"a\nb", encode.Multiline, "\"\"\"a\nb\"\"\""},
	})
}
