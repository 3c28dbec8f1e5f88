package epsil

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
)

func spelling() *notation.Notation {
	n := cortexfamily.Notation(new(notation.Escapes))
	n.BarsSign = joinsOperator
	return n
}

// joinsOperator reports whether a sign would run into the operator before it, as in a*-5, where *- is one token.
func joinsOperator(before, after []byte) bool {
	if len(before) == 0 || bytes.HasSuffix(before, []byte("*/")) {
		return false
	}
	return strings.IndexByte("+-*/^=<>!&|~:?%.", before[len(before)-1]) >= 0 && !isBoundOfType(before, after)
}

// What stands around each bound in a type such as integer<1..9>.
var (
	beforeLowBound  = regexp.MustCompile(`\w<$`)
	afterLowBound   = regexp.MustCompile(`^<?\.\.<?[-+\w.]*>`)
	beforeHighBound = regexp.MustCompile(`\w<[-+\w.]*<?\.\.<?$`)
)

// isBoundOfType reports whether a number is in the range of a type, which takes signs and no brackets.
func isBoundOfType(before, after []byte) bool {
	const reach = 64 // bytes, which is more than a bound takes
	before, after = before[max(0, len(before)-reach):], after[:min(reach, len(after))]
	if bytes.HasPrefix(after, []byte(">")) {
		return beforeHighBound.Match(before)
	}
	return afterLowBound.Match(after) && beforeLowBound.Match(before)
}
