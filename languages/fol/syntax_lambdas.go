package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

func (r *reader) startsLambda() bool {
	if !r.at("(") {
		return r.startsRoutine() || r.at("|") || r.at("||")
	}
	next := r.afterOptions()
	return next.startsBody() || next.at(":") && r.place != inIndex && next.following().startsType()
}

func (r *reader) lambda() {
	switch {
	case r.takeBracket("(", (*reader).parameters):
		r.capturesAndResult()
		r.routineBody()
	case r.startsRoutine():
		r.advance()
		r.takeBracket("[", (*reader).routineOptions)
		r.head((*reader).parameters)
		r.capturesAndResult()
		r.definition()
	default:
		r.barLambda()
	}
}

// barLambda reads a lambda such as `|a, b| a + b`.
func (r *reader) barLambda() {
	if !r.take("||") {
		r.advance()
		r.barParameters()
	}
	r.capturesAndResult()
	if r.startsBody() {
		r.routineBody()
		return
	}
	r.startBound()
	r.expression()
	r.inquiries()
}

// barParameters reads parameters, which need no types, and the bar after them.
func (r *reader) barParameters() {
	for hasMore := !r.at("|"); hasMore; hasMore = r.takeSeparator() && !r.at("|") {
		r.names("the name of a parameter", (*reader).bindParameter)
		if r.take(":") {
			r.parameterType()
		}
		if r.take("=") {
			r.operation()
		}
	}
	if r.at("||") { // the second bar starts another lambda
		r.text = "|"
		return
	}
	r.expect("|", fault.InvalidHead)
}
