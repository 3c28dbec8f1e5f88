// Package test checks the grammars and the repository as a whole.
package test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestCorpus(t *testing.T) {
	for _, sample := range fixture.Corpus(t) {
		t.Run(sample.Language+"/"+sample.Name, func(t *testing.T) {
			tree := fixture.Parse(t, decode.Language(sample.Language).Grammar(), sample.Source)
			if got := tree.RootNode().ToSexp(); got != sample.Tree {
				t.Errorf("got  %s\nwant %s", got, sample.Tree)
			}
		})
	}
}
