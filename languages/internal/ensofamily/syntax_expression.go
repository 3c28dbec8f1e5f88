package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
)

// This file checks that operands and operators take turns. Precedence plays no part in that.

// A turn says what an expression has just had.
type turn uint8

const (
	atStart turn = iota
	afterOperand
	afterOperator // one that awaits its right operand
)

// checkExpression judges p, which may be empty, as one expression.
func (c *checker) checkExpression(p phrase) bool {
	now := atStart
	for i := 0; i < len(p); {
		length, next := 1, afterOperand
		var isGood bool
		switch kind := p[i].kind; {
		case kind == private:
			return c.refuse(&p[i], fault.MisplacedToken, "%s may only start a definition, or stand alone in a file")
		case kind == lowerName && p.startsNamedArgument(i):
			length, next, isGood = len("a="), atStart, true
		case kind == twoDots:
			length, isGood = 2, c.checkOperand(p, i, now) && c.checkAutoscope(p, i)
		case kind == atSign:
			length, next, isGood = 2, atStart, c.checkInlineAnnotation(p, i)
		case kind.isOperator():
			next, isGood = c.checkOperator(p, i, now)
		default:
			isGood = c.checkOperand(p, i, now)
		}
		if !isGood {
			return false
		}
		i, now = i+length, next
	}
	return true
}

// startsNamedArgument reports whether the name at i is that of an argument such as a=1.
func (p phrase) startsNamedArgument(i int) bool {
	return p.kindAt(i+1) == equals && p[i].isSpaced && p.isTightAt(i+1) && p.isTightAt(i+2)
}

func (c *checker) checkOperand(p phrase, i int, now turn) bool {
	if now == afterOperand && !p[i].isSpaced && p[i].kind != ellipsis {
		return c.refuse(&p[i], fault.MissingOperator, "expected a blank or an operator before %s")
	}
	return true
}

// checkAutoscope judges ..Name, a constructor whose type is left to its use.
func (c *checker) checkAutoscope(p phrase, i int) bool {
	switch {
	case p.kindAt(i+1) != capitalName || !p.isTightAt(i+1):
		return c.refuse(&p[i], fault.MissingName, "expected a capitalised name straight after %s")
	case p.kindAt(i+2).isOperator() && p.isTightAt(i+2):
		return c.refuse(&p[i+2], fault.OperatorSpacing, "expected a blank between a ..Name and %s")
	}
	return true
}

// checkInlineAnnotation judges an @ inside an expression, as in @Tail_Call f x.
func (c *checker) checkInlineAnnotation(p phrase, i int) bool {
	switch {
	case !p.kindAt(i+1).isName() || !p.isTightAt(i+1):
		return c.refuse(&p[i], fault.MissingName, "expected a name straight after %s")
	case p[i+1].kind == lowerName:
		return c.refuse(&p[i+1], fault.MisplacedToken, "the annotation @%s has to start a line above a definition")
	}
	return true
}

// checkOperator judges the operator at i. One with a blank on one side only has no operand on that side.
func (c *checker) checkOperator(p phrase, i int, now turn) (next turn, isGood bool) {
	operator := &p[i]
	touchesLeft, touchesRight := p.isTightAt(i), p.isTightAt(i+1)
	hasLeft := now == afterOperand && (touchesLeft || !touchesRight)
	hasRight := i+1 < len(p) && (touchesRight || !hasLeft || !touchesLeft)
	switch {
	case operator.kind == tilde && (hasLeft || !touchesRight):
		return next, c.refuse(operator, fault.MissingOperand, "expected a blank before %s and a name straight after it")
	case operator.kind.needsBothSides():
		return afterOperator, c.checkPunctuation(p, i, now, hasLeft)
	case now == afterOperator && !touchesRight:
		return next, c.refuse(operator, fault.MissingOperand, "expected an operand before %s")
	case operator.kind == dot && i+1 < len(p) && p[i+1].Role() == flat.String:
		return next, c.expected(p, i+1, fault.MissingName, "a name after the dot")
	case hasRight:
		return afterOperator, true
	case operator.kind == dot && hasLeft:
		c.warn(operator, fault.MissingName, "expected a name after %s")
	}
	return afterOperand, true
}

// checkPunctuation judges one of the operators that form no section.
func (c *checker) checkPunctuation(p phrase, i int, now turn, hasLeft bool) bool {
	switch operator := &p[i]; {
	case operator.kind == comma:
		return c.refuse(operator, fault.MisplacedSeparator, "unexpected %s outside [ ], { } and imports")
	case operator.kind == equals:
		return c.refuse(operator, fault.MisplacedToken,
			"unexpected %s in an expression; a definition starts a statement, and a named argument is name=value")
	case now != afterOperand:
		return c.refuse(operator, fault.MissingOperand, "expected an operand before %s")
	case !hasLeft:
		return c.refuseLopsided(operator)
	case operator.kind == colon:
		return c.requireAfter(p, i, "a type")
	}
	return c.requireAfter(p, i, "a body")
}

// refuseLopsided reports an operator that needs a left operand, but has a blank only on that side.
func (c *checker) refuseLopsided(operator *item) bool {
	return c.refuse(operator, fault.OperatorSpacing, "expected a blank after %s, as there is one before it")
}

// checkElements judges the inside of [ ] or { }. The decoder reports an empty element.
func (c *checker) checkElements(p phrase) bool {
	for {
		end := p.index(comma)
		if !c.checkExpression(p[:end]) {
			return false
		}
		if end == len(p) {
			return true
		}
		p = p[end+1:]
	}
}
