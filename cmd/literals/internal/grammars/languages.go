package grammars

import (
	"cmp"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"

	// The languages that the command has beyond those of package decode.
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/javascript"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/json"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/python"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/rust"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/typescript"
)

// Describe returns what the package of language has said of it, or nothing if there is no such language.
func Describe(language decode.Language) *register.Language {
	return cmp.Or(register.Find(string(language)), new(register.Language))
}

// OtherDialect returns the other form of a language, or "" if it has only one.
func OtherDialect(language decode.Language) decode.Language {
	return decode.Language(Describe(language).OtherDialect)
}

// NameOf returns the name of the grammar that parses language.
func NameOf(language decode.Language) string {
	return cmp.Or(Describe(language).OwnGrammar, string(language))
}

// LanguageNamed returns the language that has the name of a language or a grammar, in either case.
func LanguageNamed(name string) (decode.Language, bool) {
	language := decode.Language(strings.ReplaceAll(strings.ToLower(name), "_", "-"))
	return language, language.Grammar() != nil
}
