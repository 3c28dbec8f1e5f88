package syntax_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// Parses in an arena and ordinary ones run side by side, as they do in a program with several workers.
func TestAnArenaGivesTheNodesOfAnOrdinaryTree(t *testing.T) {
	syntax.UseCAllocator()
	samples := append(fixture.Examples(t), fixture.Corpus(t)...)
	// These fill many chunks, and grow blocks that get a chunk of their own.
	samples = append(samples,
		fixture.Sample{Name: "long", Language: "bqn", Source: strings.Repeat("1+", 20_000)},
		fixture.Sample{Name: "wide", Language: "fol", Source: "f(" + strings.Repeat("/* c */", 5_000) + ")"},
	)

	var group sync.WaitGroup
	for _, sample := range samples {
		group.Add(1)
		go func() {
			defer group.Done()
			grammar, src := decode.Language(sample.Language).Grammar(), []byte(sample.Source)
			tree := syntax.Parse(grammar, src, nil)
			defer tree.Close()
			want := syntax.Flatten(nil, tree.Language(), tree.RootNode())
			if got := syntax.ParseFlat(nil, 0, grammar, src); !slices.Equal(got, want) {
				t.Errorf("%s: the nodes differ", sample.Name)
			}
		}()
	}
	group.Wait()
}
