// Package ecmascript has what JavaScript, TypeScript and TSX share: all but their grammars.
//
// Their text is scanned. A few tokens can be told apart only by a parse, such as a / after a },
// which may divide or start a regular expression. Only then is the tree made, and asked.
package ecmascript

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Dialect is one of the three languages.
type Dialect struct {
	// IsTyped says that it is TypeScript, which also lacks the octal forms and HTML comments of old JavaScript.
	IsTyped bool
	HasJSX  bool
}

// MustRegister adds the language.
func (d Dialect) MustRegister(name literal.Language, grammar *sitter.Language, extensions ...string) {
	nodes := map[string]func(*literal.Reader, literal.TreeNode){
		"number":          d.readNumberNode,
		"string":          d.readStringNode,
		"template_string": d.readTemplateNode,
		"true":            d.readNode,
		"false":           d.readNode,
		"null":            d.readNode,
	}
	if d.IsTyped {
		nodes["template_literal_type"] = d.readNode
	}
	err := literal.Register(literal.Definition{
		Name:       name,
		Extensions: extensions,
		Grammar:    grammar,
		Nodes:      nodes,
		Scan:       d.scan,
		Notation:   d.notation(),
		Sieve:      &literal.Sieve{Numerals: lexer.Numerals, MayDisguise: mayDisguise},
	})
	if err != nil {
		panic(err)
	}
}
