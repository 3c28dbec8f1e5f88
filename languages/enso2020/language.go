// Package enso2020 registers Enso, as it was specified in 2020, with package literal.
package enso2020

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/enso2020"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/ensofamily"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "enso-2020"

func init() {
	register.MustAdd(&register.Language{
		Name:         string(Language),
		Extensions:   []string{".enso"},
		OwnGrammar:   "enso_2020",
		OtherDialect: "enso",
		Dialect:      ensofamily.Dialect(sitter.NewLanguage(grammar.Language()), false),
		Notation:     spelling(),
		Patterns:     ensofamily.PatternRules,
		Names:        ensofamily.NameRules,
	})
}

func spelling() *notation.Notation {
	n := ensofamily.Notation()
	n.AnyBase = true
	return n
}
