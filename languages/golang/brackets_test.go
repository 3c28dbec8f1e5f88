package golang_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/golang"
)

func TestAnOpenStringExcusesOnlyTheBracketsAroundIt(t *testing.T) {
	decodetest.CheckRows(t, golang.Language, []decodetest.Row{
		{"f(\"a)", `error unclosed-string «"»`},
		{"{ f( }\n\"a)", `error unclosed-bracket «(» | error unclosed-string «"»`},
		{"(a[)\n/* ]", "error unclosed-bracket «[» | error unclosed-comment «/*»"},
	})
}
