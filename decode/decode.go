// Package decode returns the exact values of the literals in a tree-sitter tree.
//
// [Source] parses and decodes a file, [Tree] and [Node] serve a caller that has
// a tree already, and [Text] decodes one literal. A broken literal yields a
// [Diagnostic] and no value. Nor has a vector or a template that holds an
// error, but every other literal keeps its own.
//
// Results share no memory with the tree or with the caller's source, so they
// outlive both. The functions are safe to call from many goroutines.
package decode

import (
	"errors"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A File is what one source holds.
type File struct {
	Literals    []Literal    // in source order, outer before inner
	Diagnostics []Diagnostic // in source order
}

// ErrNotLiteral is the error of [Node] and [Text] for anything but one literal.
var ErrNotLiteral = errors.New("not a literal")

// Source parses src and decodes its literals. It reads Go with go/scanner, and makes no tree.
//
// Faults in the source are diagnostics, not errors. Past a limit the error
// matches [ErrLimit]; unless that is the size limit, the file still holds the
// other literals, though none after a nest of more than 100,000 levels.
func Source(language Language, src []byte, opts ...Option) (*File, error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return nil, err
	}
	file := s.decodeText(src)
	return file, file.limitError()
}

// Tree is [Source] for a tree that the caller parsed from src, as UTF-8 and with
// the grammar of the language. If the tree has included ranges, only their text counts.
//
// A tree that was edited and not parsed again is an error, as is one whose tokens are not in src.
func Tree(language Language, tree *sitter.Tree, src []byte, opts ...Option) (file *File, err error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return nil, err
	}
	if tree == nil {
		return nil, errors.New("the tree is nil")
	}
	if err := s.checkNode(tree.RootNode(), src); err != nil {
		return nil, err
	}
	defer catchMismatch(&err)
	if file, err = s.decodeTree(tree.RootNode(), src); err != nil {
		return nil, err
	}
	return file, file.limitError()
}

// Node decodes one node of a tree that is as for [Tree]. A plain Cortex name is
// a symbol. A number's range includes its sign, even where the grammar keeps
// that outside the node.
//
// The error for a broken literal is its first [Diagnostic] of severity [Error].
func Node(language Language, node *sitter.Node, src []byte, opts ...Option) (l Literal, err error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return Literal{}, err
	}
	if node == nil || node.IsMissing() {
		return Literal{}, ErrNotLiteral
	}
	if err := s.checkNode(node, src); err != nil {
		return Literal{}, err
	}
	switch s.roleOf(node.KindId()) {
	case roleIdentifier:
		s.symbols = true
	case roleNumber, roleBoolean, roleNull, roleString, roleVector:
	default:
		return Literal{}, ErrNotLiteral
	}
	defer catchMismatch(&err)
	file, err := s.decodeNode(node, src)
	if err != nil {
		return Literal{}, err
	}
	return file.only(rangeOf(node))
}

// Text decodes text that is one literal, blanks around it aside. Its errors are
// those of [Node].
func Text(language Language, text string, opts ...Option) (Literal, error) {
	file, err := Source(language, []byte(text), opts...)
	if err == nil && len(file.Literals) == 0 && len(file.Diagnostics) == 0 {
		file, err = Source(language, []byte(text), append(slices.Clip(opts), WithSymbols())...)
	}
	if err != nil {
		return Literal{}, err
	}
	const blanks = " \t\r\n"
	start := len(text) - len(strings.TrimLeft(text, blanks))
	end := len(strings.TrimRight(text, blanks))
	return file.only(Range{start, end})
}

// UseCAllocator makes all parsing in the process faster, by letting tree-sitter
// allocate in C. By default go-tree-sitter sends each allocation through Go.
// [Source] then also frees each tree at one stroke. Call it before other
// goroutines parse, and not in a program that has called SetAllocator.
func UseCAllocator() { syntax.UseCAllocator() }

// only returns the literal that covers r, provided that the file has no error.
func (f *File) only(r Range) (Literal, error) {
	if err := f.firstError(); err != nil {
		return Literal{}, err
	}
	if len(f.Literals) == 0 || f.Literals[0].Start > r.Start || f.Literals[0].End < r.End {
		return Literal{}, ErrNotLiteral
	}
	return f.Literals[0], nil
}

func (f *File) firstError() error {
	for _, d := range f.Diagnostics {
		if d.Severity == Error {
			return d
		}
	}
	return nil
}
