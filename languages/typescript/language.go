// Package typescript registers TypeScript with package literal.
// Its trees are those of tree-sitter-typescript.
package typescript

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-typescript/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/ecmascript"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "typescript"

func init() {
	dialect := ecmascript.Dialect{IsTyped: true}
	dialect.MustRegister(Language, sitter.NewLanguage(grammar.LanguageTypescript()), ".ts", ".mts", ".cts")
}
