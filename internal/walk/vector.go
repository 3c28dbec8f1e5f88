package walk

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// An ElementRule says what one element of a vector is.
type ElementRule uint8

// The rules.
const (
	BetweenSeparators    ElementRule = iota // all that stands between two separators, if anything does
	BetweenEachSeparator                    // the same, and something has to
	EachItem                                // every item, since line breaks separate too
)

// readVector decodes a vector and the literals in it.
func (d *Decoder) readVector(i int) {
	if !d.enter(d.Span(flat.FirstChild(i)), d.Span(i)) {
		return
	}
	whole := d.Span(i)
	at, errorsBefore := len(d.literals), d.errors
	elements := d.readElements(i)
	if d.leave() && d.errors == errorsBefore {
		for k := range elements {
			elements[k].Range = elements[k].Shifted(-whole.Start)
		}
		opener := flat.FirstChild(i)
		isArray := d.Role(opener) == flat.Opener && d.Source(opener) == d.ArrayOpener
		detail := &value.Detail{Elements: elements}
		d.insert(at, whole, value.Literal{Kind: value.Vector, IsArray: isArray, Detail: detail})
	}
}

// mostElements bounds the number of elements of vector i, so that their list need not grow.
func (d *Decoder) mostElements(i int) int {
	items, separators := 0, 0
	for child := range d.Children(i) {
		switch d.Role(child) {
		case flat.Separator:
			separators++
		case flat.Opener, flat.Closer, flat.End, flat.Comment:
		default:
			items++
		}
	}
	if d.ElementRule == EachItem {
		return items
	}
	return min(items, separators+1)
}

// readElements returns the elements of vector i.
func (d *Decoder) readElements(i int) []value.Literal {
	elements := make([]value.Literal, 0, d.mostElements(i))
	var element position.Range // empty until an element starts
	var first int              // the index of its first literal
	finish := func() {
		if element.End == 0 {
			return
		}
		l, ok := d.literalAt(first, element)
		if !ok {
			l = value.Literal{Range: element, Source: d.Slice(element)}
		}
		elements, element = append(elements, l), position.Range{}
		if d.ElementsOnlyInVectors {
			d.literals = slices.Delete(d.literals, first, len(d.literals))
		}
	}

	isStrand := d.Role(flat.FirstChild(i)) != flat.Opener
	valid := isStrand || d.Closed(i)
	if !valid {
		d.reportUnclosed(i)
	}
	needsElements := valid && (isStrand || d.ElementRule == BetweenEachSeparator)
	separator := 0 // the last one
	requireElement := func(beside int) {
		if needsElements && element.End == 0 {
			const message = "an element is missing beside this %s"
			d.Report(d.Span(beside), fault.Errorf(fault.EmptyElement, message, d.Source(beside)))
			valid = false
		}
	}

	for child := range d.Children(i) {
		switch d.Role(child) {
		case flat.Separator:
			requireElement(child)
			finish()
			separator = child
		case flat.Opener, flat.Closer, flat.End, flat.Comment:
		default:
			if d.ElementRule == EachItem {
				finish()
			}
			if element.End == 0 {
				element.Start, first = d.Span(child).Start, len(d.literals)
			}
			element.End = d.Span(child).End
			d.walk(child, d.After(child))
		}
	}
	if separator > 0 && valid {
		requireElement(separator)
	}
	finish()
	return elements
}
