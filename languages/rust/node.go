package rust

import (
	"bytes"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func readNode(r *literal.Reader, node literal.TreeNode) { scannerAt(r, node).token() }

func readNumberNode(r *literal.Reader, node literal.TreeNode) {
	s := scannerAt(r, node)
	before := s.CodeBefore(node.Start)
	if bytes.HasSuffix(before, []byte(".")) && lexer.ParentKind(node) == "field_expression" {
		return
	}
	isAfterDot := bytes.HasSuffix(before, []byte(".")) && !bytes.HasSuffix(before, []byte(".."))
	if (!isAfterDot || !s.isInMacro() || s.Byte(node.Start-1) != '.') && s.StartAtNumber(node, "-") {
		s.token()
	}
}

func scannerAt(r *literal.Reader, node literal.TreeNode) *scanner {
	s := &scanner{Scanner: lexer.New(r, node.Start)}
	s.isInMacro = func() bool { return strings.HasPrefix(lexer.ParentKind(node), "token_") }
	return s
}
