package tree_sitter_cortex_test

import (
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	cortex "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
)

func TestParse(t *testing.T) {
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(sitter.NewLanguage(cortex.Language())); err != nil {
		t.Fatal(err)
	}
	tree := parser.Parse([]byte(`#"a"#`), nil)
	defer tree.Close()
	if got, want := tree.RootNode().ToSexp(), "(source_file (raw_string (string_content)))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
