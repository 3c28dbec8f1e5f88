package cortex_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/cortex"
)

func TestFaultsThatCortexSharesWithEpsil(t *testing.T) {
	decodetest.CheckFaults(t, cortex.Language, []decodetest.Row{
		{"a = 1 +", "error missing-operand «+»"},
		{`"\(1 +)"`, "error missing-operand «+»"},
		{"Hello World", "error missing-operator «World»"},
		{"f(1 2)", "error missing-separator «2»"},
		{"[1,, 2]", "error misplaced-separator «,»"},
		{"a b\nimport c\nd e", "error missing-operator «b» | error missing-operator «e»"},
	})
}

func TestCortexIsNotHeldToTheOtherRulesOfEpsil(t *testing.T) {
	decodetest.CheckAccepted(t, cortex.Language,
		"x=-1", "a*-5", "a+ b", "a | b", "a = b = 5", "f(a -> 1)", "()",
		"a and not b", "import a", "return 1", "if a", "let x = 1",
		"`Hello World` = +03.14_15", "a = \"one \\\nline\"", "x² + 1",
	)
}
