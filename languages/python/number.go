package python

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// keywordsAfterNumber may touch a number, as in 1if x else 2.
var keywordsAfterNumber = []string{"and", "else", "for", "if", "in", "is", "not", "or"}

// number reads a number whose digits start at an offset, and any sign before them.
func (s *scanner) number(digits int) {
	n, start, kind := lexer.NumeralAt(s.Src, digits, true), s.At, literal.Integer
	s.At = n.End
	if n.Base == 10 && s.Byte(s.At)|0x20 == 'j' {
		s.At, kind = s.At+1, literal.Complex
	}
	suffix := s.Text(lexer.Span(s.At, s.WordEnd(s.At)))
	if slices.Contains(keywordsAfterNumber, suffix) {
		suffix = ""
	}
	s.At += len(suffix)
	if start < digits && s.isBoundTighterThanSign() {
		start = digits
	}
	if cause := whyMalformed(n, kind, suffix); cause != "" {
		s.Malformed(start, cause)
		return
	}
	s.Record(start, n, kind)
}

// isBoundTighterThanSign holds after the number of -2 ** x or -1.5.hex().
func (s *scanner) isBoundTighterThanSign() bool {
	next := s.blanksEnd(s.At)
	return s.Has(next, "**") || strings.IndexByte(".[(", s.Byte(next)) >= 0
}

func whyMalformed(n lexer.Numeral, kind literal.Kind, suffix string) (cause string) {
	digits := n.Digits
	if n.Base != 10 {
		digits = strings.TrimPrefix(digits, "_")
	}
	switch {
	case suffix == "L" || suffix == "l":
		return "an integer has no suffix " + suffix + " since Python 3"
	case suffix != "":
		return lexer.WhyNoSuffix(n, suffix)
	case lexer.HasLooseUnderscore(digits, n.Base):
		return lexer.LooseUnderscore
	case n.HasLeadingZero() && !n.IsFloat && kind != literal.Complex && strings.Trim(digits, "0_") != "":
		return "a decimal integer has no leading zero; write 0o before an octal one"
	}
	return ""
}
