// Package enso registers Enso, as it is today, with package literal.
package enso

import (
	"strings"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/enso"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/ensofamily"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "enso"

func init() {
	register.MustAdd(&register.Language{
		Name:         string(Language),
		Extensions:   []string{".enso"},
		OwnGrammar:   "enso",
		OtherDialect: "enso-2020",
		Dialect:      ensofamily.Dialect(sitter.NewLanguage(grammar.Language()), true),
		Notation:     spelling(),
		Patterns:     ensofamily.PatternRules,
		Names:        ensofamily.NameRules,
	})
}

func spelling() *notation.Notation {
	n := ensofamily.Notation()
	n.Bases = notation.UsualBases
	n.Raw = notation.Verbatim(`"`, "\n", "\r")
	n.RawOpener = `"`
	n.PrefersRaw = needsNoEscape // as Enso's own code does
	return n
}

func needsNoEscape(text string) bool {
	needsOne := func(c rune) bool { return c == '"' || !notation.IsVisible(c) }
	return utf8.ValidString(text) && !strings.ContainsFunc(text, needsOne)
}
