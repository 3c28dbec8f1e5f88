package decode

import "iter"

// This file finds the way among a decoder's nodes. They are in one array, each followed by its descendants.

func (d *decoder) role(i int) role { return lookUp(d.roles, d.nodes[i].Kind) }

func (d *decoder) kindName(i int) string { return d.kinds().names[d.nodes[i].Kind] }

func (d *decoder) span(i int) Range { return Range{int(d.nodes[i].Start), int(d.nodes[i].End)} }

func (d *decoder) slice(r Range) string { return d.window[r.Start-d.base : r.End-d.base] }

func (d *decoder) source(i int) string { return d.slice(d.span(i)) }

// after returns the index that follows node i and its descendants.
func (d *decoder) after(i int) int { return int(d.nodes[i].Next) }

func (d *decoder) isLeaf(i int) bool { return d.after(i) == firstChild(i) }

// firstChild returns the first child of node i, which has to have one. That of a string or a bracket is its opener.
func firstChild(i int) int { return i + 1 }

// secondChild returns the node after the opener of node i.
func (d *decoder) secondChild(i int) int { return d.after(firstChild(i)) }

// startsParent reports whether node i is a first child, with nothing before it in its parent.
func (d *decoder) startsParent(i int) bool {
	parent := i - 1
	return parent >= 0 && !d.isLeaf(parent) && d.nodes[parent].Start == d.nodes[i].Start
}

// opensParent reports whether node i is the opener of a pair of brackets.
func (d *decoder) opensParent(i int) bool { return d.role(i) == roleOpener && d.startsParent(i) }

func (d *decoder) children(i int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for child, end := firstChild(i), d.after(i); child < end && yield(child); {
			child = d.after(child)
		}
	}
}

// lastChild returns the last child of node i, or i if it has none.
func (d *decoder) lastChild(i int) int {
	last := i
	for child := range d.children(i) {
		last = child
	}
	return last
}

// closed reports whether node i, which starts with a delimiter, also ends with one.
// Tree-sitter's recovery invents empty ones, which do not count.
func (d *decoder) closed(i int) bool {
	last := d.lastChild(i)
	role := d.role(last)
	return last > firstChild(i) && (role == roleCloser || role == roleQuote) && d.nodes[last].End > d.nodes[last].Start
}
