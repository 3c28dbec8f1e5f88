package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the statements that declare a variable or steer the flow.

func (r *reader) statement() {
	switch t := r.next(); {
	case t.is("let") || t.is("const"):
		r.declaration()
	case t.is("if"):
		r.ifStatement()
	case t.is("while"):
		r.advance()
		r.condition(noLevel)
		r.block(true)
	case t.is("for"):
		r.forLoop()
	case t.is("match"):
		r.match()
	case t.is("break") || t.is("continue"):
		r.jump()
	case t.is("protocol"):
		r.protocol()
	case r.seesTypeStatement():
		r.typeStatement()
	case r.seesDefinition():
		r.definition()
	case t.isName() && r.peek(1).is(":"):
		r.boundName()
		r.typeAndValue()
	default:
		r.expressionStatement()
	}
}

func (r *reader) expressionStatement() {
	switch t := r.next(); {
	case t.kind == separatorToken:
		r.expectedInstead(fault.MisplacedSeparator, "a statement")
	case !r.seesOperand():
		r.missingLeftOperand("a statement")
	case t.is("return") && r.peek(1).isSpaced && !r.peek(1).startsLine && startsTerm(r.peek(1)):
		r.failAt(t.span(), fault.MisplacedToken, "there is no return; a block has the value of its last statement")
	default:
		r.expressionFrom(noLevel, true)
	}
}

// startsTerm reports whether t starts an operand, and cannot go on from one.
func startsTerm(t *token) bool {
	return startsPrimary(t) && !t.is("if") && !t.is("is") && !t.is("in")
}

func (r *reader) declaration() {
	r.advance()
	if !r.sees("(") {
		r.boundName()
		r.typeAndValue()
		return
	}
	r.tupleOfNames(map[string]bool{})
	r.expect("=", fault.MissingPart)
	r.expression(noLevel)
}

// typeAndValue reads what may follow a declared name.
func (r *reader) typeAndValue() {
	if r.take(":") {
		r.annotation(typePlace{takesWhere: true})
	}
	if r.take("=") {
		r.expression(noLevel)
	}
}

// name reads any word, or a name in backticks.
func (r *reader) name() *token {
	if !r.next().isName() || r.seesNextStatement() {
		r.expected(fault.MissingName, "a name")
	}
	return r.advance()
}

// boundName reads a name that is given a value.
func (r *reader) boundName() *token {
	name := r.name()
	if isLiteralWord(name.text) {
		r.refuseReserved(name)
	}
	return name
}

func (r *reader) refuseReserved(word *token) {
	r.refuse(word.span(), fault.ReservedWord, "%s is a reserved word; write `%[1]s` to use it as a name", word.text)
}

// addName adds a name to those that one list or pattern binds.
func (r *reader) addName(names map[string]bool, name *token) {
	if names[name.text] && !name.is("_") {
		r.refuse(name.span(), fault.RedefinedName, "%s is here twice", check.QuoteText(name.text))
	}
	names[name.text] = true
}

// tupleOfNames reads the (a, (b, c)) of a declaration or a loop.
func (r *reader) tupleOfNames(names map[string]bool) {
	count := r.list(func() {
		if r.sees("(") {
			r.tupleOfNames(names)
		} else {
			r.addName(names, r.boundName())
		}
	})
	if count < 2 {
		r.failAt(r.last, fault.InvalidTarget, "expected two names or more before )")
	}
}

func (r *reader) ifStatement() {
	for {
		startsStatement := r.at == r.itemStart
		keyword := r.advance()
		r.condition(noLevel)
		if r.sees("else") && startsStatement {
			r.failAt(keyword.span(), fault.MisplacedToken, "the if of `a if c else b` has to be on the line of a")
		}
		r.block(r.isInLoop)
		if !r.take("else") {
			return
		}
		if !r.sees("if") {
			r.block(r.isInLoop)
			return
		}
	}
}

func (r *reader) condition(loosest level) {
	if condition := r.expression(loosest); condition.shape == assignmentShape {
		r.warn(r.tokens[condition.first].span(), fault.MisplacedStatement, "this condition assigns; compare with ==")
	}
}

func (r *reader) forLoop() {
	r.advance()
	switch {
	case r.sees("("):
		r.tupleOfNames(map[string]bool{})
	case r.sees("in") && !r.peek(1).is("in"):
		r.expected(fault.MissingName, "a name")
	default:
		r.boundName()
	}
	r.expect("in", fault.MissingPart)
	r.expression(noLevel)
	r.block(true)
}

func (r *reader) jump() {
	if keyword := r.advance(); !r.isInLoop {
		r.refuse(keyword.span(), fault.MisplacedStatement, "%s has to be in a loop of its own function", keyword.text)
	}
}
