package walk

import (
	"bytes"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// nodeTakesSign is takesSign for a node of the caller's tree.
//
// Reaching a node's siblings takes a step for each level above it, which in a
// long sum would add up. So the text before the sign is asked first.
func (s *Settings) nodeTakesSign(node *sitter.Node, src []byte) bool {
	start := int(node.StartByte())
	role := s.Kinds().RoleOf(node.KindId())
	mayBeNumber := role == flat.Number || role == flat.Identifier && s.NamesHoldNumbers
	if !mayBeNumber || !s.touchesSign(src, start) {
		return false
	}
	beforeSign := src[:start-1]
	if s.plainlyEndsInOperand(beforeSign) {
		return false
	}
	if s.PlainlyAwaitsOperand != nil && s.PlainlyAwaitsOperand(beforeSign) {
		return true
	}
	operand, sign := node, siblingBefore(node)
	for sign == nil {
		operand = operand.Parent()
		if operand == nil {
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

// plainlyEndsInOperand reports whether text ends in an operand, where that shows without the tree.
func (s *Settings) plainlyEndsInOperand(text []byte) bool {
	text = bytes.TrimRight(text, " \t")
	if len(text) > 0 && strings.IndexByte(s.OperandEnds, text[len(text)-1]) >= 0 {
		return true
	}
	start := len(text)
	for start > 0 && IsWordByte(text[start-1]) {
		start--
	}
	word := string(text[start:])
	return word != "" && !s.mayEndInKeyword(word)
}

// mayEndInKeyword reports whether word is a keyword, or a number that runs into one, as 2else does.
func (s *Settings) mayEndInKeyword(word string) bool {
	if !numeral.IsDigit(word[0]) {
		return s.Reserved[word] || s.Keywords[word]
	}
	const longerThanAnyKeyword = 16
	for start := max(1, len(word)-longerThanAnyKeyword); start < len(word); start++ {
		if s.Reserved[word[start:]] || s.Keywords[word[start:]] {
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

// IsWordByte reports whether c is an ASCII letter, a digit or an underscore.
func IsWordByte(c byte) bool {
	return numeral.IsDigit(c) || c == '_' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}
