package cortexfamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the grammar of types. Within a type, each operator character is a token by itself, called a mark here.

// A typePlace says what a type may have where it stands.
type typePlace struct {
	takesWhere    bool
	takesObject   bool // object{ } with fields
	isBeforeBlock bool // so braces after `record` may be a body
}

func (r *reader) seesMark(mark string) bool {
	return r.next().kind == operatorToken && strings.HasPrefix(r.next().text, mark)
}

func (r *reader) takeMark(mark string) bool {
	if !r.seesMark(mark) {
		return false
	}
	if rest := r.next().text[len(mark):]; startsComment(rest) && mark != ">" {
		r.advance()
	} else {
		r.takeStart(len(mark))
	}
	return true
}

func (r *reader) expectMark(mark string) {
	if !r.takeMark(mark) {
		r.expected(fault.InvalidType, mark)
	}
}

// annotation reads a whole type, after which tokens are those of expressions again.
func (r *reader) annotation(place typePlace) {
	r.union(place)
	if place.takesWhere && r.sees("where") {
		r.constraints()
	}
	r.endType()
}

// endType takes the rest of the run that a type ends in. Epsil's parser drops it.
func (r *reader) endType() {
	t := r.next()
	if t.kind != operatorToken || t.isSpaced || r.source.from(r.last.Start)[0] != '>' {
		return
	}
	if r.peek(1).kind == operatorToken || !startsPrimary(r.peek(1)) || r.peek(1).startsLine {
		r.warn(t.span(), fault.IgnoredCode, "%s is ignored, since it touches the > of a type", check.QuoteText(t.text))
		r.advance()
		return
	}
	r.failAt(t.span(), fault.OperatorSpacing, "expected a blank between > and %s", check.QuoteText(t.text))
}

func (r *reader) union(place typePlace) {
	if !r.enter() {
		return
	}
	for more := true; more; more = r.takeMark("|") || r.takeMark("&") {
		r.primaryType(place)
	}
	r.leave()
}

func (r *reader) primaryType(place typePlace) {
	for r.seesMark("!") {
		r.takeMark("!")
	}
	switch {
	case r.seesFunctionType():
		r.functionType(place)
	case r.sees("("):
		r.groupedType(place)
	case r.takeValueType():
	default:
		r.namedType(place)
	}
}

// takeValueType takes a literal, which is the type of that one value.
func (r *reader) takeValueType() bool {
	if (r.sees("-") || r.sees("+")) && !r.peek(1).isSpaced && isMagnitude(r.peek(1)) {
		r.advance()
	}
	t := r.next()
	if !isMagnitude(t) && t.kind != stringToken && !isLiteralWord(t.text) {
		return false
	}
	r.at, r.last = r.after(r.at), t.span()
	return true
}

func isMagnitude(t *token) bool {
	return t.kind == numberToken || t.is("oo") || t.is("Infinity") || t.is("infinity")
}

// typeName reads the name of a type, or of something that only types have.
func (r *reader) typeName(what string) *token {
	t := r.next()
	isOtherWord := isKeyword(t.text) && !t.is("function") || t.is("where") || r.seesNextStatement() && !t.is("type")
	if t.kind != wordToken || isOtherWord {
		r.expected(fault.InvalidType, what)
	}
	return r.advance()
}

// groupedType reads a type in parentheses, or a tuple.
func (r *reader) groupedType(place typePlace) {
	r.open()
	r.union(place)
	if r.sees("where") {
		r.constraints()
	}
	for r.take(",") {
		r.union(place)
	}
	r.endTypes(")")
}

// endTypes reads the bracket after types that commas part.
func (r *reader) endTypes(closer string) {
	if !r.take(closer) && !r.takeMark(closer) {
		r.expected(fault.InvalidType, "a comma or "+closer)
	}
}

// seesFunctionType reports whether parentheses come next, then perhaps words, and then an arrow.
func (r *reader) seesFunctionType() bool {
	if !r.sees("(") {
		return false
	}
	first := r.after(r.at)
	i := first
	for t := &r.tokens[i]; t.kind == wordToken && (!t.startsLine || i == first && isEffect(t.text)); t = &r.tokens[i] {
		i++
	}
	return r.tokens[i].kind == operatorToken && strings.HasPrefix(r.tokens[i].text, "->")
}

func (r *reader) functionType(place typePlace) {
	r.open()
	if !r.take(")") {
		r.parameterTypes(place)
		r.endTypes(")")
	}
	var effects []string
	for isEffect(r.next().text) {
		effects = r.effect(effects)
	}
	if !r.takeMark("->") {
		r.expected(fault.InvalidType, "an effect or ->")
	}
	r.union(place)
}

// parameterTypes reads the required parameters, and then either optional ones or one that repeats.
func (r *reader) parameterTypes(place typePlace) {
	followsOptional := false
	for more := true; more; more = r.take(",") {
		r.label()
		r.union(place)
		switch {
		case r.takeMark("?"):
			followsOptional = true
		case followsOptional:
			r.expected(fault.InvalidType, "the ? of one more optional parameter")
		case (r.takeMark("*") || r.takeMark("+")) && r.sees(","):
			r.failAt(r.last, fault.InvalidType, "a parameter that repeats has to be the last")
		}
	}
}

// label takes a name and its colon, if they come next.
func (r *reader) label() bool {
	if colon := r.peek(1); !r.next().isName() || colon.kind != operatorToken || colon.text[0] != ':' {
		return false
	}
	r.advance()
	return r.takeMark(":")
}

// constraints reads `where T: B is P & Q, U`.
func (r *reader) constraints() {
	r.advance()
	names := map[string]bool{}
	for more := true; more; more = r.take(",") {
		r.typeVariable(names)
		for more := r.take("is"); more; more = r.takeMark("&") {
			r.typeName("the name of a protocol")
		}
	}
}

// typeParameters reads the <T: B, out U> after a declared name.
func (r *reader) typeParameters(takesVariance bool) {
	r.takeMark("<")
	names := map[string]bool{}
	for more := true; more; more = r.take(",") {
		if takesVariance && (r.sees("in") || r.sees("out") || r.sees("inout")) && r.peek(1).kind == wordToken {
			r.advance()
		}
		r.typeVariable(names)
	}
	r.endTypes(">")
	r.endType()
}

func (r *reader) typeVariable(names map[string]bool) {
	r.addName(names, r.typeName("a type variable"))
	if r.takeMark(":") {
		r.union(typePlace{})
	}
}
