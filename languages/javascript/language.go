// Package javascript registers JavaScript, with JSX, with package literal.
// Its trees are those of tree-sitter-javascript.
package javascript

import (
	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-javascript/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/ecmascript"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Language is registered when this package is imported.
const Language literal.Language = "javascript"

func init() {
	dialect := ecmascript.Dialect{HasJSX: true}
	dialect.MustRegister(Language, sitter.NewLanguage(grammar.Language()), ".js", ".mjs", ".cjs", ".jsx")
}
