package ensofamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// warnOfOperatorRun warns of an operator whose last character looks like the sign of its operand.
// A run of operator characters is one token, so a*-7 applies *- to a positive 7.
func warnOfOperatorRun(c *check.Checker, operator tree.Node) {
	before, endsInMinus := strings.CutSuffix(operator.Text(), "-")
	if !endsInMinus || before == "" || !operator.TouchesNext() {
		return
	}
	switch operand := operator.TokenAfter(); {
	case operand.Role() == flat.Number:
		c.Warningf(operator, fault.OperatorSpacing,
			"%[1]s is read as one operator, so %[2]s is positive; for a negative number, write %[3]s(-%[2]s)",
			check.Quote(operator), check.Quote(operand), display.Brief(before))
	case operator.Says("<-"): // an arrow, as in a<-b
	case operand.Is("identifier", "("):
		c.Warningf(operator, fault.OperatorSpacing,
			"%s is read as one operator, so it negates nothing; to negate its operand, write %s(-…)",
			check.Quote(operator), display.Brief(before))
	}
}
