package decode

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// This file decodes a tree that the caller made, and so may not be that of the source.

var errMismatch = errors.New("the tree was not parsed from this source as UTF-8")

func rangeOf(node *sitter.Node) Range { return Range{int(node.StartByte()), int(node.EndByte())} }

func (s *settings) checkNode(node *sitter.Node, src []byte) error {
	switch end := rangeOf(node).End; {
	case node.Language().Inner != s.grammar.Inner:
		return fmt.Errorf("the tree was not parsed with the grammar of %s", s.name)
	case node.HasChanges():
		return errors.New("the tree was edited, and not parsed again")
	case end > len(src):
		return fmt.Errorf("the tree reaches byte %d, but the source has only %d", end, len(src))
	}
	return nil
}

func (s *settings) decodeTree(root *sitter.Node, src []byte) (*File, error) {
	part := newExcerpt(root, src, Range{0, len(src)})
	beyondTree := part.text[part.fromSource(rangeOf(root).End):]
	if len(bytes.TrimSpace(beyondTree)) > 0 {
		return nil, fmt.Errorf("%w: it ends at byte %d", errMismatch, root.EndByte())
	}
	d, err := s.readNode(root, part, Range{0, len(src)})
	if err != nil {
		return nil, err
	}
	if _, distrusted := s.reader.distrusts(root, src); distrusted || s.seemsTooDeep(part.text) {
		return part.placeInSource(s.decodeText(part.text)), nil
	}
	d.measureNesting()
	return part.placeInSource(d.runUnlessTooDeep()), nil
}

// decodeNode decodes one node, with as much of its surroundings as bears on its value.
func (s *settings) decodeNode(node *sitter.Node, src []byte) (*File, error) {
	window := rangeOf(node)
	signed := s.nodeTakesSign(node, src)
	if signed {
		window.Start--
	}
	part := newExcerpt(node, src, window)
	d, err := s.readNode(node, part, window)
	if err != nil {
		return nil, err
	}
	d.rootIsSigned = signed
	if window, distrusted := s.reader.distrusts(node, src); distrusted {
		d = newDecoder(s, part.text, part.rangeFromSource(window))
		s.reader.readText(d)
	}
	return part.placeInSource(d.run()), nil
}

// readNode returns a decoder of a window of the source that has node and its descendants.
func (s *settings) readNode(node *sitter.Node, part *excerpt, window Range) (*decoder, error) {
	d := newDecoder(s, part.text, part.rangeFromSource(window))
	d.nodes = syntax.Flatten(d.nodes, node)
	part.placeNodes(d.nodes)
	for i := range d.nodes {
		if !d.hasOwnText(i) {
			at := part.toSource(d.span(i)).Start
			return nil, fmt.Errorf("%w: byte %d starts no %s", errMismatch, at, d.kindName(i))
		}
	}
	return d, nil
}

// hasOwnText reports whether the text of node i could be a token of its kind, as far as that is quick to tell.
func (d *decoder) hasOwnText(i int) bool {
	text := d.source(i)
	if text == "" || !d.isLeaf(i) {
		return true
	}
	switch d.role(i) {
	case roleQuote, roleOpener, roleCloser:
		return strings.IndexByte(d.kindName(i), text[0]) >= 0 && !seemsUTF16(text)
	case roleBoolean:
		return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
	case roleNull:
		return text == "nil" || text == "null"
	case roleString:
		return !isWordByte(text[0]) && (isLeftOpen(text) || !seemsUTF16(text))
	case roleNumber, roleIdentifier:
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
