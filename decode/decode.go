// Package decode returns the exact values of the literals in Cortex, Epsil, Enso, FOL, Blackboard, BQN and Go.
//
//	file, err := decode.Source(decode.Cortex, []byte("f(0xF_F)"))
//	for _, l := range file.Literals {
//		fmt.Println(l.Kind, l.Source, "=", l) // integer 0xF_F = 255
//	}
//
// [Source] parses and decodes a file, [Tree] and [Node] serve a caller that has a tree already, [Text]
// decodes one literal, and a [Document] takes edits. A broken literal yields a [Diagnostic] and no
// value. Nor has a vector or a template that holds an error, but every other literal keeps its own.
//
// A [Literal] has a Kind, a Range and its Source. One method gives the value of each kind: Number, Complex,
// Text, Bool, Elements, or Parts and Holes. A [Number] is exact, and converts with Int64, BigInt, Rat or Float64.
//
// Results share no memory with the tree or with the caller's source, so they
// outlive both. The functions are safe to call from many goroutines.
//
// This is package [literal] with those languages registered, so importing it compiles all their parsers.
// Its types are that package's, where each method has its documentation. A tool for
// one language can import package literal and that language's package instead.
package decode

import (
	"iter"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A File is what one source holds: its Literals, outer before inner, and its Diagnostics, both in source order.
type File = literal.File

// ErrNotLiteral is the error of [Node] and [Text] for anything but one literal.
var ErrNotLiteral = literal.ErrNotLiteral

// Source parses src and decodes its literals. It reads Go with go/scanner, and makes no tree.
//
// Faults in the source are diagnostics, not errors. Past a limit the error
// matches [ErrLimit]; unless that is the size limit, the file still holds the
// other literals, though none after a nest of more than 100,000 levels.
func Source(language Language, src []byte, opts ...Option) (*File, error) {
	return literal.Source(language, src, opts...)
}

// Tree is [Source] for a tree that the caller parsed from src, as UTF-8 and with
// the grammar of the language. If the tree has included ranges, only their text counts.
//
// A tree that was edited and not parsed again is an error, as is one whose tokens are not in src.
func Tree(language Language, tree *sitter.Tree, src []byte, opts ...Option) (*File, error) {
	return literal.Tree(language, tree, src, opts...)
}

// Node decodes one node of a tree that is as for [Tree]. A plain Cortex name is
// a symbol. A number's range includes its sign, even where the grammar keeps
// that outside the node.
//
// The error for a broken literal is its first [Diagnostic] of severity [Error].
func Node(language Language, node *sitter.Node, src []byte, opts ...Option) (Literal, error) {
	return literal.Node(language, node, src, opts...)
}

// Nodes yields every node of tree in source order, outer before inner, anonymous tokens too.
// It leaves nothing to close, and the nodes are valid as long as the tree is.
func Nodes(tree *sitter.Tree) iter.Seq[*sitter.Node] { return literal.Nodes(tree) }

// Text decodes text that is one literal, blanks around it aside. Its errors are those of [Node].
func Text(language Language, text string, opts ...Option) (Literal, error) {
	return literal.Text(language, text, opts...)
}

// Unmarshal reads a source that is one literal, comments aside, and stores its value
// in v much as encoding/json would. [literal.Literal.Store] lists what fits where.
//
// An error in the source, or a value that does not fit, is a [Diagnostic] under [errors.As], and its message
// starts with its line and column. If the source is anything but one literal, the error matches [ErrNotLiteral].
func Unmarshal(language Language, src []byte, v any, opts ...Option) error {
	return literal.Unmarshal(language, src, v, opts...)
}

// A Document is a source that takes edits and keeps its values current. Edit changes it, and Source, File
// and Tree return its text, its values and its syntax tree. It is not safe for concurrent use.
type Document = literal.Document

// NewDocument parses and decodes a copy of src. Its errors are those of
// [Source]. If the document is not nil, the caller closes it.
func NewDocument(language Language, src []byte, opts ...Option) (*Document, error) {
	return literal.NewDocument(language, src, opts...)
}

// UseCAllocator makes all parsing in the process faster, by letting tree-sitter
// allocate in C. By default go-tree-sitter sends each allocation through Go.
// [Source] then also frees each tree at one stroke. Call it before other
// goroutines parse, and not in a program that has called SetAllocator.
func UseCAllocator() { literal.UseCAllocator() }
