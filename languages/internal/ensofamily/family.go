// Package ensofamily holds what the Enso of today and that of 2020 have in common.
package ensofamily

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

var escapes = &walk.Escapes{
	Letters: "0abefnrtv\\\"'`",
	Values:  "\x00\a\b\x1b\f\n\r\t\v\\\"'`",
	Hex: []walk.HexEscape{
		{Prefix: "u{", Suffix: "}", Fewest: 1, Most: 6, OptionalSuffix: true},
		{Prefix: "u", Fewest: 1, Most: 4},
		{Prefix: "U", Fewest: 1, Most: 8},
		{Prefix: "x", Fewest: 1, Most: 2},
	},
	UTF16: true,
}

// Dialect returns the rules of today's Enso, or of that of 2020.
func Dialect(grammar *sitter.Language, isToday bool) *walk.Dialect {
	return &walk.Dialect{
		Grammar:    grammar,
		Reader:     walk.TreeReader{},
		Vocabulary: flat.SharedVocabulary,
		Number: func(text string, negative bool) (value.Literal, *fault.Fault) {
			return readNumber(text, negative, isToday)
		},
		Text: func(d *walk.Decoder, i int) {
			if len(d.Source(flat.FirstChild(i))) == len(`"""`) {
				readBlock(d, i, isToday)
			} else {
				d.ReadString(i, walk.Style{Escapes: escapes})
			}
		},
		ElementRule:     walk.BetweenEachSeparator,
		Brackets:        walk.UsualBrackets,
		OneLineBrackets: []string{"(", "{"},
		HoleOpeners:     []string{"`"},
		CommentOpeners:  []string{"#"},
		SignRules:       walk.SignRules{LexesSigns: true},
		SpecialAtStart:  "#",             // the trailer of metadata
		FarMark:         "#### METADATA", // only the last such heading of a file counts
		SyntaxRules: walk.SyntaxRules{
			CheckStatements: func(c *check.Checker) { checkStatements(c, isToday) },
		},
	}
}
