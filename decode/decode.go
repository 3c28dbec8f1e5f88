// Package decode returns the exact values of the literals in a tree-sitter tree.
//
// [Source] parses and decodes a file, [Tree] and [Node] serve a caller that has
// a tree already, and [Text] decodes one literal. A broken literal yields a
// [Diagnostic] and no value, and costs no other literal.
//
// Results share no memory with the tree or with the caller's source, so they
// outlive both. The functions are safe to call from many goroutines.
package decode

import (
	"errors"
	"fmt"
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

// Source parses src and decodes its literals.
//
// Faults in the source are diagnostics, not errors. Past a limit the error
// matches [ErrLimit]; unless that is the size limit, the file still holds the
// other literals, though none after a nest of more than 100,000 levels.
func Source(language Language, src []byte, opts ...Option) (*File, error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return nil, err
	}
	if file, err := s.refuseAbyss(src); err != nil {
		return file, err
	}
	return s.parseAndDecode(src)
}

func (s *settings) parseAndDecode(src []byte) (*File, error) {
	if s.rescan == nil {
		d := newDecoder(s, src, Range{0, len(src)})
		d.nodes = syntax.ParseFlat(d.nodes, s.grammar, src)
		file := d.run()
		return file, file.limitError()
	}
	tree := s.parse(src, nil, syntax.Short)
	defer tree.Close()
	return s.decodeFile(tree, src)
}

// Tree is [Source] for a tree that the caller parsed from src, with the
// grammar of the language.
func Tree(language Language, tree *sitter.Tree, src []byte, opts ...Option) (*File, error) {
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
	return s.decodeFile(tree, src)
}

// Node decodes one node of a tree that was parsed from src. A plain Cortex
// name is a symbol. A number's range includes its sign, even where the grammar
// keeps that outside the node.
//
// The error for a broken literal is its first [Diagnostic] of severity [Error].
func Node(language Language, node *sitter.Node, src []byte, opts ...Option) (Literal, error) {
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
	file := s.decodeNode(node, src)
	return file.only(Range{int(node.StartByte()), int(node.EndByte())})
}

// Text decodes text that is one literal, blanks around it aside. Its errors are
// those of [Node].
func Text(language Language, text string, opts ...Option) (Literal, error) {
	file, err := Source(language, []byte(text), opts...)
	if err == nil && len(file.Literals) == 0 && len(file.Diagnostics) == 0 {
		file, err = Source(language, []byte(text), append(opts[:len(opts):len(opts)], WithSymbols())...)
	}
	if err != nil {
		return Literal{}, err
	}
	const blanks = " \t\r\n"
	return file.only(Range{len(text) - len(strings.TrimLeft(text, blanks)), len(strings.TrimRight(text, blanks))})
}

// UseCAllocator makes all parsing in the process faster, by letting tree-sitter
// allocate in C. By default go-tree-sitter sends each allocation through Go.
// [Source] then also frees each tree at one stroke. Call it before other
// goroutines parse, and not in a program that has called SetAllocator.
func UseCAllocator() { syntax.UseCAllocator() }

// only returns the literal that covers r, provided that the file has no error.
func (f *File) only(r Range) (Literal, error) {
	for _, d := range f.Diagnostics {
		if d.Severity == Error {
			return Literal{}, d
		}
	}
	if len(f.Literals) == 0 || f.Literals[0].Start > r.Start || f.Literals[0].End < r.End {
		return Literal{}, ErrNotLiteral
	}
	return f.Literals[0], nil
}

func (s *settings) checkNode(node *sitter.Node, src []byte) error {
	if node.Language().Inner != s.grammar.Inner {
		return fmt.Errorf("the tree was not parsed with the grammar of %s", s.name)
	}
	if end := node.EndByte(); end > uint(len(src)) {
		return fmt.Errorf("the tree reaches byte %d, but the source has only %d", end, len(src))
	}
	return nil
}

// parse parses src. Only a language that can be rescanned gives up, and then the tree is nil.
func (s *settings) parse(src []byte, old *sitter.Tree, patience syntax.Patience) *sitter.Tree {
	if s.rescan == nil {
		patience = syntax.Unlimited
	}
	return syntax.Parse(s.grammar, src, old, patience)
}

func (s *settings) needsRescan(tree *sitter.Tree) bool {
	return s.rescan != nil && (tree == nil || tree.RootNode().HasError())
}

// fileDecoder returns a decoder that has the nodes of all of src.
func (s *settings) fileDecoder(tree *sitter.Tree, src []byte) *decoder {
	d := newDecoder(s, src, Range{0, len(src)})
	if s.needsRescan(tree) {
		s.rescan(d)
	} else {
		d.nodes = syntax.Flatten(d.nodes, tree.RootNode())
	}
	return d
}

func (s *settings) decodeFile(tree *sitter.Tree, src []byte) (*File, error) {
	file := s.fileDecoder(tree, src).run()
	return file, file.limitError()
}
