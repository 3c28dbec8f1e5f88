// Package rust registers Rust with package literal. Its trees are those of tree-sitter-rust,
// but [literal.Source] scans the text, as rustc's lexer does, and makes no tree.
package rust

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-rust/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "rust"

func init() {
	err := literal.Register(literal.Definition{
		Name:       Language,
		Extensions: []string{".rs"},
		Grammar:    sitter.NewLanguage(grammar.Language()),
		Nodes: map[string]func(*literal.Reader, literal.TreeNode){
			"integer_literal":    readNumberNode,
			"float_literal":      readNumberNode,
			"string_literal":     readNode,
			"raw_string_literal": readNode,
			"char_literal":       readNode,
			"boolean_literal":    readNode,
		},
		Scan:     scan,
		Notation: notation,
		Sieve:    &literal.Sieve{Numerals: lexer.Numerals, MayDisguise: mayDisguise},
	})
	if err != nil {
		panic(err)
	}
}

func mayDisguise(src []byte, word string) bool { return lexer.WordOf(word).MayBeEscaped(src) }
