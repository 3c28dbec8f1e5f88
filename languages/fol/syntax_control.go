package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
)

// control reads a statement that has a head in parentheses and a body.
func (r *reader) control() {
	switch {
	case r.at("if"):
		r.conditional()
	case r.take("when"):
		r.head((*reader).expression)
		r.expectBracket("{", (*reader).arms, fault.MissingPart)
	case r.take("select"):
		r.scoped((*reader).selection)
	default:
		r.scoped((*reader).loop)
	}
}

func (r *reader) selection() {
	r.head((*reader).selectHead)
	r.startBound()
	r.bodyOf((*reader).blockStatements)
}

func (r *reader) loop() {
	r.advance()
	r.head((*reader).loopHead)
	r.loopBody()
}

func (r *reader) head(read rule) { r.expectBracket("(", read, fault.InvalidHead) }

func (r *reader) body() {
	r.scoped(func(r *reader) { r.bodyOf((*reader).blockStatements) })
}

// bodyOf reads braces, whose inside is for read, or an arrow and one statement.
func (r *reader) bodyOf(read rule) {
	if r.take("=>") {
		r.statement()
	} else if !r.takeBracket("{", read) {
		r.expected(fault.MissingPart, "{ or =>")
	}
}

// conditional reads an `if` with all its other parts. The `else` before them may be left out.
func (r *reader) conditional() {
	for r.take("if") {
		r.head((*reader).expression)
		r.body()
		hasElse := r.take("else")
		if r.startsBody() || hasElse && !r.at("if") {
			r.body()
			return
		}
	}
}

func (r *reader) selectHead() {
	r.rangeOrSum()
	if r.take("as") {
		r.bind(r.name("a name"), names.Variable)
	}
}

func (r *reader) loopBody() {
	outer := r.scope
	r.inLoop = true
	r.bodyOf((*reader).blockStatements)
	r.scope = outer
}

// loopHead reads nothing, a condition, or `var x: int; x in xs when c` with or without its first and last part.
func (r *reader) loopHead() {
	if r.atEnd() {
		return
	}
	if r.take("var") {
		r.loopVariable()
	}
	isIteration := r.isName() && r.following().at("in")
	if isIteration {
		r.bind(r.token, names.Variable)
		r.advance()
		r.advance()
	}
	r.expression()
	r.startBound()
	if isIteration && r.take("when") {
		r.expression()
	}
}

func (r *reader) loopVariable() {
	declared := r.token
	r.bind(r.name("a name"), names.Variable)
	r.annotation(fault.InvalidHead)
	r.expect(";", fault.MissingSeparator)
	if !r.isName() || unquoted(r.text) != unquoted(declared.text) {
		r.expected(fault.InvalidHead, check.Quote(declared.Node))
	}
}

func (t token) startsArm() bool {
	switch t.text {
	case "case", "is", "in", "has", "on", "of", "*", "$", "{":
		return true
	}
	return false
}

// arms reads the arms of a `when` statement.
func (r *reader) arms() {
	r.place = inArms
	for !r.atEnd() {
		first := r.token
		r.arm()
		if r.failed {
			r.recover(first, func(r *reader) bool { return r.startsArm() && r.StartsLine() })
		}
	}
}

func (r *reader) arm() {
	switch {
	case r.takeSeparator():
	case !r.startsArm():
		r.ignoredArm()
	case r.at("{") || r.take("*") || r.take("$"):
		r.body()
	case r.take("of"):
		r.expectBracket("(", (*reader).anyType, fault.InvalidArm)
		r.body()
	default:
		r.advance()
		r.expectBracket("(", (*reader).expression, fault.InvalidArm)
		r.body()
	}
}

// valueArms reads the arms of an `if` or a `when` that is an expression.
func (r *reader) valueArms() {
	r.statements(func(r *reader) {
		r.valuePattern()
		if !r.take("->") && !r.take("=>") {
			r.expected(fault.InvalidArm, "-> or =>")
		}
		r.expression()
		r.take(";")
	})
}

func (r *reader) valuePattern() {
	switch {
	case r.take("*"):
	case r.take("is") || r.take("in"):
		r.patternValue()
	case r.take("has"):
		for r.patternValue(); r.takeSeparator(); {
			r.patternValue()
		}
	default:
		r.expected(fault.InvalidArm, "is, in, has or *")
	}
}

// patternValue reads an expression before an arrow, where `(a) =>` starts no lambda.
func (r *reader) patternValue() {
	if r.at("(") && r.following().at("=>") {
		r.takeBracket("(", (*reader).expression)
	} else {
		r.expression()
	}
}
