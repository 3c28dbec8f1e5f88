// Package json registers JSON with package literal. Its trees are those of tree-sitter-json.
//
// Comments, trailing commas and several values in one file, as in JSON Lines, are no errors. A key is a string.
//
// It uses only exported names, so it is a model for a language of your own.
package json

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-json/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "json"

func init() {
	word := func(r *literal.Reader, node literal.TreeNode) { readWord(r, node.Start) }
	text := func(r *literal.Reader, node literal.TreeNode) { readString(r, node.Start) }

	err := literal.Register(literal.Definition{
		Name:       Language,
		Extensions: []string{".json", ".jsonc", ".jsonl", ".ndjson"},
		Grammar:    sitter.NewLanguage(grammar.Language()),
		Nodes: map[string]func(*literal.Reader, literal.TreeNode){
			"number": word,
			"true":   word,
			"false":  word,
			"null":   word,
			"string": text,
		},
		Scan:     scan,
		Notation: &literal.Notation{True: "true", False: "false", Null: "null", Quote: `"`, Escapes: escapes},
	})
	if err != nil {
		panic(err)
	}
}
