package syntax

import (
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
)

func TestIncludedRangesAreReadInPlace(t *testing.T) {
	if !canReadRangesInPlace(sitter.NewLanguage(grammar.Language())) {
		t.Error("the linked tree-sitter lays out a tree otherwise than treeLayout says")
	}
}
