// Package bqn registers BQN with package literal.
package bqn

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "bqn"

func init() {
	register.MustAdd(&register.Language{
		Name:       string(Language),
		Extensions: []string{".bqn"},
		OwnGrammar: "bqn",
		Dialect:    dialect(),
		Notation:   spelling,
		Patterns:   patternRules,
		Names:      nameRules,
	})
}

func dialect() *walk.Dialect {
	return &walk.Dialect{
		Grammar: sitter.NewLanguage(grammar.Language()),
		Reader:  walk.TreeReader{},
		Vocabulary: walk.Merged(flat.SharedVocabulary, map[string]flat.Role{
			"⟨": flat.Opener,
			"⟩": flat.Closer,
			"⋄": flat.Separator,
			"‿": flat.Separator,
		}),
		Number:         readNumber,
		Text:           readText,
		ElementRule:    walk.EachItem,
		ArrayOpener:    "[",
		Brackets:       walk.Merged(walk.UsualBrackets, map[string]string{"⟨": "⟩"}),
		CommentOpeners: []string{"#"},
		SignRules:      walk.SignRules{LexesSigns: true},
		SyntaxRules: walk.SyntaxRules{
			CheckStatements: checkStatements,
			CheckNames:      checkNames,
			StatementMark:   "⋄",
		},
	}
}
