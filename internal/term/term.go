// Package term holds code as structural search compares it: a tree without the
// comments, blanks and separators that do not change its meaning.
package term

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// The kinds of term that no grammar has.
const (
	Template = "template"      // a string with interpolations, whatever its quotes
	Part     = "template_part" // its source before, between or after them
	Set      = "set"           // braces that hold values, in a language that has them share a node with blocks
)

// A Term is a node or a token. A name and a string with no interpolation are tokens.
type Term struct {
	position.Range // from its first token to its last
	Kind, Field    string
	Index          int // of its node in the flattened tree; 0 if it has no node
	Role           flat.Role
	Place          Place
	IsNamed        bool
	HasSeparator   bool // one was left out of its children

	Parent   *Term
	Children []*Term
	Original *Term // in rewritten code, the term of the source that it is a copy of
}

// IsToken reports whether t has no children.
func (t *Term) IsToken() bool { return len(t.Children) == 0 }

// IsLiteral reports whether t is a token that may have a value.
func (t *Term) IsLiteral() bool {
	hasValue := t.Role == flat.Number || t.Role == flat.String || t.Role == flat.Boolean || t.Role == flat.Null
	return hasValue && t.IsToken()
}

// Is reports whether t is not nil, and is of one of kinds.
func (t *Term) Is(kinds ...string) bool { return t != nil && slices.Contains(kinds, t.Kind) }

// Child returns the first child in a field, or nil.
func (t *Term) Child(field string) *Term {
	for _, child := range t.Children {
		if child.Field == field {
			return child
		}
	}
	return nil
}

// FirstToken returns the token that t starts with.
func (t *Term) FirstToken() *Term {
	for !t.IsToken() {
		t = t.Children[0]
	}
	return t
}

// LastToken returns the token that t ends with.
func (t *Term) LastToken() *Term {
	for !t.IsToken() {
		t = t.Children[len(t.Children)-1]
	}
	return t
}

// IsFlat reports whether t is terms side by side, and not an operator with its operands.
func (t *Term) IsFlat() bool {
	hasField := func(child *Term) bool { return child.Field != "" }
	return t.Kind == "expression" && !slices.ContainsFunc(t.Children, hasField)
}

// Adopt makes children those of t, which then spans them.
func (t *Term) Adopt(children ...*Term) *Term {
	t.Children = children
	for _, child := range children {
		child.Parent = t
	}
	t.Range = position.Range{Start: children[0].Start, End: children[len(children)-1].End}
	return t
}

// Walk calls visit for t and each term inside it, outer before inner.
func (t *Term) Walk(visit func(*Term)) {
	visit(t)
	for _, child := range t.Children {
		child.Walk(visit)
	}
}

// IsDeclaredBy reports whether t is not nil, and is a declaration that starts with a keyword.
func (t *Term) IsDeclaredBy(keyword, src string) bool {
	return t.Is("declaration") && src[t.Children[0].Start:t.Children[0].End] == keyword
}
