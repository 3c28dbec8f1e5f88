package term

import (
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// MaxDepth is how deep a tree of terms may be. The code that reads one recurses.
const MaxDepth = 100_000

// A Tree is the terms of a source.
type Tree struct {
	Root     *Term // a token with no text, if the source has no code
	Text     string
	Comments []position.Range // in order

	memory *memory
}

// memory holds all the terms of a tree, and all their lists of children.
type memory struct {
	terms []Term
	lists []*Term
}

var released = sync.Pool{New: func() any { return new(memory) }}

// Release hands the memory of t on to the next tree. Its terms are then invalid.
func (t *Tree) Release() { released.Put(t.memory) }

// Build returns the terms of a whole source. If they nest past MaxDepth, it returns nil and the place.
func Build(nodes *flat.Tree, rules *Rules) (_ *Tree, tooDeepAt position.Range) {
	b := &builder{
		nodes:       nodes,
		rules:       rules,
		memory:      released.Get().(*memory),
		isSeparator: make([]bool, len(nodes.Names())),
	}
	b.terms, b.lists = slices.Grow(b.terms[:0], len(nodes.Nodes)), slices.Grow(b.lists[:0], len(nodes.Nodes))
	for id, name := range nodes.Names() {
		b.isSeparator[id] = slices.Contains(rules.Separators, name)
	}
	root := b.term(0, 0)
	if b.tooDeepAt != (position.Range{}) {
		return nil, b.tooDeepAt
	}
	if root == nil || root.IsToken() {
		root = &Term{Kind: nodes.KindName(0)}
	}
	return &Tree{root, nodes.Window, b.comments, b.memory}, position.Range{}
}

// FindPlaces gives each term its place.
func (t *Tree) FindPlaces(rules *Rules) {
	t.Root.Walk(func(inner *Term) {
		switch {
		case inner == t.Root:
		case rules.PlaceOf != nil:
			inner.Place = rules.PlaceOf(inner, t.Text)
		default:
			inner.Place = UsualPlace(inner)
		}
	})
}

type builder struct {
	nodes       *flat.Tree
	rules       *Rules
	isSeparator []bool // by kind

	*memory
	stack []*Term // the children of the terms that are being built

	comments  []position.Range
	tooDeepAt position.Range
}

// term returns the term of node i, or nil if that is left out.
func (b *builder) term(i, depth int) *Term {
	r, role := b.nodes.Span(i), b.nodes.Role(i)
	switch {
	case r.Start == r.End:
		return nil
	case role == flat.Comment || role == flat.UnclosedComment:
		b.comments = append(b.comments, r)
		return nil
	case depth > MaxDepth:
		b.tooDeepAt = r
		return nil
	}
	b.terms = append(b.terms, Term{
		Range:   r,
		Kind:    b.nodes.KindName(i),
		Field:   b.nodes.FieldName(i),
		Index:   i,
		Role:    role,
		IsNamed: b.nodes.IsNamed(b.nodes.Nodes[i].Kind),
	})
	t := &b.terms[len(b.terms)-1]
	switch {
	case role == flat.String:
		return b.text(t, i, depth)
	case role == flat.Identifier && b.rules.SplitName != nil:
		return b.rules.SplitName(t, b.nodes.Window)
	case role == flat.Identifier || b.nodes.IsLeaf(i):
		return t
	}
	return b.branch(t, i, depth)
}

func (b *builder) branch(t *Term, i, depth int) *Term {
	mark := len(b.stack)
	for child := flat.FirstChild(i); child < b.nodes.After(i); child = b.nodes.After(child) {
		if kind := int(b.nodes.Nodes[child].Kind); kind < len(b.isSeparator) && b.isSeparator[kind] {
			t.HasSeparator = true
		} else if inner := b.term(child, depth+1); inner != nil {
			b.stack = append(b.stack, inner)
		}
	}
	if len(b.stack) == mark {
		return nil
	}
	first := len(b.lists)
	b.lists, b.stack = append(b.lists, b.stack[mark:]...), b.stack[:mark]
	t.Adopt(slices.Clip(b.lists[first:])...)
	if b.rules.Reshape != nil {
		return b.rules.Reshape(t, b.nodes.Window)
	}
	return t
}

// text returns a string as a token, or as a template of its parts and interpolations.
func (b *builder) text(t *Term, i, depth int) *Term {
	var children []*Term
	done := t.Start
	addPart := func(end int) {
		if done < end {
			children = append(children, &Term{Range: position.Range{Start: done, End: end}, Kind: Part})
		}
	}
	for child := range b.nodes.Children(i) {
		if b.nodes.Role(child) != flat.Interpolation {
			continue
		}
		if hole := b.term(child, depth+1); hole != nil {
			addPart(hole.Start)
			children, done = append(children, hole), hole.End
		}
	}
	if children == nil {
		return t
	}
	addPart(t.End)
	t.Kind = Template
	return t.Adopt(children...)
}
