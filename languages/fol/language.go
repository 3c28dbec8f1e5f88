// Package fol registers FOL with package literal.
package fol

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/fol"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "fol"

func init() {
	register.MustAdd(&register.Language{
		Name:       string(Language),
		Extensions: []string{".fol"},
		OwnGrammar: "fol",
		Dialect:    dialect(),
		Notation:   spelling,
		Patterns:   patternRules,
		Names:      nameRules,
	})
}

func dialect() *walk.Dialect {
	return &walk.Dialect{
		Grammar:        sitter.NewLanguage(grammar.Language()),
		Number:         readNumber,
		Text:           readText,
		Reader:         walk.TreeReader{},
		Vocabulary:     flat.SharedVocabulary,
		Brackets:       walk.UsualBrackets,
		CommentOpeners: append([]string{"`"}, walk.SlashComments...),
		SignRules:      walk.SignRules{LexesSigns: true},
		SyntaxRules:    walk.SyntaxRules{CheckStatements: checkSyntax},
	}
}
