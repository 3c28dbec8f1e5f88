package enso2020_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso2020"
)

func TestSyntaxFaults(t *testing.T) {
	decodetest.CheckFaults(t, enso2020.Language, []decodetest.Row{
		{"= 1", "error missing-name «=»"},
		{"a =", "warning missing-operand «=»"},
		{"a = 1 + * 2", "error missing-operand «*»"},
		{"a =\n    ['`1 + * 2`']", "error missing-operand «*»"},
	})
}

func TestWhatTheSpecificationLeavesOpenIsAccepted(t *testing.T) {
	decodetest.CheckAccepted(t, enso2020.Language,
		"mask = 16_ff",
		"age = 'I am `now.year - birth.year`'",
		"a = [b, c, ...]",
		"a = [1,\n    2]",
		"a = 1, 2",
		"a = f(1)",
		"import A.",
		"f 1 = 2",
	)
}
