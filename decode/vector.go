package decode

// An elementRule says what one element of a vector is.
type elementRule uint8

const (
	betweenSeparators    elementRule = iota // all that stands between two separators, if anything does
	betweenEachSeparator                    // the same, and something has to
	eachItem                                // every item, since line breaks separate too
)

// readVector decodes a vector and the literals in it.
func (d *decoder) readVector(i int) {
	if !d.enter(i) {
		return
	}
	whole := d.span(i)
	at, mark := len(d.literals), len(d.elements)
	errorsBefore := d.errors
	d.readElements(i)
	if d.leave() && d.errors == errorsBefore {
		elements := make([]Literal, len(d.elements)-mark)
		for k, element := range d.elements[mark:] {
			element.Range = element.shifted(-whole.Start)
			elements[k] = element
		}
		opener := firstChild(i)
		isArray := d.role(opener) == roleOpener && d.source(opener) == d.arrayOpener
		d.insert(at, whole, Literal{Kind: Vector, isArray: isArray, detail: &detail{elements: elements}})
	}
	clear(d.elements[mark:])
	d.elements = d.elements[:mark]
}

// readElements pushes the elements of vector i.
func (d *decoder) readElements(i int) {
	var element Range // empty until an element starts
	var first int     // the index of its first literal
	finish := func() {
		if element.End == 0 {
			return
		}
		l, ok := d.literalAt(first, element)
		if !ok {
			l = Literal{Range: element, Source: d.slice(element)}
		}
		d.elements, element = append(d.elements, l), Range{}
	}

	isStrand := d.role(firstChild(i)) != roleOpener
	valid := isStrand || d.closed(i)
	if !valid {
		d.reportUnclosed(i)
	}
	needsElements := valid && (isStrand || d.elementRule == betweenEachSeparator)
	separator := 0 // the last one
	requireElement := func(beside int) {
		if needsElements && element.End == 0 {
			d.report(d.span(beside), errorf(CodeEmptyElement, "an element is missing beside this %s", d.source(beside)))
			valid = false
		}
	}

	for child := range d.children(i) {
		switch d.role(child) {
		case roleSeparator:
			requireElement(child)
			finish()
			separator = child
		case roleOpener, roleCloser, roleEnd, roleComment:
		default:
			if d.elementRule == eachItem {
				finish()
			}
			if element.End == 0 {
				element.Start, first = d.span(child).Start, len(d.literals)
			}
			element.End = d.span(child).End
			d.walk(child, d.after(child))
		}
	}
	if separator > 0 && valid {
		requireElement(separator)
	}
	finish()
}
