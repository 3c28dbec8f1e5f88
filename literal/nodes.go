package literal

import (
	"iter"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// Nodes yields every node of tree in source order, outer before inner, anonymous tokens too.
// It leaves nothing to close, and the nodes are valid as long as the tree is.
func Nodes(tree *sitter.Tree) iter.Seq[*sitter.Node] {
	return func(yield func(*sitter.Node) bool) {
		cursor := tree.Walk()
		defer cursor.Close()
		for yield(cursor.Node()) {
			if cursor.GotoFirstChild() {
				continue
			}
			for !cursor.GotoNextSibling() {
				if !cursor.GotoParent() {
					return
				}
			}
		}
	}
}
