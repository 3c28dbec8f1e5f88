package test

import (
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// Tree-sitter analyses a grammar's hidden rules to compile a query. With some
// arrangements of them it refuses a shape that trees do have, or never ends.
func TestEachParentAndChildOfTheCorpusCanBeQueried(t *testing.T) {
	for _, language := range fixture.CorpusLanguages(t) {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			grammar := decode.Language(language).Grammar()
			for _, source := range fixture.Shapes(t, language, grammar) {
				query, failed := sitter.NewQuery(grammar, source)
				if failed != nil {
					t.Errorf("%s: %v", source, failed)
					continue
				}
				query.Close()
			}
		})
	}
}
