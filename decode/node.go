package decode

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// decodeNode decodes one node, with as much of its surroundings as bears on its value.
func (s *settings) decodeNode(node *sitter.Node, src []byte) *File {
	r := Range{int(node.StartByte()), int(node.EndByte())}
	if s.rescan != nil && (node.HasError() || wordAround(src, r) != r) {
		d := newDecoder(s, src, wordAround(src, r)) // the node is a piece of a broken literal
		s.rescan(d)
		return d.run(0)
	}
	var context []syntax.Node
	if r.Start > 0 && isSign(src[r.Start-1]) {
		r.Start--
		context = siblingsBefore(node)
	}
	d := newDecoder(s, src, r)
	d.nodes = syntax.Flatten(append(d.nodes, context...), node)
	return d.run(len(context))
}

// wordAround extends r over the letters and digits that touch it.
func wordAround(src []byte, r Range) Range {
	for r.Start > 0 && isWordByte(src[r.Start-1]) && isWordByte(src[r.Start]) {
		r.Start--
	}
	for r.End < len(src) && isWordByte(src[r.End]) && isNumberByte(src[r.End-1]) {
		r.End++
	}
	return r
}

func isNumberByte(c byte) bool { return isWordByte(c) || c == '.' }

// siblingsBefore returns, as leaves, the two nodes that settle whether a sign belongs to node.
func siblingsBefore(node *sitter.Node) []syntax.Node {
	var found []syntax.Node
	for n := node.PrevSibling(); n != nil && len(found) < 2; n = n.PrevSibling() {
		if !n.IsExtra() {
			leaf := syntax.Node{Start: uint32(n.StartByte()), End: uint32(n.EndByte()), Kind: n.KindId()}
			found = append([]syntax.Node{leaf}, found...)
		}
	}
	return found
}
