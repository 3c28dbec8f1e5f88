// Package flat finds the way in a flattened tree. Its nodes are in one array, each followed by its descendants,
// and a node is named by its index.
package flat

import (
	"iter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Tree is the nodes of a source, or of a part of one.
type Tree struct {
	Kinds
	Nodes []syntax.Node

	Src    []byte
	Window string // a copy of the part of Src that the nodes cover, which the values share
	Base   int    // where that part starts
}

// Role returns what node i means to the engine.
func (t *Tree) Role(i int) Role { return t.RoleOf(t.Nodes[i].Kind) }

// KindName returns the grammar's name for the kind of node i.
func (t *Tree) KindName(i int) string { return t.NameOf(t.Nodes[i].Kind) }

// FieldName returns the field that node i has in its parent, or "".
func (t *Tree) FieldName(i int) string { return t.fields[t.Nodes[i].Field] }

// Span returns the range of node i.
func (t *Tree) Span(i int) position.Range {
	return position.Range{Start: int(t.Nodes[i].Start), End: int(t.Nodes[i].End)}
}

// Slice returns the text of a range within the window.
func (t *Tree) Slice(r position.Range) string { return t.Window[r.Start-t.Base : r.End-t.Base] }

// Source returns the text of node i.
func (t *Tree) Source(i int) string { return t.Slice(t.Span(i)) }

// After returns the index that follows node i and its descendants.
func (t *Tree) After(i int) int { return int(t.Nodes[i].Next) }

// IsLeaf reports whether node i has no children.
func (t *Tree) IsLeaf(i int) bool { return t.After(i) == FirstChild(i) }

// FirstChild returns the first child of node i, which has to have one. That of a string or a bracket is its opener.
func FirstChild(i int) int { return i + 1 }

// SecondChild returns the node after the opener of node i.
func (t *Tree) SecondChild(i int) int { return t.After(FirstChild(i)) }

// StartsParent reports whether node i is a first child, with nothing before it in its parent.
func (t *Tree) StartsParent(i int) bool {
	parent := i - 1
	return parent >= 0 && !t.IsLeaf(parent) && t.Nodes[parent].Start == t.Nodes[i].Start
}

// OpensParent reports whether node i is the opener of a pair of brackets.
func (t *Tree) OpensParent(i int) bool { return t.Role(i) == Opener && t.StartsParent(i) }

// Children yields the children of node i, tokens and comments among them.
func (t *Tree) Children(i int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for child, end := FirstChild(i), t.After(i); child < end && yield(child); {
			child = t.After(child)
		}
	}
}

// LastChild returns the last child of node i, or i if it has none.
func (t *Tree) LastChild(i int) int {
	last := i
	for child := range t.Children(i) {
		last = child
	}
	return last
}

// Closed reports whether node i, which starts with a delimiter, also ends with one.
// Tree-sitter's recovery invents empty ones, which do not count.
func (t *Tree) Closed(i int) bool {
	last := t.LastChild(i)
	role := t.Role(last)
	return last > FirstChild(i) && (role == Closer || role == Quote) && t.Nodes[last].End > t.Nodes[last].Start
}

// IsToken reports whether node i is a leaf that has text and is no comment.
func (t *Tree) IsToken(i int) bool {
	return t.IsLeaf(i) && t.Nodes[i].End > t.Nodes[i].Start && t.Role(i) != Comment
}

// TokenBefore returns the last token before node i, or -1.
func (t *Tree) TokenBefore(i int) int {
	for i--; i >= 0 && !t.IsToken(i); {
		i--
	}
	return i
}

// TokenAfter returns the first token after node i, or the count of the nodes.
func (t *Tree) TokenAfter(i int) int {
	for i = t.After(i); i < len(t.Nodes) && !t.IsToken(i); {
		i++
	}
	return i
}
