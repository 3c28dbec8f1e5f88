package epsil_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestASuperscriptEndsAName(t *testing.T) {
	const names = "if x² then_ y₁ self"
	decodetest.CheckRows(t, epsil.Language, []decodetest.Row{
		{names, `s:"x" | s:"then_" | s:"y₁" | s:"self"`},
	}, literal.WithSymbols())
	decodetest.CheckRows(t, epsil.Language, []decodetest.Row{{"x²0x", `s:"x"`}}, literal.WithSymbols())
}
