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
	if !s.StartAtNumber(node, "-") {
		return
	}
	if s.Has(node.Start-len("..-"), "..-") { // which the grammar takes for a subtraction
		s.At = node.Start - len("-")
	}
	if isAfterDot(s, node) {
		s.previous = dot
	}
	s.token()
}

func isAfterDot(s *scanner, node literal.TreeNode) bool {
	if !bytes.HasSuffix(s.CodeBefore(node.Start), []byte(".")) {
		return false
	}
	previous := node.Origin().PrevSibling() // or else that dot ends a comment, a float or a range
	return previous != nil && previous.Kind() == "."
}

func scannerAt(r *literal.Reader, node literal.TreeNode) *scanner {
	s := &scanner{Scanner: lexer.New(r, node.Start)}
	s.isInMacro = func() bool { return strings.HasPrefix(lexer.ParentKind(node), "token_") }
	return s
}
