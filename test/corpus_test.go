// Package test checks the grammars and the repository as a whole.
package test

import (
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestCorpus(t *testing.T) {
	for _, sample := range fixture.Corpus(t) {
		t.Run(sample.Language+"/"+sample.Name, func(t *testing.T) {
			parser := sitter.NewParser()
			defer parser.Close()
			if err := parser.SetLanguage(decode.Language(sample.Language).Grammar()); err != nil {
				t.Fatal(err)
			}
			tree := parser.Parse([]byte(sample.Source), nil)
			defer tree.Close()
			if got := tree.RootNode().ToSexp(); got != sample.Tree {
				t.Errorf("got  %s\nwant %s", got, sample.Tree)
			}
		})
	}
}
