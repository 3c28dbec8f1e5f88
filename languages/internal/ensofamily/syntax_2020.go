package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// check2020 judges a line, or the inside of brackets, in the Enso of 2020. Its specification shows only
// definitions with a name, and expressions with an operand between each two operators.
func (c *checker) check2020(p phrase) bool {
	for i := range p {
		switch {
		case p[i].kind == equals && !c.requireBefore(p, i, fault.MissingName, "a name"):
			return false
		case p[i].kind == equals && i == len(p)-1:
			c.warn(&p[i], fault.MissingOperand, "expected a value after %s")
		case p.isSpacedOperatorAt(i) && p.isSpacedOperatorAt(i+1) && i > 0 && i+2 < len(p):
			return c.refuse(&p[i+1], fault.MissingOperand, "expected an operand before %s")
		}
	}
	return true
}

func (p phrase) isSpacedOperatorAt(i int) bool {
	return p.kindAt(i) == plainOperator && p[i].isSpaced && !p.isTightAt(i+1)
}
