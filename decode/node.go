package decode

import (
	"bytes"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// decodeNode decodes one node, with as much of its surroundings as bears on its value.
func (s *settings) decodeNode(node *sitter.Node, src []byte) *File {
	r := Range{int(node.StartByte()), int(node.EndByte())}
	if s.rescan != nil && (node.HasError() || wordAround(src, r) != r) {
		d := newDecoder(s, src, wordAround(src, r)) // the node is a piece of a broken literal
		s.rescan(d)
		return d.run()
	}
	signed := s.nodeTakesSign(node, src)
	if signed {
		r.Start--
	}
	d := newDecoder(s, src, r)
	d.nodes, d.rootIsSigned = syntax.Flatten(d.nodes, node), signed
	return d.run()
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

// nodeTakesSign is takesSign for a node of the caller's tree.
func (s *settings) nodeTakesSign(node *sitter.Node, src []byte) bool {
	start := int(node.StartByte())
	if node.ChildCount() > 0 || !s.touchesSign(src, start) || s.plainlyFollowsOperand(src[:start-1]) {
		return false
	}
	operand, sign := node, siblingBefore(node)
	for sign == nil {
		if operand = operand.Parent(); operand == nil {
			return false
		}
		sign = siblingBefore(operand)
	}
	place := signPlace{sign: *leaf(sign)}
	if before := siblingBefore(sign); before != nil {
		place.before = leaf(lastToken(before))
	}
	if operand != node {
		place.after = leaf(firstToken(siblingAfter(node)))
	}
	return int(place.sign.End) == start && s.ownsSign(place, src)
}

// plainlyFollowsOperand reports whether the text before a sign ends in an
// operand, where that shows without the tree. Reaching a node's siblings takes
// a step for each level above it, which in a long sum would add up.
func (s *settings) plainlyFollowsOperand(text []byte) bool {
	text = bytes.TrimRight(text, " \t")
	start := len(text)
	for start > 0 && isWordByte(text[start-1]) {
		start--
	}
	word := string(text[start:])
	return word != "" && !s.mayEndInKeyword(word)
}

// mayEndInKeyword reports whether word is a keyword, or a number that runs into one, as 2else does.
func (s *settings) mayEndInKeyword(word string) bool {
	if word[0] < '0' || word[0] > '9' {
		return s.reserved[word] || s.keywords[word]
	}
	const longerThanAnyKeyword = 16
	for start := max(1, len(word)-longerThanAnyKeyword); start < len(word); start++ {
		if s.reserved[word[start:]] || s.keywords[word[start:]] {
			return true
		}
	}
	return false
}

func leaf(node *sitter.Node) *syntax.Node {
	if node == nil {
		return nil
	}
	return &syntax.Node{Start: uint32(node.StartByte()), End: uint32(node.EndByte()), Kind: node.KindId()}
}

// isFiller reports whether node is a comment or is empty.
func isFiller(node *sitter.Node) bool { return node.IsExtra() || node.StartByte() == node.EndByte() }

func siblingBefore(node *sitter.Node) *sitter.Node {
	for node = node.PrevSibling(); node != nil && isFiller(node); {
		node = node.PrevSibling()
	}
	return node
}

func siblingAfter(node *sitter.Node) *sitter.Node {
	for node = node.NextSibling(); node != nil && isFiller(node); {
		node = node.NextSibling()
	}
	return node
}

func firstToken(node *sitter.Node) *sitter.Node {
	for node != nil && node.ChildCount() > 0 {
		node = node.Child(0)
	}
	return node
}

func lastToken(node *sitter.Node) *sitter.Node {
	for count := node.ChildCount(); count > 0; count = node.ChildCount() {
		last := node.Child(count - 1)
		for ; count > 1 && isFiller(last); count-- {
			last = node.Child(count - 2)
		}
		node = last
	}
	return node
}
