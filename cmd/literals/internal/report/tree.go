package report

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// maxIndent keeps the output for a deep tree linear in its size.
const maxIndent = 100

// TreeLines yields the named nodes of tree as `tree-sitter parse` prints them,
// with rows and byte columns that count from 0. Each piece but the first ends
// the line before it. With withTokens it yields the anonymous nodes too, in quotes.
func TreeLines(tree *sitter.Tree, withTokens bool) iter.Seq[string] {
	isShown := func(node *sitter.Node) bool { return withTokens || node.IsNamed() || node.IsMissing() }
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

func describe(node *sitter.Node, field string) string {
	kind, start, end := node.Kind(), node.StartPosition(), node.EndPosition()
	if node.IsMissing() {
		kind = fmt.Sprintf("MISSING %q", kind)
	} else if !node.IsNamed() {
		kind = strconv.Quote(kind)
	}
	if field != "" {
		field += ": "
	}
	return fmt.Sprintf("%s(%s [%d, %d] - [%d, %d]", field, kind, start.Row, start.Column, end.Row, end.Column)
}
