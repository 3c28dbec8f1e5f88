package literal

import (
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A lazyTree is the tree of a source that is being scanned. It is parsed when the scan first asks for it.
type lazyTree struct {
	nodes     []syntax.Node
	guesses   map[int]bool // the children of each ERROR
	isSettled bool         // it has been parsed, or will not be
	refuse    func()       // ends the reading where a parse was given up; nil if none was
}

// KindsAt returns the kinds of the nodes that start at an offset, outer before inner.
//
// In a scan, the first call parses the source. There are no kinds where a child of an ERROR starts, as those
// are a guess. If the parse is past its limit, that is reported at offset, and all that the scan records from there
// on is dropped.
func (r *Reader) KindsAt(offset int) (kinds []string) {
	nodes := r.decoder.Nodes
	if len(nodes) == 0 {
		nodes = r.parseOnce(offset)
	}
	first := sort.Search(len(nodes), func(i int) bool { return int(nodes[i].Start) >= offset })
	for i := first; i < len(nodes) && int(nodes[i].Start) == offset; i++ {
		if r.tree.guesses[i] {
			return nil
		}
		kinds = append(kinds, r.decoder.NameOf(nodes[i].Kind))
	}
	return kinds
}

func (r *Reader) parseOnce(offset int) []syntax.Node {
	if r.tree.isSettled {
		return r.tree.nodes
	}
	d := r.decoder
	limit := r.language.TimeLimit(len(d.Src))
	r.tree = lazyTree{nodes: syntax.ParseFlat(nil, limit, d.Grammar, d.Src), isSettled: true}
	r.tree.guesses = childrenOfErrors(r.tree.nodes)
	if len(r.tree.nodes) == 0 {
		rewind := d.Checkpoint(offset)
		r.tree.refuse = func() {
			rewind()
			const message = "only a parse can tell what this is, and that takes over the limit of %v, " +
				"so the rest of the file is not read"
			at := Range{offset, min(offset+1, len(d.Src))}
			r.Errorf(at, CodeLimit, message, syntax.DescribeLimit(limit, len(d.Src)))
		}
	}
	return r.tree.nodes
}

func childrenOfErrors(nodes []syntax.Node) map[int]bool {
	children := map[int]bool{}
	for i, node := range nodes {
		for child := i + 1; node.Kind == syntax.ErrorKind && child < int(node.Next); child = int(nodes[child].Next) {
			children[child] = true
		}
	}
	return children
}
