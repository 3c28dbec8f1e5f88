// Package epsil registers Epsil, which is Cortex as it is today, with package literal.
package epsil

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "epsil"

func init() {
	register.MustAdd(&register.Language{
		Name:         string(Language),
		Extensions:   []string{".epsil"},
		Aliases:      []string{"epsil-live"},
		OwnGrammar:   "cortex",
		OtherDialect: "cortex",
		Dialect:      dialect(),
		Notation:     spelling(),
		Patterns:     patternRules(),
		Names:        cortexfamily.NameRules(reservedWords, isSuperscript),
	})
}
