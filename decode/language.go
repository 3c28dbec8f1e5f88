package decode

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/languages/blackboard"
	"github.com/treesitterliterals/tree-sitter-literals/languages/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/languages/cortex"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso2020"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
	"github.com/treesitterliterals/tree-sitter-literals/languages/fol"
	"github.com/treesitterliterals/tree-sitter-literals/languages/golang"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Language is a grammar together with the rules for its literals. Its value is its name on the command line
// and in JSON. Its methods Grammar and Extensions return its tree-sitter grammar and those of its files.
type Language = literal.Language

// The languages.
const (
	Cortex     = cortex.Language   // as specified in 2021
	Epsil      = epsil.Language    // Cortex as it is today
	Enso       = enso.Language     // as it is today
	Enso2020   = enso2020.Language // as specified in 2020
	FOL        = fol.Language
	Blackboard = blackboard.Language
	BQN        = bqn.Language
	Go         = golang.Language // its trees are those of tree-sitter-go
)

// Languages returns the languages above, in that order, and then any others that the program has registered.
func Languages() []Language {
	languages := []Language{Cortex, Epsil, Enso, Enso2020, FOL, Blackboard, BQN, Go}
	for _, other := range literal.Languages() {
		if !slices.Contains(languages, other) {
			languages = append(languages, other)
		}
	}
	return languages
}

// LanguageOf returns the first of [Languages] that has the extension of path, in either case.
func LanguageOf(path string) (Language, bool) {
	for _, language := range Languages() {
		if register.Find(string(language)).HasExtensionOf(path) {
			return language, true
		}
	}
	return "", false
}
