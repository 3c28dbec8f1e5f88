package fol

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// This file has the rules for what the brackets of an expression hold.

func (t token) startsNamedValue() bool { return t.isName() && t.following().at("=") }

func (r *reader) namedValue() {
	r.note(r.name("a name"), labelName)
	r.expect("=", fault.MissingPart)
	r.expression()
}

func (r *reader) arguments() {
	followsNamed := false
	r.list(func(r *reader) {
		switch {
		case r.startsNamedValue():
			followsNamed = true
			r.namedValue()
		case followsNamed:
			r.expected(fault.MissingName, "another named argument")
		default:
			r.take("...")
			r.expression()
		}
	})
}

// index reads a slice, or a list of patterns.
func (r *reader) index() {
	r.place = inIndex
	if !r.atEnd() && !r.at(":") && !r.at("::") {
		r.pattern()
	}
	switch {
	case r.takeSeparator():
		r.patterns()
	case r.takeSliceMark() && !r.atEnd():
		r.expression()
	}
}

func (r *reader) takeSliceMark() bool {
	if r.take(":") {
		_ = r.take(":") || r.take("::")
		return true
	}
	return r.take("::")
}

func (r *reader) patterns() { r.list((*reader).pattern) }

func (r *reader) pattern() {
	if !r.take("*") {
		r.expression()
	}
	if r.take("=>") {
		r.name("a name")
	}
}

// container reads the fields of a record, a comprehension, or a list of elements.
func (r *reader) container() {
	if r.startsNamedValue() {
		r.noteRecord()
		r.list((*reader).namedValue)
		return
	}
	isFirst := true
	r.openComprehension()
	r.list(func(r *reader) {
		r.expression()
		if isFirst && r.take("for") {
			r.comprehension()
		}
		isFirst = false
	})
}

// comprehension reads what follows the `for` of `{x for x in xs if c}`.
func (r *reader) comprehension() {
	r.startGenerators()
	if !r.takeBracket("(", func(r *reader) { r.list((*reader).generator) }) {
		for r.generator(); r.takeSeparator(); {
			r.generator()
		}
	}
	if r.take("if") || r.take("when") {
		r.expression()
	}
	if !r.atEnd() {
		r.expected(fault.MisplacedToken, "}")
	}
}

func (r *reader) generator() {
	r.take("var")
	name := r.name("a name")
	r.optionalAnnotation()
	r.expect("in", fault.MissingPart)
	r.expression()
	r.bindGenerator(name)
}
