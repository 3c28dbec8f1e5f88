package python

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// hole reads the interpolation that is next, in a string of the form f.
func (s *scanner) hole(t *literal.TextBuilder, f form) (isClosed bool) {
	return s.AppendHole(t, lexer.Span(s.At, s.At+1), func() bool { return s.field(f) }, s.mayFold)
}

// mayFold holds for the code of a hole, unless that is bytes or a t-string, which are not printed as their text.
// With a conversion or a format spec, the code is more than one literal, and so does not fold either.
func (s *scanner) mayFold(code literal.Range) bool {
	f, _ := s.formAt(code.Start, s.WordEnd(code.Start))
	return !strings.ContainsAny(f.prefix, "bBtT")
}

// field reads from a { to its }: code, and perhaps a format spec.
func (s *scanner) field(f form) (isClosed bool) {
	opener := lexer.Span(s.At, s.At+1)
	s.InHole(func() {
		s.followsOperand, s.previous = false, literal.Range{}
		for s.skipBlanks(); !s.IsDone() && !s.IsAtHoleEnd(); s.skipBlanks() {
			if s.Src[s.At] == ':' && s.Innermost() == 0 {
				s.formatSpec(f)
				return
			}
			if s.token(); s.isHoleLost {
				return
			}
		}
	})
	s.isHoleLost = s.isHoleLost && s.IsInHole()
	return s.CloseHole(opener)
}

// formatSpec reads up to the } of its field. It is text, but for the fields in it.
func (s *scanner) formatSpec(f form) {
	for !s.IsDone() {
		switch c := s.Src[s.At]; {
		case c == '}':
			return
		case c == '{':
			if !s.field(f) {
				return
			}
		case c == '\\':
			s.At = min(s.escapeEnd(s.At, f), len(s.Src))
		case s.Has(s.At, f.quote):
			s.At += len(f.quote)
			return
		case lexer.IsLineEnd(c) && !f.isTriple():
			s.skipBlanks()
			return
		default:
			s.At++
		}
	}
}
