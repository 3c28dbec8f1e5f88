// Package tree lets a rule look around a flattened tree: at a node's parent, siblings, fields and tokens.
//
// Comments and empty tokens are left out. Each step takes constant time, but for those that say otherwise,
// so a rule that is run on every node of a deep tree stays linear.
package tree

import (
	"iter"
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// none stands for an absent node in a link.
const none = -1

// A Tree is a flattened tree with links between its nodes.
type Tree struct {
	flat   *flat.Tree
	links  []link  // by the index of a node
	tokens []int32 // the leaves, in order
}

type link struct {
	parent, previous, next int32
	firstChild, lastChild  int32
	tokensBefore           int32
	isLeftOut              bool
}

var released = sync.Pool{New: func() any { return new(Tree) }}

// New links the nodes of f, which has to have a root.
func New(f *flat.Tree) *Tree {
	t := released.Get().(*Tree)
	t.flat, t.tokens = f, t.tokens[:0]
	t.links = slices.Grow(t.links[:0], len(f.Nodes)+1)[:len(f.Nodes)+1]
	parent := int32(none)
	for i := 0; i < len(f.Nodes); {
		for parent != none && f.After(int(parent)) <= i {
			parent = t.links[parent].parent
		}
		if i > 0 && isLeftOut(f, i) {
			for end := f.After(i); i < end; i++ {
				t.links[i] = link{tokensBefore: int32(len(t.tokens)), isLeftOut: true}
			}
			continue
		}
		t.add(int32(i), parent)
		parent = int32(i)
		i++
	}
	t.links[len(f.Nodes)] = link{tokensBefore: int32(len(t.tokens)), isLeftOut: true}
	return t
}

func isLeftOut(f *flat.Tree, i int) bool {
	role := f.Role(i)
	return role == flat.Comment || role == flat.UnclosedComment || f.Nodes[i].Start == f.Nodes[i].End
}

func (t *Tree) add(i, parent int32) {
	t.links[i] = link{parent, none, none, none, none, int32(len(t.tokens)), false}
	if parent == none {
		return
	}
	if t.flat.IsLeaf(int(i)) {
		t.tokens = append(t.tokens, i)
	}
	above := &t.links[parent]
	if above.lastChild == none {
		above.firstChild = i
	} else {
		t.links[above.lastChild].next = i
		t.links[i].previous = above.lastChild
	}
	above.lastChild = i
}

// Release hands the memory of t on to the next tree. Its nodes are then invalid.
func (t *Tree) Release() {
	t.flat = nil
	released.Put(t)
}

// Root returns the node of the whole source.
func (t *Tree) Root() Node { return Node{t, 0} }

// Size returns a number above the index of every node, for a table of facts about them.
func (t *Tree) Size() int { return len(t.flat.Nodes) }

// KindNames returns the name of each kind of node, by its number.
func (t *Tree) KindNames() []string { return t.flat.Names() }

// Slice returns the text of a range within the root.
func (t *Tree) Slice(r position.Range) string { return t.flat.Slice(r) }

// Between returns the text between the end of one node and the start of a later one.
func (t *Tree) Between(a, b Node) string {
	return t.flat.Slice(position.Range{Start: a.End(), End: b.Start()})
}

// Backward yields every node, each after all its descendants, from the end of the source to its start.
func (t *Tree) Backward() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i := t.Size() - 1; i >= 0; i-- {
			if !t.links[i].isLeftOut && !yield(Node{t, int32(i)}) {
				return
			}
		}
	}
}

// Walk calls visit for every node, outer before inner. It leaves out the inside of a node for which that returns false.
func (t *Tree) Walk(visit func(Node) (goInside bool)) {
	for i := 0; i < t.Size(); {
		if !t.links[i].isLeftOut && visit(Node{t, int32(i)}) {
			i++
		} else {
			i = t.flat.After(i)
		}
	}
}

func (t *Tree) node(i int32) Node {
	if i == none {
		return Node{}
	}
	return Node{t, i}
}

func (t *Tree) token(number int32) Node {
	if number < 0 || int(number) >= len(t.tokens) {
		return Node{}
	}
	return Node{t, t.tokens[number]}
}
