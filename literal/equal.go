package literal

import "slices"

// Equal reports whether two literals have the same value, whatever their spellings and languages.
//
// Numbers are compared as by [Number.Cmp], so 255 equals 2.55e2 and 255i0. Strings, characters, symbols
// and constant templates are compared by their texts. Code, in a hole or among the elements
// of a vector, is compared by its source. A BQN array equals no list.
func (l Literal) Equal(other Literal) bool {
	if re, im, ok := l.asComplex(); ok {
		otherRe, otherIm, ok := other.asComplex()
		return ok && re.Cmp(otherRe) == 0 && im.Cmp(otherIm) == 0
	}
	text, isText := l.Text()
	otherText, otherIsText := other.Text()
	if isText || otherIsText {
		return isText && otherIsText && text == otherText
	}
	if l.Kind != other.Kind {
		return false
	}
	switch l.Kind {
	case Template:
		sameCode := func(a, b Hole) bool { return a.Source == b.Source }
		return slices.Equal(l.Parts(), other.Parts()) && slices.EqualFunc(l.Holes(), other.Holes(), sameCode)
	case Vector:
		return l.isArray == other.isArray && slices.EqualFunc(l.Elements(), other.Elements(), Literal.Equal)
	case Expression:
		return l.Source == other.Source
	default:
		return l.boolean == other.boolean
	}
}

// asComplex is Complex for a number of any kind.
func (l Literal) asComplex() (re, im Number, ok bool) {
	if n, ok := l.Number(); ok {
		return n, Number{}, true
	}
	return l.Complex()
}
