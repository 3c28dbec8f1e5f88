package walk

import "github.com/treesitterliterals/tree-sitter-literals/internal/position"

// Statements tell how far the text around a place in a document can be judged alone.
type Statements interface {
	// Around returns the top-level statements that an edit of r bears on. They mean the same alone as in their file.
	Around(r position.Range) position.Range
	// Confine reports whether putting text in place of r leaves all that is outside Around(r) as it is read now.
	Confine(r position.Range, text string) bool
}

// StatementsOf returns those of a *literal.Document. Package literal
// sets it, so that the language server has them and the public API does not.
var StatementsOf func(document any) Statements
