package cortex_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/cortex"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestEveryPrefixOfARawStringIsRefused(t *testing.T) {
	const src = `##"a"##`
	for end := 1; end < len(src); end++ {
		file := decodetest.Source(t, cortex.Language, src[:end])
		if len(file.Literals) != 0 || len(file.Diagnostics) != 1 {
			t.Errorf("%q: %s", src[:end], decodetest.Summary(src, file))
		}
	}
}

func TestVerbatimSymbols(t *testing.T) {
	decodetest.CheckRows(t, cortex.Language, []decodetest.Row{
		{"`\\u0041\\u030a`, `a\\nb`, `x!`", `s:"Å" | s:"a\nb" | s:"x!"`},
		{
			"`a\\tb`, `!a`, `a\u1FEF`",
			"error invalid-symbol «\\t» | error invalid-symbol «!» | error invalid-symbol «\u1FEF»",
		},
		{"a\uFEFFb", "error invalid-symbol «\uFEFF»"},
	})
}

func TestPlainNames(t *testing.T) {
	const names = "if x² then_ y₁ self"
	decodetest.CheckRows(t, cortex.Language, []decodetest.Row{
		{names, `s:"x²" | s:"then_" | s:"y₁"`},
	}, literal.WithSymbols())
}

func TestCortexMessages(t *testing.T) {
	decodetest.CheckMessages(t, cortex.Language, []decodetest.Row{
		{`"\q"`, `unknown escape \q`},
		{`"\s"`, "only in Epsil"},
		{"0b12", "2 is not a binary digit"},
		{"\"\"\"\n a\n\t  \"\"\"", "1 tab and 2 spaces"},
		{"`a\\0`", "cannot hold U+0000"},
		{`##"a"#`, `unterminated string; end it with "##`},
	})
}
