package blackboard

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// expression reads operands with operators between them. Precedence makes no such row right or wrong.
func (r *reader) expression() bool {
	colonsDue := 0
	for r.operand() {
		switch class := r.peek(); {
		case class == infix || class == minus:
		case class == question:
			colonsDue++
		case colonsDue == 0:
			return true
		case class == colon:
			colonsDue--
		default:
			return r.tokens.Fail("the : of a conditional")
		}
		r.tokens.Advance()
	}
	return false
}

// operand reads one cast at most, one prefix at most, and a term: (int)-a.b(c)
func (r *reader) operand() bool {
	if r.atCast() && !r.cast() {
		return false
	}
	class := r.peek()
	hasPrefix := class == minus || class == prefix
	if hasPrefix {
		r.tokens.Advance()
		class = r.peek()
	}
	switch {
	case class == name || class == constant || class == negativeNumber && !hasPrefix:
		r.tokens.Advance()
	case class == openParenthesis && !r.atCast():
		r.postpone(nil)
	case class.startsOperand():
		return r.refuseSecondPrefix()
	default:
		return r.missing(fault.MissingOperand, "an operand")
	}
	return r.membersAndCalls()
}

func (r *reader) atCast() bool {
	next := r.tokens.Peek()
	return next.Says("(") && classOf(next.TokenAfter()) == typeWord
}

// cast reads: (int)
func (r *reader) cast() bool {
	r.tokens.Advance()
	r.tokens.Advance()
	return r.tokens.Take(")") || r.tokens.FailWith(fault.InvalidType, "the ) of a cast")
}

// refuseSecondPrefix reports a cast or a prefix that follows one. It returns false.
func (r *reader) refuseSecondPrefix() bool {
	second := r.tokens.Peek()
	if r.atCast() {
		second = second.Parent()
	}
	r.tokens.Pass(second)
	r.checker.Errorf(second, fault.MisplacedToken,
		"expected parentheses around the operand that starts with %s, since it follows a prefix or a cast",
		check.Quote(second))
	return false
}

func (r *reader) membersAndCalls() bool {
	for {
		switch r.peek() {
		case openParenthesis:
			r.postpone(nil)
		case dot:
			r.tokens.Advance()
			if !r.name() {
				return false
			}
		default:
			return true
		}
	}
}

// inParentheses reads one expression, or the arguments of a call.
func (r *reader) inParentheses(areArguments bool) {
	for r.expression() && !r.tokens.AtEnd() {
		if !areArguments {
			r.failAfterTerm("an operator or )")
			return
		}
		if !r.take(comma) {
			r.failAfterTerm("an operator, a comma or )")
			return
		}
	}
}
