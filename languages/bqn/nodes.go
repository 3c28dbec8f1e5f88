package bqn

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file reads the forms that the tree has no node or field for.

// isArrow reports whether n is ←, ⇐ or ↩. One that fits no binding is an operator in the tree.
func isArrow(n tree.Node) bool {
	text := n.Text()
	return text == "←" || text == "⇐" || text == "↩"
}

// isExport reports whether n is ⇐ with no value, after a target or alone.
func isExport(n tree.Node) bool {
	return n.Text() == "⇐" || n.Kind() == "binding" && n.LastChild().Text() == "⇐"
}

// isSeparator reports whether n parts statements or elements. A line end does so too, but is no node.
func isSeparator(n tree.Node) bool {
	kind := n.Kind()
	return kind == "," || kind == "⋄"
}

// markAfter returns the sibling after n, passing over separators.
func markAfter(n tree.Node) tree.Node {
	next := n.Next()
	for isSeparator(next) {
		next = next.Next()
	}
	return next
}

// isPlainName reports whether n is a name that a program can define: no special name, and no system name.
func isPlainName(n tree.Node) bool {
	return n.Kind() == "identifier" && isPlain(n.Text())
}

func isPlain(name string) bool { return specialRole(name) == noRole && !strings.HasPrefix(name, "•") }

func isSubjectName(n tree.Node) bool { return n.Kind() == "identifier" && !n.FirstChild().Exists() }

// soleContent returns what a group holds, if that is one item and no separator.
func soleContent(group tree.Node) tree.Node {
	content := group.FirstChild().Next()
	if !content.IsNamed() || content.Next().Kind() != ")" {
		return tree.Node{}
	}
	return content
}

// withoutGroups returns what is inside any parentheses that are all of n.
func withoutGroups(n tree.Node) tree.Node {
	for n.Kind() == "group" {
		n = soleContent(n)
	}
	return n
}

// isList reports whether n is a strand or stands between ⟨ and ⟩.
func isList(n tree.Node) bool { return n.Kind() == "vector" && n.FirstChild().Kind() != "[" }

// elementsOf returns the items of a vector, without its marks.
func elementsOf(vector tree.Node) (elements []tree.Node) {
	for child := range vector.Children() {
		if child.IsNamed() {
			elements = append(elements, child)
		}
	}
	return elements
}

// isHeader reports whether a colon follows n, which is a child of a block.
func isHeader(n tree.Node) bool { return n.IsNamed() && markAfter(n).Kind() == ":" }

// A header is the parts of one such as `w f _name_ g˜⁼ x`. Any of them may be absent.
type header struct {
	left, right               tree.Node // the arguments
	leftOperand, rightOperand tree.Node
	name                      tree.Node // absent where the header is a right argument alone
	swap, undo                tree.Node // ˜ and ⁼
}

// splitHeader takes apart a header, which the grammar has parsed as an expression.
// What fits no form is left in name or in right.
func splitHeader(n tree.Node) (h header) {
	switch kind := n.Kind(); {
	case kind == "expression" && n.HasFields():
		h.left, h.right, n = n.Field("left"), n.Field("right"), n.Field("operator")
	case isSubjectName(n) && !isPlainName(n), kind != "identifier" && kind != "modified":
		return header{right: n}
	}
	if h.undo, n = cutModifier(n, "⁼"); h.undo.Exists() {
		h.swap, n = cutModifier(n, "˜")
	}
	h.name = n
	if n.Kind() == "modified" {
		h.leftOperand, h.name, h.rightOperand = n.Field("left"), n.Field("operator"), n.Field("right")
	}
	return h
}

// cutModifier returns the last modifier of n and its operand if that modifier is glyph, and otherwise just n.
func cutModifier(n tree.Node, glyph string) (modifier, rest tree.Node) {
	if operator := n.Field("operator"); n.Kind() == "modified" && operator.Text() == glyph {
		return operator, n.Field("left")
	}
	return tree.Node{}, n
}

// isLabel reports whether the header names its block and none of the inputs.
func (h *header) isLabel() bool { return !h.right.Exists() && !h.leftOperand.Exists() }
