package literal

import (
	"sort"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A lazyTree is the tree of a source that is being scanned. It is parsed when the scan first asks for it.
type lazyTree struct {
	nodes     []syntax.Node
	isSettled bool   // it has been parsed, or will not be
	refuse    func() // ends the reading where a parse was given up; nil if none was
}

// KindsAt returns the kinds of the nodes that start at an offset, outer before inner.
//
// In a scan, the first call parses the source. If that is past the limit of time, there are no kinds,
// and the limit is reported at offset. What the scan records from there on is then dropped.
func (r *Reader) KindsAt(offset int) (kinds []string) {
	nodes := r.decoder.Nodes
	if len(nodes) == 0 {
		nodes = r.parseOnce(offset)
	}
	first := sort.Search(len(nodes), func(i int) bool { return int(nodes[i].Start) >= offset })
	for _, node := range nodes[first:] {
		if int(node.Start) > offset {
			break
		}
		kinds = append(kinds, r.decoder.NameOf(node.Kind))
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
	if len(r.tree.nodes) == 0 {
		rewind := d.Checkpoint(offset)
		r.tree.refuse = func() {
			rewind()
			const message = "only a parse can tell what this is, and that takes over the limit of %v, " +
				"so the rest of the file is not read"
			r.Errorf(Range{offset, min(offset+1, len(d.Src))}, CodeLimit, message, limit.Round(time.Millisecond))
		}
	}
	return r.tree.nodes
}
