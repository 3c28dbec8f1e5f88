package literal

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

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
	file := newFile(s.walk.DecodeText(src))
	return file, file.limitError()
}

// Tree is [Source] for a tree that the caller parsed from src, as UTF-8 and with
// the grammar of the language. If the tree has included ranges, only their text counts.
//
// A tree that was edited and not parsed again is an error, as is one whose tokens are not in src.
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
	found, err := s.walk.DecodeTree(tree.RootNode(), src)
	if err != nil {
		return nil, err
	}
	file := newFile(found)
	return file, file.limitError()
}

// Node decodes one node of a tree that is as for [Tree]. A plain name is a symbol, in a language
// that has symbols. A number's range includes its sign, even where the grammar keeps
// that outside the node.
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
	if file := s.nodeByScan(node, src); file != nil {
		return file.only(Range(walk.RangeOf(node)))
	}
	found, err := s.walk.DecodeNode(node, src)
	if found == nil {
		return Literal{}, cmp.Or(err, ErrNotLiteral)
	}
	return newFile(found).only(Range(walk.RangeOf(node)))
}

func (s *settings) checkNode(node *sitter.Node, src []byte) error {
	switch end := int(node.EndByte()); {
	case node.Language().Inner != s.walk.Grammar.Inner:
		return fmt.Errorf("the tree was not parsed with the grammar of %s", s.language)
	case node.HasChanges():
		return errors.New("the tree was edited, and not parsed again")
	case end > len(src):
		return fmt.Errorf("the tree reaches byte %d, but the source has only %d", end, len(src))
	}
	return nil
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
