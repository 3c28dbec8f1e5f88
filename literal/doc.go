// Package literal returns the exact values of the literals in a tree-sitter tree.
//
// It is the engine, and knows no language itself. Import the package of each language that you read,
// and only those parsers are compiled:
//
//	import "github.com/treesitterliterals/tree-sitter-literals/languages/bqn"
//
//	file, err := literal.Source(bqn.Language, src)
//
// [Source] parses and decodes a file, [Tree] and [Node] serve a caller that has a tree already, [Text]
// decodes one literal, and a [Document] takes edits. A broken literal yields a [Diagnostic] and no
// value. Nor has a vector or a template that holds an error, but every other literal keeps its own.
//
// Results share no memory with the tree or with the caller's source, so they
// outlive both. The functions are safe to call from many goroutines.
//
// # Adding a language
//
// [Register] takes a [Definition]: any tree-sitter grammar, and a function for each kind of node that
// is a literal. The function reads the node's text with a [Reader], which has the tools for numerals,
// escapes and source maps. Package languages/json is a whole example.
package literal
