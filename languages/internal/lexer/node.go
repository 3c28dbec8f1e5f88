package lexer

import (
	"bytes"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// This file is for literal.Node, which starts a scanner at one node of the caller's tree, if that has no error.
// Reaching the parent or a sibling takes a step for each level above a node, so the text is asked first.

// ParentKind returns the kind of the parent of a node.
func ParentKind(node literal.TreeNode) string { return node.Origin().Parent().Kind() }

// CodeBefore returns the source up to an offset, less the blanks at its end.
func (s *Scanner) CodeBefore(at int) []byte { return bytes.TrimRight(s.Src[:at], " \t\r\n") }

// StartAtNumber puts the scanner at a number's node, or at its sign if it has one of signs and no operand before that.
// It returns false for a node that is only the later part of a token.
func (s *Scanner) StartAtNumber(node literal.TreeNode, signs string) bool {
	s.At = node.Start
	before := s.Byte(s.At - 1)
	if IsDigit(before) || IsWordByte(before) && IsDigit(s.Src[s.At]) {
		return false
	}
	if strings.IndexByte(signs, before) >= 0 && hasUnarySign(node) {
		s.At--
	}
	return true
}

func hasUnarySign(node literal.TreeNode) bool {
	sign := node.Origin().PrevSibling()
	if sign == nil || sign.EndByte() != node.Origin().StartByte() {
		return false
	}
	before := sign.PrevSibling()
	for before != nil && before.IsExtra() {
		before = before.PrevSibling()
	}
	return before == nil || !before.IsNamed()
}
