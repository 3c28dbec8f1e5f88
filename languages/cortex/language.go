// Package cortex registers Cortex, as it was specified in 2021, with package literal. Today it is called Epsil.
package cortex

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "cortex"

func init() {
	register.MustAdd(&register.Language{
		Name:         string(Language),
		Extensions:   []string{".cortex", ".cx"},
		OwnGrammar:   "cortex",
		OtherDialect: "epsil",
		Dialect:      dialect(),
		Notation:     cortexfamily.Notation(cortexfamily.WrittenEscapes),
		Patterns:     cortexfamily.PatternRules,
		Names:        cortexfamily.NameRules(walk.WordSet(reserved), nil),
	})
}
