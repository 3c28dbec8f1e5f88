package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
)

// binding reads a declaration with `var`, `let`, `con` or `lab`.
func (r *reader) binding() {
	r.bindingKeyword()
	if r.takeBracket("(", (*reader).bindingGroup) {
		return
	}
	for r.bindingSegment(false); r.at(",") && r.following().startsSegment(); {
		r.advance()
		r.bindingSegment(false)
	}
}

// bindingKeyword reads the sign, the keyword and the options.
func (r *reader) bindingKeyword() {
	if r.isBindingSign() {
		r.advance()
	}
	r.advance()
	r.takeBracket("[", (*reader).bindingOptions)
}

func (r *reader) bindingGroup() {
	r.commaList(func(r *reader) { r.bindingSegment(true) })
}

// commaList is list, for where a semicolon cannot stand for a comma.
func (r *reader) commaList(item rule) {
	r.list(func(r *reader) {
		item(r)
		if r.at(";") {
			r.refuse(r.Node, fault.MisplacedSeparator, "expected a comma, not ;")
		}
	})
}

// startsSegment reports whether t, after a comma, is a new name and not one more value.
func (t token) startsSegment() bool {
	next := t.following()
	return t.isName() && (next.at(":") || next.at("=") || next.at(","))
}

// bindingSegment reads names with their type and their values.
func (r *reader) bindingSegment(isInGroup bool) {
	outer := r.startBinding()
	defer r.endBinding(outer)
	count, destructures := 0, false
	for hasMore := true; hasMore; hasMore = r.take(",") {
		count++
		destructures = destructures || r.at("(") || r.at("*")
		r.bindingPattern()
	}
	r.optionalAnnotation()
	equals := r.token
	if !r.take("=") {
		if destructures || r.at(":=") {
			r.expected(fault.MissingPart, "= and a value")
		}
		return
	}
	first := r.token
	values := r.bindingValues(!destructures && (isInGroup || count == 1))
	if count == 1 && !destructures {
		r.noteValue(first)
	}
	if destructures && values > 1 {
		r.refuse(equals.Node, fault.InvalidOption, "expected one value to destructure, but there are %d", values)
	}
	r.checkCount(equals, count, values, "value")
}

func (r *reader) bindingPattern() {
	if !r.takeBracket("(", func(r *reader) { r.commaList((*reader).bindingPattern) }) {
		r.take("*")
		r.bind(r.name("a name"), names.Variable)
	}
}

// bindingValues reads values with commas between them, and returns how many there are.
func (r *reader) bindingValues(segmentMayFollow bool) int {
	count := 1
	for r.expression(); r.at(","); count++ {
		if next := r.following(); segmentMayFollow && (next.startsSegment() || next.at(")")) {
			break
		}
		r.advance()
		r.expression()
	}
	return count
}
