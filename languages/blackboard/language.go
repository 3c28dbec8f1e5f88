// Package blackboard registers Blackboard with package literal.
package blackboard

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/blackboard"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "blackboard"

func init() {
	register.MustAdd(&register.Language{
		Name:       string(Language),
		Extensions: []string{".blackboard"},
		OwnGrammar: "blackboard",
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
		Reader:         walk.TreeReader{},
		Vocabulary:     flat.SharedVocabulary,
		Brackets:       walk.UsualBrackets,
		CommentOpeners: walk.SlashComments,
		SignRules:      walk.SignRules{LexesSigns: true},
		Text:           func(d *walk.Decoder, i int) { d.ReadString(i, walk.Style{Escapes: escapes}) },
		SyntaxRules:    walk.SyntaxRules{CheckStatements: checkStatements},
	}
}
