package cortexfamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the types that start with a name, and what each of the built-in ones takes after it.

func (r *reader) namedType(place typePlace) {
	name := r.typeName("a type").text
	if t := r.next(); name == "type" && t.kind == wordToken && !t.startsLine { // one that is declared later
		name = r.advance().text
	}
	switch {
	case name == "record" || name == "object":
		r.fields(name, place)
	case takesNoArguments(name) || !r.takeMark("<"):
	case !r.builtInArguments(name, place):
		r.typeArguments(name == "tuple", place)
	default:
		r.expectMark(">")
	}
}

func takesNoArguments(name string) bool {
	switch name {
	case "any", "boolean", "character", "color", "complex", "error", "finite_complex", "finite_number", "function",
		"imaginary", "missing", "never", "non_finite_number", "nothing", "number", "range", "regexp", "scalar",
		"string", "type", "unknown", "value":
		return true
	}
	return false
}

// builtInArguments reads what is between < and >. It reports false for a name that takes any list of types.
func (r *reader) builtInArguments(name string, place typePlace) bool {
	switch name {
	case "list", "matrix", "vector":
		r.elementsAndDimensions(place)
	case "set", "dictionary", "tensor", "collection", "indexed_collection", "broadcastable":
		if !r.seesMark(">") {
			r.union(place)
		}
	case "integer", "rational", "real", "finite_integer", "finite_rational", "finite_real":
		r.takeValueType()
		r.expectMark("..")
		r.takeValueType()
	case "expression", "symbol":
		r.typeName("a name")
	default:
		return false
	}
	return true
}

// typeArguments reads a list of types and its >. Those of a tuple have names, either all or none.
func (r *reader) typeArguments(isTuple bool, place typePlace) {
	if r.takeMark(">") {
		return
	}
	hasLabels := isTuple && r.label()
	for r.union(place); r.take(","); r.union(place) {
		if first := r.next().span(); isTuple && r.label() != hasLabels && r.next().kind == wordToken {
			r.failAt(first, fault.InvalidType, "either all the elements of a tuple have names, or none has")
		}
	}
	r.endTypes(">")
}

// elementsAndDimensions reads `T`, `2x3` or `T^2x3`.
func (r *reader) elementsAndDimensions(place typePlace) {
	if r.seesMark(">") || r.takeDimensions() {
		return
	}
	r.union(place)
	if !r.takeMark("^") {
		return
	}
	isGrouped := r.sees("(") && r.open()
	if !r.takeDimensions() {
		r.warn(r.last, fault.InvalidType, "expected dimensions after %s", r.quote(r.last))
	}
	if isGrouped {
		r.expect(")", fault.InvalidType)
	}
}

// takeDimensions takes sizes such as 2x3 or ?x3, where x3 is one word.
func (r *reader) takeDimensions() bool {
	if !r.takeSize() {
		return false
	}
	for t := r.next(); strings.HasPrefix(t.text, "x") && strings.Trim(t.text, "x0123456789") == ""; t = r.next() {
		if r.advance(); strings.HasSuffix(t.text, "x") && !r.takeSize() {
			r.expected(fault.InvalidType, "a size or ?")
		}
	}
	return true
}

func (r *reader) takeSize() bool {
	if r.next().kind == numberToken {
		r.advance()
		return true
	}
	return r.takeMark("?")
}

// fields reads the braces that may follow `record` or `object`.
func (r *reader) fields(name string, place typePlace) {
	if r.seesMark("<") {
		r.expected(fault.InvalidType, "fields in { }")
	}
	if !r.seesFields(place) {
		return
	}
	word := r.last
	if r.open(); r.take("}") {
		return
	}
	if name == "object" && !place.takesObject {
		r.refuse(word, fault.InvalidType, "an object with fields has to be declared, as in type Name = object{ }")
	}
	for more := true; more; more = r.take(",") {
		if !r.label() {
			r.name()
			r.expected(fault.InvalidType, ":")
		}
		r.union(place)
	}
	r.endTypes("}")
}

// seesFields reports whether braces come next that are no body.
func (r *reader) seesFields(place typePlace) bool {
	if !r.sees("{") {
		return false
	}
	if r.next().startsLine { // the tree may have a statement here, whose later lines decide
		r.checker.Joined = append(r.checker.Joined, r.next().start)
	}
	startsAsFields := r.peek(1).is("}") || r.peek(1).isName() && strings.HasPrefix(r.peek(2).text, ":")
	if place.isBeforeBlock {
		after := &r.tokens[r.after(r.at)]
		return startsAsFields && (after.is("{") || after.is("where"))
	}
	return startsAsFields || !r.next().isSpaced
}
