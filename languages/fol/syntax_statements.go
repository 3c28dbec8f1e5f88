package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// block reads the statements between braces.
func (r *reader) block() { r.scoped((*reader).blockStatements) }

// blockStatements is block, for braces that share their scope with the head before them.
func (r *reader) blockStatements() { r.statements((*reader).blockStatement) }

// routineBlock reads the statements of a routine, which may have inquiries among them.
func (r *reader) routineBlock() {
	r.statements(func(r *reader) {
		if r.at("where") {
			r.inquiries()
		} else {
			r.blockStatement()
		}
	})
}

// inquiryBlock reads the statements of an inquiry. Any expression is one, and nothing is skipped.
func (r *reader) inquiryBlock() {
	r.statements(func(r *reader) {
		needsSemicolon := !r.at("{") && !r.startsControl()
		r.statement()
		if needsSemicolon {
			r.semicolon()
		}
	})
}

func (r *reader) statements(read rule) {
	for !r.atEnd() {
		first := r.token
		read(r)
		if r.failed {
			r.recover(first, (*reader).startsStatementLine)
		}
	}
}

// blockStatement reads one statement of a block with its semicolon, or code that the compiler skips.
func (r *reader) blockStatement() {
	switch {
	case r.at(";"):
		r.spareSemicolon()
	case r.at("{") || r.startsControl():
		r.statement()
		if !r.startsKeywordStatement() && shapeAt(r.token) != otherShape {
			r.ignoredAfterBody()
		}
	case r.startsKeywordStatement():
		r.statement()
		r.semicolon()
	case r.startsDotCall():
		r.callStatement()
	default:
		r.plainStatement()
	}
}

// plainStatement reads what starts with no keyword. Only an assignment or a call is a statement.
func (r *reader) plainStatement() {
	switch shapeAt(r.token) {
	case otherShape:
		r.ignoredExpression()
	case assignmentShape:
		r.assignment()
		r.semicolon()
	case callShape:
		r.callStatement()
	}
}

// A shape is what a statement with no keyword looks like from its start.
type shape uint8

const (
	otherShape shape = iota
	assignmentShape
	callShape
)

// shapeAt looks past the name or the parentheses at first, and past their suffixes.
func shapeAt(first token) shape {
	if !first.isName() && !first.at("(") {
		return otherShape
	}
	next, hasCall := afterSuffixes(first.following())
	switch {
	case first.isName() && next.isAssignment():
		return assignmentShape
	case hasCall && !next.at("|") && !next.at("||"):
		return callShape
	}
	return otherShape
}

// afterSuffixes returns the first token from t on that is no part of a call, an index, a member or a path.
func afterSuffixes(t token) (next token, hasCall bool) {
	for {
		switch {
		case t.at("(") || t.at("["):
			hasCall = hasCall || t.at("(")
		case (t.at(".") || t.at("::")) && t.following().isName():
			t = t.following()
		case t.at(".") && (t.following().at("(") || t.following().isAssignment()): // the name is missing
		case t.at(":") && t.afterOptions().at("("): // as in `a[1]:(b)` and `a:[1](b)`
		default:
			return t, hasCall
		}
		t = t.following()
	}
}

// statement reads any statement or expression, without a semicolon.
func (r *reader) statement() {
	switch {
	case r.takeBracket("{", (*reader).block):
	case r.startsDeclaration():
		r.nested((*reader).declaration)
	case r.startsControl():
		r.nested((*reader).control)
	case r.startsJump():
		r.jump()
	case r.startsBuiltIn():
		r.builtIn()
	case shapeAt(r.token) == assignmentShape:
		r.assignment()
	default:
		r.expression()
	}
}

func (r *reader) assignment() {
	target := r.token
	r.path("a name")
	r.noteChange(target)
	for r.at(".") || r.at("[") {
		r.suffix()
	}
	if !r.isAssignment() {
		r.refuse(r.Node, fault.InvalidTarget, "only a name, a field or an element can be assigned to")
	}
	if r.at("%") || r.at("^") {
		r.advance()
	}
	r.advance()
	r.expression()
}

// callStatement reads a call with its semicolon. No operator may follow it.
func (r *reader) callStatement() {
	first := r.token
	r.operand()
	if r.at("{") && didYouMean(first, controlWords) != "" {
		const message = "%s is no keyword, so no block can follow%s"
		r.refuse(first.Node, fault.MisplacedToken, message, check.Quote(first.Node), didYouMean(first, controlWords))
	}
	if !r.last.Says(")") {
		r.expected(fault.MisplacedStatement, "a call or an assignment")
	}
	r.semicolon()
}

func (r *reader) jump() {
	keyword := r.token
	switch {
	case r.at("return") && !r.inRoutine:
		r.refuse(r.Node, fault.MisplacedStatement, "return is allowed only in a routine")
	case r.at("break") && !r.inLoop:
		r.refuse(r.Node, fault.MisplacedStatement, "break is allowed only in a loop")
	case r.at("yield") && !r.inRoutine && !r.inLoop:
		r.refuse(r.Node, fault.MisplacedStatement, "yield is allowed only in a routine or a loop")
	}
	r.advance()
	if keyword.at("yield") || keyword.at("return") && !r.at(";") {
		r.expression()
	}
}

// builtIn reads `panic`, `report`, `check` or `assert` with its arguments, which need no parentheses.
func (r *reader) builtIn() {
	r.advance()
	for hasMore := !r.at(";"); hasMore; hasMore = r.take(",") {
		r.expression()
	}
}
