package test

import (
	"fmt"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// Tree-sitter analyses a grammar's hidden rules to compile a query. With some
// arrangements of them it refuses a shape that trees do have, or never ends.
func TestEachParentAndChildOfTheCorpusCanBeQueried(t *testing.T) {
	shapes := map[decode.Language]map[string]bool{}
	for _, sample := range fixture.Corpus(t) {
		if shapes[decode.Language(sample.Language)] == nil {
			shapes[decode.Language(sample.Language)] = map[string]bool{}
		}
		addShapes(t, shapes[decode.Language(sample.Language)], sample)
	}
	for language, queries := range shapes {
		t.Run(string(language), func(t *testing.T) {
			t.Parallel()
			for source := range queries {
				query, failed := sitter.NewQuery(language.Grammar(), source)
				if failed != nil {
					t.Errorf("%s: %v", source, failed)
					continue
				}
				query.Close()
			}
		})
	}
}

// addShapes adds a query for each named child in the sample's tree, with its parent and its field.
func addShapes(t *testing.T, shapes map[string]bool, sample fixture.Sample) {
	t.Helper()
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(decode.Language(sample.Language).Grammar()); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse([]byte(sample.Source), nil)
	defer tree.Close()
	for parent := range fixture.Nodes(tree) {
		for i := range parent.ChildCount() {
			child, field := parent.Child(i), parent.FieldNameForChild(uint32(i))
			if field != "" {
				field += ": "
			}
			if child.IsNamed() && !child.IsExtra() {
				shapes[fmt.Sprintf("(%s %s(%s))", parent.Kind(), field, child.Kind())] = true
			}
		}
	}
}
