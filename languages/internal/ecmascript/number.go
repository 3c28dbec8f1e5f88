package ecmascript

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// The places where a number can have no sign.
var (
	asKey       = &literal.Place{} // {1: x}
	asBaseClass = &literal.Place{} // class A extends 1 {}, where the grammars would take one
)

// number reads a number whose digits start at an offset, and any sign before them.
func (s *scanner) number(digits int) {
	n, start := lexer.NumeralAt(s.Src, digits, true), s.At
	hasLeadingZero := n.HasLeadingZero()
	if octal, ok := n.AsOctal(); ok && !strings.Contains(n.Digits, "_") && !lexer.StartsNumber(s.Src, octal.End) {
		n = octal
	}
	s.At = s.nameEnd(n.End)
	if start < digits && s.isBoundTighterThanSign() {
		start = digits
	}
	if cause := s.whyMalformed(n, hasLeadingZero, s.Text(lexer.Span(n.End, s.At))); cause != "" {
		s.Malformed(start, cause)
		return
	}
	s.Record(start, n, literal.Integer)
	switch at := lexer.Span(start, s.At); {
	case s.isKey(at.End):
		s.SetPlace(at, asKey)
	case s.isBaseClass(at):
		s.SetPlace(at, asBaseClass)
	}
}

// isBaseClass tells the operand of a class's extends from that of a type's, as in T extends 1 ? A : B.
func (s *scanner) isBaseClass(at literal.Range) bool {
	if s.afterExtends == 0 || at.Start != s.afterExtends {
		return false
	}
	next := s.blanksEnd(at.End)
	return s.Byte(next) == '{' || s.Has(next, "implements")
}

// isBoundTighterThanSign holds after the number of -1.5.toFixed().
// A bracket on the next line, or an empty pair, is taken to be part of a type.
func (s *scanner) isBoundTighterThanSign() bool {
	next := s.blanksEnd(s.At)
	switch s.Byte(next) {
	case '(', '[', '`':
		return !s.hasLineEnd(s.At, next) && !s.Has(next, "[]")
	case '.':
		return !s.Has(next, "...")
	case '?':
		return s.Byte(next+1) == '.' && !lexer.IsDigit(s.Byte(next+2))
	}
	return s.Has(next, "**")
}

func (s *scanner) whyMalformed(n lexer.Numeral, hasLeadingZero bool, suffix string) (cause string) {
	_, startsAsOctal := n.AsOctal()
	switch {
	case suffix != "" && suffix != "n":
		return lexer.WhyNoSuffix(n, suffix)
	case suffix == "n" && n.IsFloat:
		return "a BigInt has no point and no exponent"
	case lexer.HasLooseUnderscore(n.Digits, n.Base):
		return lexer.LooseUnderscore
	case !hasLeadingZero:
		return ""
	case s.IsTyped:
		return "a number has no leading zero in TypeScript; write 0o before an octal one"
	case suffix == "n":
		return "a BigInt has no leading zero; write 0o before an octal one"
	case strings.HasPrefix(strings.TrimLeft(n.Digits, "0123456789"), "_"):
		return "a number with a leading zero has no underscore in its whole part"
	case startsAsOctal:
		return "an octal number has no fraction"
	}
	return ""
}
