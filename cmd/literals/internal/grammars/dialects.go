package grammars

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// dialects pairs each language that has two forms with its other one.
var dialects = []struct {
	// namesake is the one that a grammar is named after, if they share that.
	namesake, other decode.Language
	shareGrammar    bool
}{
	{decode.Cortex, decode.Epsil, true},
	{decode.Enso, decode.Enso2020, false},
}

// OtherDialect returns the other form of a language, or "" if it has only one.
func OtherDialect(language decode.Language) decode.Language {
	for _, pair := range dialects {
		switch language {
		case pair.namesake:
			return pair.other
		case pair.other:
			return pair.namesake
		}
	}
	return ""
}

// NameOf returns the name of the grammar that parses language.
func NameOf(language decode.Language) string {
	for _, pair := range dialects {
		if pair.shareGrammar && language == pair.other {
			language = pair.namesake
		}
	}
	return strings.ReplaceAll(string(language), "-", "_")
}

// LanguageNamed returns the language that has the name of a language or a grammar, in either case.
func LanguageNamed(name string) (decode.Language, bool) {
	language := decode.Language(strings.ReplaceAll(strings.ToLower(name), "_", "-"))
	return language, language.Grammar() != nil
}
