package python

import (
	"bytes"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func readNode(r *literal.Reader, node literal.TreeNode) {
	if s := newScanner(r, node.Start); !s.isInFormatSpec(node) {
		s.token()
	}
}

func readNumberNode(r *literal.Reader, node literal.TreeNode) {
	if s := newScanner(r, node.Start); !s.isInFormatSpec(node) && s.StartAtNumber(node, "+-") {
		s.token()
	}
}

// isInFormatSpec holds for the 10 of f"{v:=10}", which the grammar takes for the value of an assignment.
func (s *scanner) isInFormatSpec(node literal.TreeNode) bool {
	const longerThanAnySpec = 64
	near := s.Src[max(0, node.Start-longerThanAnySpec):node.Start]
	if !bytes.Contains(near[bytes.LastIndexAny(near, "{}\n")+1:], []byte(":=")) {
		return false
	}
	for inner, outer := node.Origin(), node.Origin().Parent(); outer != nil; inner, outer = outer, outer.Parent() {
		if outer.Kind() == "interpolation" {
			return inner.Kind() == "named_expression"
		}
	}
	return false
}
