// Package tsx registers TSX, which is TypeScript with JSX, with package literal.
// Its trees are those of tree-sitter-typescript.
package tsx

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-typescript/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/ecmascript"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "tsx"

func init() {
	dialect := ecmascript.Dialect{IsTyped: true, HasJSX: true}
	dialect.MustRegister(Language, sitter.NewLanguage(grammar.LanguageTSX()), ".tsx")
}
