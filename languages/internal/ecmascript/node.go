package ecmascript

import (
	"bytes"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func (d Dialect) readNode(r *literal.Reader, node literal.TreeNode) {
	d.newScanner(r, node.Start).token()
}

func (d Dialect) readNumberNode(r *literal.Reader, node literal.TreeNode) {
	if s := d.newScanner(r, node.Start); s.StartAtNumber(node, "+-") {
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
	s.token()
}

func (d Dialect) readTemplateNode(r *literal.Reader, node literal.TreeNode) {
	isTagged := lexer.ParentKind(node) == "call_expression"
	d.newScanner(r, node.Start).template(isTagged)
}
