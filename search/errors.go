package search

import (
	"slices"
	"sort"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// warnOfErrors adds a warning to file at the first error of its tree, if that has one.
func warnOfErrors(file *decode.File, tree *sitter.Tree) {
	if !tree.RootNode().HasError() {
		return
	}
	cursor := tree.Walk()
	defer cursor.Close()
	for !cursor.Node().IsError() && goToFirstChildWithError(cursor) {
	}
	start := int(cursor.Node().StartByte())
	at := sort.Search(len(file.Diagnostics), func(i int) bool { return file.Diagnostics[i].Start > start })
	file.Diagnostics = slices.Insert(file.Diagnostics, at, decode.Diagnostic{
		Range:    decode.Range{Start: start, End: int(cursor.Node().EndByte())},
		Severity: decode.Warning,
		Code:     decode.CodeSyntax,
		Message:  "the tree of this file has errors, the first of them here, so the query may miss matches",
	})
}

func goToFirstChildWithError(cursor *sitter.TreeCursor) bool {
	if !cursor.GotoFirstChild() {
		return false
	}
	for !cursor.Node().HasError() && !cursor.Node().IsError() {
		if !cursor.GotoNextSibling() {
			cursor.GotoParent()
			return false
		}
	}
	return true
}
