package tree

import (
	"iter"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Node is a node of a tree, and can be compared with ==. The zero value is
// an absent node: it has no kind and no text, and every step from it is absent too.
type Node struct {
	tree  *Tree
	index int32
}

var unlinked = link{none, none, none, none, none, 0, true}

func (n Node) link() *link {
	if n.tree == nil {
		return &unlinked
	}
	return &n.tree.links[n.index]
}

// Exists reports whether n is not absent.
func (n Node) Exists() bool { return n.tree != nil }

// Index numbers the nodes of a tree, outer before inner.
func (n Node) Index() int { return int(n.index) }

// KindID returns the number of the node's kind in its grammar.
func (n Node) KindID() uint16 { return n.tree.flat.Nodes[n.index].Kind }

// Kind returns the name of the node's kind. That of an anonymous token is its text, such as "(".
func (n Node) Kind() string {
	if n.tree == nil {
		return ""
	}
	return n.tree.flat.KindName(int(n.index))
}

// Is reports whether the node's kind is one of kinds.
func (n Node) Is(kinds ...string) bool { return slices.Contains(kinds, n.Kind()) }

// IsNamed reports whether n is no anonymous token.
func (n Node) IsNamed() bool { return n.tree != nil && n.tree.flat.IsNamed(n.KindID()) }

// Role returns what the node's kind means to the engine.
func (n Node) Role() flat.Role {
	if n.tree == nil {
		return 0
	}
	return n.tree.flat.Role(int(n.index))
}

// Range returns the bytes of n.
func (n Node) Range() position.Range {
	if n.tree == nil {
		return position.Range{}
	}
	return n.tree.flat.Span(int(n.index))
}

// Start returns the offset of the first byte of n.
func (n Node) Start() int { return n.Range().Start }

// End returns the offset after the last byte of n.
func (n Node) End() int { return n.Range().End }

// Text returns the source of n.
func (n Node) Text() string {
	if n.tree == nil {
		return ""
	}
	return n.tree.flat.Source(int(n.index))
}

// Says reports whether the source of n is one of texts.
func (n Node) Says(texts ...string) bool { return slices.Contains(texts, n.Text()) }

// Parent returns the node that n is a child of.
func (n Node) Parent() Node { return n.tree.node(n.link().parent) }

// Previous returns the sibling before n.
func (n Node) Previous() Node { return n.tree.node(n.link().previous) }

// Next returns the sibling after n.
func (n Node) Next() Node { return n.tree.node(n.link().next) }

// FirstChild returns the first child of n, which may be an anonymous token.
func (n Node) FirstChild() Node { return n.tree.node(n.link().firstChild) }

// LastChild returns the last child of n, which may be an anonymous token.
func (n Node) LastChild() Node { return n.tree.node(n.link().lastChild) }

// Children yields the children of n, anonymous tokens among them.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for child := n.FirstChild(); child.Exists() && yield(child); {
			child = child.Next()
		}
	}
}

// FieldName returns the name of the field that n has in its parent, or "".
func (n Node) FieldName() string {
	if n.tree == nil {
		return ""
	}
	return n.tree.flat.FieldName(int(n.index))
}

// Field returns the first child in the field of that name. It takes a step for each child before it.
func (n Node) Field(name string) Node {
	child := n.FirstChild()
	for child.Exists() && child.FieldName() != name {
		child = child.Next()
	}
	return child
}

// HasFields reports whether any child of n is in a field. An expression with none is terms side by side.
func (n Node) HasFields() bool {
	child := n.FirstChild()
	for child.Exists() && child.FieldName() == "" {
		child = child.Next()
	}
	return child.Exists()
}

// tokenSpan returns how many tokens come before n, and how many before its end.
func (n Node) tokenSpan() (first, end int32) {
	return n.link().tokensBefore, n.tree.links[n.tree.flat.After(int(n.index))].tokensBefore
}

// FirstToken returns the first leaf of n, which may be n itself.
func (n Node) FirstToken() Node {
	if n.tree == nil {
		return n
	}
	first, _ := n.tokenSpan()
	return n.tree.token(first)
}

// LastToken returns the last leaf of n, which may be n itself.
func (n Node) LastToken() Node {
	if n.tree == nil {
		return n
	}
	_, end := n.tokenSpan()
	return n.tree.token(end - 1)
}

// TokenBefore returns the last leaf before n.
func (n Node) TokenBefore() Node {
	if n.tree == nil {
		return n
	}
	first, _ := n.tokenSpan()
	return n.tree.token(first - 1)
}

// TokenAfter returns the first leaf after n.
func (n Node) TokenAfter() Node {
	if n.tree == nil {
		return n
	}
	_, end := n.tokenSpan()
	return n.tree.token(end)
}

// GapBefore returns the blanks and comments between n and the token before it, or "" if there is no such token.
func (n Node) GapBefore() string {
	if before := n.TokenBefore(); before.Exists() {
		return n.tree.Between(before, n.FirstToken())
	}
	return ""
}

// TouchesPrevious reports whether there is a token before n, with no blank or comment between them.
func (n Node) TouchesPrevious() bool { return n.TokenBefore().Exists() && n.GapBefore() == "" }

// TouchesNext reports whether there is a token after n, with no blank or comment between them.
func (n Node) TouchesNext() bool { return n.TokenAfter().TouchesPrevious() }

// StartsLine reports whether n is first in the source, or has a line end in the gap before it.
func (n Node) StartsLine() bool {
	return !n.TokenBefore().Exists() || strings.ContainsAny(n.GapBefore(), "\n\r")
}

// IsUnclosed reports whether n starts with a bracket and does not end with one.
func (n Node) IsUnclosed() bool {
	return n.FirstChild().Role() == flat.Opener && n.LastChild().Role() != flat.Closer
}
