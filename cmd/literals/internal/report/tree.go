package report

import (
	"fmt"
	"iter"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// maxIndent keeps the output for a deep tree linear in its size.
const maxIndent = 100

// TreeLines yields the named nodes of tree as `tree-sitter parse` prints them,
// with rows and byte columns that count from 0. Each piece but the first ends
// the line before it.
func TreeLines(tree *sitter.Tree) iter.Seq[string] {
	return func(yield func(string) bool) {
		cursor := tree.Walk()
		defer cursor.Close()
		var closers strings.Builder
		for depth := 0; ; {
			if node := cursor.Node(); isShown(node) {
				if depth > 0 {
					closers.WriteByte('\n')
				}
				indent := strings.Repeat("  ", min(depth, maxIndent))
				if !yield(closers.String() + indent + describe(node, cursor.FieldName())) {
					return
				}
				closers.Reset()
			}
			if cursor.GotoFirstChild() {
				depth++
				continue
			}
			for {
				if isShown(cursor.Node()) {
					closers.WriteByte(')')
				}
				if cursor.GotoNextSibling() {
					break
				}
				depth--
				if !cursor.GotoParent() {
					yield(closers.String() + "\n")
					return
				}
			}
		}
	}
}

func isShown(node *sitter.Node) bool { return node.IsNamed() || node.IsMissing() }

func describe(node *sitter.Node, field string) string {
	kind, start, end := node.Kind(), node.StartPosition(), node.EndPosition()
	if node.IsMissing() {
		kind = fmt.Sprintf("MISSING %q", kind)
	}
	if field != "" {
		field += ": "
	}
	return fmt.Sprintf("%s(%s [%d, %d] - [%d, %d]", field, kind, start.Row, start.Column, end.Row, end.Column)
}
