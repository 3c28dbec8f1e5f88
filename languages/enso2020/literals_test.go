package enso2020_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso2020"
)

func TestBases(t *testing.T) {
	decodetest.CheckRows(t, enso2020.Language, []decodetest.Row{
		{"f 16_ff 10_000 12_ba 16_ff.8 3_0.1 6_0.3 16_ff.abs", "255 | 0 | 142 | f:255.5 | f:1/3 | f:0.5 | 255"},
		{"0xff", "error other-dialect «0xff»"},
	})
}

func TestBackslashesBetweenDoubleQuotes(t *testing.T) {
	decodetest.CheckRows(t, enso2020.Language, []decodetest.Row{{`"a\"\n` + "`1`" + `"`, `"a\"\n` + "`1`" + `"`}})
}
