package syntax

import sitter "github.com/tree-sitter/go-tree-sitter"

// MaxQueryDepth is how far down a tree a match may start. At each node a query
// cursor looks at the matches begun by all its ancestors, and it counts depth in 16 bits.
const MaxQueryDepth = 10_000

// EachMatch calls visit for each match of query in tree. The match is only valid during the call.
func EachMatch(query *sitter.Query, tree *sitter.Tree, src []byte, visit func(*sitter.QueryMatch)) {
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()
	depth := uint(MaxQueryDepth)
	matches := cursor.SetMaxStartDepth(&depth).Matches(query, tree.RootNode(), src)
	for match := matches.Next(); match != nil; match = matches.Next() {
		visit(match)
	}
}

// TooDeep reports whether tree has nodes that EachMatch does not reach.
func TooDeep(tree *sitter.Tree) bool {
	var open []uint32 // where each ancestor ends
	for i, node := range Flatten(nil, tree.RootNode()) {
		for len(open) > 0 && open[len(open)-1] <= uint32(i) {
			open = open[:len(open)-1]
		}
		if open = append(open, node.Next); len(open) > MaxQueryDepth {
			return true
		}
	}
	return false
}
