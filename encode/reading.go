package encode

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A reading is as much of a literal as a proof compares. A large source has many, so it is small.
type reading struct {
	decode.Range
	meaning string
	kind    decode.Kind
}

// readingOf leaves the literals inside a vector or a template to answer for themselves.
func readingOf(l decode.Literal) reading {
	r := reading{Range: l.Range, kind: l.Kind}
	switch text, isText := l.Text(); {
	case l.Kind == decode.Vector:
		r.meaning = shapeOf(l)
	case l.Kind == decode.Template:
		r.meaning = fmt.Sprintf("%q", l.Parts())
	case isText:
		r.meaning = text
	default:
		r.meaning = l.Source // which gives a number or a word the same value in any place
	}
	return r
}

// shapeOf has a letter for each element of a vector, which tells a literal from other code.
func shapeOf(vector decode.Literal) string {
	var shape strings.Builder
	for _, element := range vector.Elements() {
		if element.Kind == decode.Expression {
			shape.WriteByte('e')
		} else {
			shape.WriteByte('l')
		}
	}
	return shape.String()
}

func readingsOf(literals []decode.Literal) []reading {
	readings := make([]reading, len(literals))
	for i, l := range literals {
		readings[i] = readingOf(l)
	}
	return readings
}

// outerFirst is the order of the literals of a file.
func outerFirst(a, b decode.Range) int { return cmp.Or(a.Start-b.Start, b.End-a.End) }

// firstFrom returns the index of the first literal that is at r or after it, and whether it is at r.
func firstFrom(literals []decode.Literal, r decode.Range) (at int, found bool) {
	return slices.BinarySearchFunc(literals, r, func(l decode.Literal, r decode.Range) int {
		return outerFirst(l.Range, r)
	})
}
