package walk

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// This file decodes a tree that the caller made, and so may not be that of the source.

var errMismatch = errors.New("the tree was not parsed from this source as UTF-8")

// RangeOf returns the bytes of node.
func RangeOf(node *sitter.Node) position.Range {
	return position.Range{Start: int(node.StartByte()), End: int(node.EndByte())}
}

// DecodeTree decodes the tree under root.
func (s *Settings) DecodeTree(root *sitter.Node, src []byte) (_ *File, err error) {
	defer catchMismatch(&err)
	part := newExcerpt(root, src, position.Range{Start: 0, End: len(src)})
	beyondTree := part.text[part.fromSource(RangeOf(root).End):]
	if len(bytes.TrimSpace(beyondTree)) > 0 {
		return nil, fmt.Errorf("%w: it ends at byte %d", errMismatch, root.EndByte())
	}
	d, err := s.readNode(root, part, position.Range{Start: 0, End: len(src)})
	if err != nil {
		return nil, err
	}
	_, distrusted := s.Reader.Distrusts(root, src)
	if distrusted || s.GrammarIsLax != nil && s.GrammarIsLax(part.text) || s.SeemsTooDeep(part.text) {
		return part.placeInSource(s.DecodeText(part.text)), nil
	}
	d.MeasureNesting()
	return part.placeInSource(d.Run()), nil
}

// DecodeNode decodes one node, with as much of its surroundings as bears on its value.
// It returns no file for a kind of node that is never a literal. A name makes s take symbols.
func (s *Settings) DecodeNode(node *sitter.Node, src []byte) (_ *File, err error) {
	switch s.Kinds().RoleOf(node.KindId()) {
	case flat.Identifier:
		s.Symbols = true
	case flat.Number, flat.Boolean, flat.Null, flat.String, flat.Vector, flat.Foreign:
	default:
		return nil, nil
	}
	defer catchMismatch(&err)
	s.Syntax = NoSyntax
	window := RangeOf(node)
	signed := s.nodeTakesSign(node, src)
	if signed {
		window.Start--
	}
	part := newExcerpt(node, src, window)
	d, err := s.readNode(node, part, window)
	if err != nil {
		return nil, err
	}
	d.Asked, d.rootIsSigned = node, signed
	if window, distrusted := s.Reader.Distrusts(node, src); distrusted {
		d = s.NewDecoder(part.text, part.rangeFromSource(window))
		s.Reader.ReadText(d)
	}
	return part.placeInSource(d.run()), nil
}

// readNode returns a decoder of a window of the source that has node and its descendants.
func (s *Settings) readNode(node *sitter.Node, part *excerpt, window position.Range) (*Decoder, error) {
	d := s.NewDecoder(part.text, part.rangeFromSource(window))
	d.Nodes = syntax.Flatten(d.Nodes, d.Grammar, node)
	part.placeNodes(d.Nodes)
	for i := range d.Nodes {
		if !d.hasOwnText(i) {
			at := part.toSource(d.Span(i)).Start
			return nil, fmt.Errorf("%w: byte %d starts no %s", errMismatch, at, d.KindName(i))
		}
	}
	return d, nil
}

// hasOwnText reports whether the text of node i could be a token of its kind, as far as that is quick to tell.
func (d *Decoder) hasOwnText(i int) bool {
	text := d.Source(i)
	if text == "" || !d.IsLeaf(i) {
		return true
	}
	switch d.Role(i) {
	case flat.Quote, flat.Opener, flat.Closer:
		return strings.IndexByte(d.KindName(i), text[0]) >= 0 && !seemsUTF16(text)
	case flat.Boolean:
		return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
	case flat.Null:
		return text == "nil" || text == "null"
	case flat.String:
		return !IsWordByte(text[0]) && (isLeftOpen(text) || !seemsUTF16(text))
	case flat.Number, flat.Identifier, flat.Foreign:
		return !seemsUTF16(text)
	default:
		return true
	}
}

// isLeftOpen reports whether a token has an opening quote and no other. It may then end on anything, even a NUL.
func isLeftOpen(token string) bool {
	first := token[:1]
	return strings.ContainsAny(first, "'\"`") && !strings.Contains(token[1:], first)
}

// seemsUTF16 reports whether a token has a NUL before its first character, or after its first and its last.
func seemsUTF16(token string) bool {
	return len(token)%2 == 0 && (token[0] == 0 || token[1] == 0 && token[len(token)-1] == 0)
}

// catchMismatch turns the reading of a source out of its bounds into an error. It is to be deferred.
// The decoder trusts each node to have the text of its kind, and only a new parse could make sure of that.
func catchMismatch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case runtime.Error:
		*err = fmt.Errorf("%w: %w", errMismatch, cause)
	default:
		panic(cause)
	}
}
