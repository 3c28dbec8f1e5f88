package tsx_test

import (
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Each line is parsed alone, as a fence of Markdown would be, and each tree has an error.
// A new tree is likely to get the address of the one before.
func TestNodeTellsApartTheTreesOfOneSource(t *testing.T) {
	const line, count = "f(7, <a>&</a>);\n", uint(20)
	src, parser := []byte(strings.Repeat(line, int(count))), decodetest.NewParser(t, tsx.Language)
	for row := range count {
		start, end := row*uint(len(line)), (row+1)*uint(len(line))
		if err := parser.SetIncludedRanges([]sitter.Range{{StartByte: start, EndByte: end}}); err != nil {
			t.Fatal(err)
		}
		tree := parser.Parse(src, nil)
		number := tree.RootNode().NamedDescendantForByteRange(start+2, start+3)
		if l, err := literal.Node(tsx.Language, number, src); err != nil || l.String() != "7" {
			t.Errorf("line %d: got %s, %v", row, l, err)
		}
		tree.Close()
	}
}
