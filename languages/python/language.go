// Package python registers Python with package literal. Its trees are those of tree-sitter-python,
// but [literal.Source] scans the text, as Python's own tokenizer does, and makes no tree.
//
// Adjacent strings stay apart, and [literal.File.Joined] gives them as one.
package python

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-python/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "python"

func init() {
	err := literal.Register(literal.Definition{
		Name:       Language,
		Extensions: []string{".py", ".pyi", ".pyw"},
		Grammar:    sitter.NewLanguage(grammar.Language()),
		Nodes: map[string]func(*literal.Reader, literal.TreeNode){
			"integer": readNumberNode,
			"float":   readNumberNode,
			"string":  readNode,
			"true":    readNode,
			"false":   readNode,
			"none":    readNode,
		},
		Scan:     scan,
		Notation: notation,
		Encoding: declaredEncoding,
		Sieve:    &literal.Sieve{Numerals: lexer.Numerals, MayDisguise: mayDisguise},
	})
	if err != nil {
		panic(err)
	}
}
