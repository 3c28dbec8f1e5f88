// Package golang registers Go with package literal. Its trees are those of tree-sitter-go,
// but [literal.Source] reads Go with go/scanner and makes no tree.
package golang

import (
	_ "embed"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/literal"

	grammar "github.com/tree-sitter/tree-sitter-go/bindings/go"
)

// Language is registered when this package is imported.
const Language literal.Language = "go"

func init() {
	register.MustAdd(&register.Language{
		Name:        string(Language),
		Extensions:  []string{".go"},
		Aliases:     []string{"golang"},
		Dialect:     dialect(),
		Notation:    spelling,
		Highlights:  highlights,
		Unnameable:  unnameable,
		IsGenerated: isGenerated,
	})
}

//go:embed highlights.scm
var highlights string

func dialect() *walk.Dialect {
	return &walk.Dialect{
		Grammar:        sitter.NewLanguage(grammar.Language()),
		Reader:         reader{},
		Vocabulary:     vocabulary,
		Number:         readNumber,
		Text:           readText,
		Identifier:     readWord,
		Brackets:       walk.UsualBrackets,
		CommentOpeners: walk.SlashComments,
		GrammarIsLax:   hasUnusualCharacter,
		SyntaxRules:    walk.SyntaxRules{CheckSource: checkSyntax},
		SignRules: walk.SignRules{
			Keywords:             walk.WordSet("case chan defer for go if range return switch"),
			YieldsToSign:         func(string) bool { return true },
			OperandEnds:          ")]}\"'`.",
			PlainlyAwaitsOperand: awaitsOperand,
		},
	}
}

var vocabulary = map[string]flat.Role{
	"int_literal":       flat.Number,
	"float_literal":     flat.Number,
	"imaginary_literal": flat.Number,

	"interpreted_string_literal": flat.String,
	"raw_string_literal":         flat.String,
	"rune_literal":               flat.String,
	`"`:                          flat.Quote,
	"`":                          flat.Quote,

	// Which of these nodes has true, false or nil depends on how tree-sitter-go reads the code around it.
	"true":               flat.Identifier,
	"false":              flat.Identifier,
	"nil":                flat.Identifier,
	"identifier":         flat.Identifier,
	"field_identifier":   flat.Identifier,
	"label_name":         flat.Identifier,
	"package_identifier": flat.Identifier,
	"type_identifier":    flat.Identifier,

	"+":       flat.Operator,
	"-":       flat.Operator,
	"comment": flat.Comment,
}
