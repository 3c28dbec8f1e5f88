package literal_test

import (
	"slices"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
)

func TestNodesYieldsOuterBeforeInnerAndCanStop(t *testing.T) {
	const src = "a←1+2"
	want := []string{src, src, "a", "←", "1+2", "1", "+", "2"}
	nodes := decode.Nodes(decodetest.Parse(t, decode.BQN, src))
	for count := 1; count <= len(want)+1; count++ {
		var got []string
		for node := range nodes {
			got = append(got, node.Utf8Text([]byte(src)))
			if len(got) == count {
				break
			}
		}
		if !slices.Equal(got, want[:min(count, len(want))]) {
			t.Errorf("the first %d nodes are %q", count, got)
		}
	}
}
