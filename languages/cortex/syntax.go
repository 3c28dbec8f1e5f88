package cortex

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
)

// syntax has the rules that Cortex shares with Epsil: an operator has its operands, and something parts two terms.
// The specification gives no form for its reserved words, and knows nothing of Epsil's other keywords.
var syntax = &cortexfamily.Syntax{
	Codes: []string{
		fault.MissingOperand, fault.MissingOperator, fault.MissingSeparator, fault.MisplacedSeparator,
	},
	Unspecified: walk.WordSet(reserved + " hold is let type"),
}
