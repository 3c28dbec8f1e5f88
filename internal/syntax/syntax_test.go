package syntax_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// This pins the layouts of go-tree-sitter's types and of tree-sitter's subtrees.
func TestBothWalksEqualAGoCursor(t *testing.T) {
	for _, language := range decode.Languages() {
		if !syntax.CanReadDirectly(language.Grammar()) {
			t.Fatalf("direct.c does not fit this tree-sitter, for %s", language)
		}
	}
	for _, sample := range append(fixture.Examples(t), fixture.Corpus(t)...) {
		// As Go, it has ERROR and MISSING nodes.
		for _, language := range []decode.Language{decode.Language(sample.Language), decode.Go} {
			tree := syntax.Parse(language.Grammar(), []byte(sample.Source), nil)
			want := flattenInGo(tree)
			for _, directly := range []bool{false, true} {
				if got := syntax.FlattenBy(nil, tree.RootNode(), directly); !slices.Equal(got, want) {
					t.Errorf("%s as %s, directly %v:\n got %v\nwant %v", sample.Name, language, directly, got, want)
				}
			}
			tree.Close()
		}
	}
}

func TestDeclaredStructsHaveTheSizesOfTreeSitters(t *testing.T) {
	module, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/tree-sitter/go-tree-sitter").Output()
	if err != nil {
		t.Fatal(err)
	}
	program := "#include <tree_sitter/api.h>\n"
	for name, size := range syntax.DeclaredSizes {
		program += fmt.Sprintf("_Static_assert(sizeof(%s) == %d, \"%[1]s\");\n", name, size)
	}
	include := filepath.Join(strings.TrimSpace(string(module)), "include")
	compile := exec.Command("cc", "-fsyntax-only", "-I", include, "-x", "c", "-")
	compile.Stdin = strings.NewReader(program)
	if printed, err := compile.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, printed)
	}
}

func flattenInGo(tree *sitter.Tree) (nodes []syntax.Node) {
	cursor := tree.Walk()
	defer cursor.Close()
	for i := range uint32(tree.RootNode().DescendantCount()) {
		cursor.GotoDescendant(i)
		node := cursor.Node()
		nodes = append(nodes, syntax.Node{
			Start: uint32(node.StartByte()),
			End:   uint32(node.EndByte()),
			Next:  i + uint32(node.DescendantCount()),
			Kind:  node.KindId(),
			Field: cursor.FieldId(),
		})
	}
	return nodes
}
