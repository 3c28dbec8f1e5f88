package ecmascript

import (
	"bytes"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func (d Dialect) readNode(r *literal.Reader, node literal.TreeNode) {
	if !isInsideText(node) {
		d.newScanner(r, node.Start).token()
	}
}

func (d Dialect) readNumberNode(r *literal.Reader, node literal.TreeNode) {
	if s := d.newScanner(r, node.Start); !isInsideText(node) && s.StartAtNumber(node, "+-") {
		s.token()
	}
}

func (d Dialect) readStringNode(r *literal.Reader, node literal.TreeNode) {
	s := d.newScanner(r, node.Start)
	before := s.CodeBefore(node.Start)
	mayBeAttribute := d.HasJSX && (bytes.HasSuffix(before, []byte("=")) || bytes.HasSuffix(before, []byte("*/")))
	if mayBeAttribute && lexer.ParentKind(node) == "jsx_attribute" {
		s.attributeString()
		return
	}
	d.readNode(r, node)
}

func (d Dialect) readTemplateNode(r *literal.Reader, node literal.TreeNode) {
	isTagged := node.Origin().PrevSibling() != nil && lexer.ParentKind(node) == "call_expression"
	d.newScanner(r, node.Start).template(isTagged)
}

// isInsideText holds for the 2 of href="?a=1&b=2", which TSX's grammar puts in an ERROR within the string.
func isInsideText(node literal.TreeNode) bool {
	parent := node.Origin().Parent()
	if parent == nil || !parent.IsError() {
		return false
	}
	kind := lexer.ParentKind(node)
	return kind == "string" || kind == "jsx_element" || strings.HasPrefix(kind, "template_") && kind != "template_substitution"
}
