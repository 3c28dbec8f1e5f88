package literal

import (
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
)

// A Language is a grammar together with the rules for its literals. Its value
// is its name on the command line and in JSON.
//
// Importing a package under languages/ registers its language. [Register] adds one of your own.
type Language string

// Languages returns the languages that have been registered, in that order.
func Languages() []Language {
	var languages []Language
	for _, entry := range register.All() {
		languages = append(languages, Language(entry.Name))
	}
	return languages
}

// LanguageOf returns the first registered language that has the extension of path, in either case.
func LanguageOf(path string) (Language, bool) {
	for _, entry := range register.All() {
		if entry.HasExtensionOf(path) {
			return Language(entry.Name), true
		}
	}
	return "", false
}

// Extensions returns the extensions of the language's files, each with its dot.
func (l Language) Extensions() []string {
	if entry := l.entry(); entry != nil {
		return slices.Clone(entry.Extensions)
	}
	return nil
}

// Grammar returns the tree-sitter grammar, or nil if l is not registered.
func (l Language) Grammar() *sitter.Language {
	if entry := l.entry(); entry != nil {
		return entry.Dialect.Grammar
	}
	return nil
}

func (l Language) entry() *register.Language { return register.Find(string(l)) }
