package blackboard

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// Each method here reads one form, and tells whether it found nothing wrong.

// A declarationForm says what may follow a keyword such as "in".
type declarationForm struct {
	needsType         bool
	typedNeedsValue   bool
	untypedNeedsValue bool
	takesSeveralNames bool
	valueMayAssign    bool // as in: in a = b = 1;
}

var declarationForms = map[string]*declarationForm{
	"in":     {untypedNeedsValue: true, takesSeveralNames: true, valueMayAssign: true},
	"define": {typedNeedsValue: true, untypedNeedsValue: true},
	"get":    {takesSeveralNames: true},
	"temp":   {typedNeedsValue: true, untypedNeedsValue: true, takesSeveralNames: true},
	"extern": {needsType: true, takesSeveralNames: true, valueMayAssign: true},
}

// statement reads a statement, or an entry of a group of declarations if group is not nil.
func (r *reader) statement(group *declarationForm) bool {
	switch class := r.peek(); {
	case class == semicolon || class == comma:
		return r.refuse(fault.MisplacedSeparator, "a statement")
	case class == namespaceWord:
		return r.namespace(group)
	case group != nil:
		return r.entry(group)
	case class == declaringWord:
		return r.declaration()
	case class == typeWord || class == varWord:
		r.tokens.Advance()
		return r.definition()
	case class == name && r.tokens.Peek().TokenAfter().Says(":="):
		return r.definition()
	case class == arrow:
		return r.provocation()
	case class == reservedWord:
		return r.refuseKeyword(fault.MisplacedToken, "a statement")
	case class.startsOperand():
		return r.expressionStatement()
	default:
		return r.refuse(fault.MisplacedToken, "a statement")
	}
}

// namespace reads: namespace N { … }
func (r *reader) namespace(group *declarationForm) bool {
	keyword := r.tokens.Advance()
	if !r.name() {
		return false
	}
	if r.peek() != openBrace {
		return r.tokens.Fail("{")
	}
	r.postpone(group)
	if group != nil && r.peek().startsStatement() {
		r.checker.Errorf(keyword, fault.MisplacedStatement, "a namespace has to come last in a group of declarations")
	}
	return true
}

// definition reads what follows the type, if there is one, in: int a := 1;
func (r *reader) definition() bool {
	return r.name() && r.tokens.Expect(":=") && r.expression() && r.end()
}

// declaration reads a keyword such as "in", and its names or its group of them.
func (r *reader) declaration() bool {
	form := declarationForms[r.tokens.Advance().Text()]
	if r.peek() == openBrace {
		r.postpone(form)
		return true
	}
	return r.declaredNames(form)
}

// entry reads a declaration in a group, where it has no keyword of its own.
func (r *reader) entry(form *declarationForm) bool {
	if class := r.peek(); class != name && class != typeWord && class != varWord {
		return r.refuse(fault.MisplacedStatement, "the type or the name of a declaration")
	}
	return r.declaredNames(form)
}

// declaredNames reads: int a = 1, b;
func (r *reader) declaredNames(form *declarationForm) bool {
	needsValue := form.untypedNeedsValue
	switch {
	case r.take(typeWord):
		needsValue = form.typedNeedsValue
	case form.needsType:
		return r.tokens.FailWith(fault.InvalidType, "a type")
	default:
		r.take(varWord)
	}
	for r.name() && r.declaredValue(form, needsValue) {
		if !form.takesSeveralNames || !r.take(comma) {
			return r.end()
		}
	}
	return false
}

// declaredValue reads what follows a declared name.
func (r *reader) declaredValue(form *declarationForm, isNeeded bool) bool {
	if r.take(equals) {
		return r.expression() && (!form.valueMayAssign || r.assignments())
	}
	if isNeeded {
		return r.tokens.Fail("= and a value")
	}
	if class := r.peek(); class == comma || class == semicolon {
		return true
	}
	return r.tokens.FailWith(fault.MissingSeparator, "=, a comma or ;")
}

// expressionStatement reads an expression, and the assignments or the arrows that follow it.
func (r *reader) expressionStatement() bool {
	if !r.expression() {
		return false
	}
	if r.peek() == arrow {
		return r.provocation()
	}
	return r.assignments() && r.end()
}

// provocation reads: -> a -> b;
func (r *reader) provocation() bool {
	for r.take(arrow) {
		if !r.expression() {
			return false
		}
	}
	return r.end()
}

// assignments reads each = that follows an expression, with its value.
func (r *reader) assignments() bool {
	for r.take(equals) {
		r.warnOfTarget()
		if !r.expression() {
			return false
		}
	}
	return true
}

// warnOfTarget warns if the = that was just taken assigns to a literal or to the result of an operator.
func (r *reader) warnOfTarget() {
	sign := r.tokens.Last()
	switch target := sign.Previous(); target.Kind() {
	case "integer", "float", "string", "boolean", "null", "expression":
		r.checker.Warningf(sign, fault.InvalidTarget, "expected a name before =, not %s", check.Quote(target))
	}
}

// end reads the semicolon that ends a statement.
func (r *reader) end() bool {
	if r.take(semicolon) {
		return true
	}
	if r.peek() == noToken || r.tokens.Peek().StartsLine() {
		return r.failAfterTerm(";")
	}
	return r.failAfterTerm("an operator or ;")
}

// name reads a name, which no keyword may be.
func (r *reader) name() bool { return r.take(name) || r.missing(fault.MissingName, "a name") }

// missing reports that what was expected next. It returns false.
func (r *reader) missing(code, what string) bool {
	if r.peek().isKeyword() && !r.tokens.Peek().StartsLine() {
		return r.refuseKeyword(code, what)
	}
	return r.tokens.FailWith(code, what)
}

// refuseKeyword is refuse for a keyword, which may have been meant as a name.
func (r *reader) refuseKeyword(code, what string) bool {
	word := r.tokens.Advance()
	r.checker.Errorf(word, code, "expected %s, but %s is a reserved word", what, check.Quote(word))
	return false
}
