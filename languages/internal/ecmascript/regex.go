package ecmascript

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// startsRegex decides for the / that is next.
func (s *scanner) startsRegex() bool {
	switch {
	case s.previous <= head, s.previous == closingBrace && s.isTestedRegex():
		return true
	case s.previous >= operand && !s.startsLine:
		return false
	}
	kinds := s.KindsAt(s.At)
	return slices.Contains(kinds, "regex") || kinds == nil && s.previous < operand
}

// isTestedRegex spares the parse of minified code, in which a statement such as /a/.test(b) may follow a block.
func (s *scanner) isTestedRegex() bool {
	const farthest = 1000
	end, isClosed := s.regexEnd(min(s.At+farthest, len(s.Src)))
	return isClosed && s.Has(end, ".test(")
}

// regex passes a regular expression, which is no literal.
func (s *scanner) regex() {
	end, isClosed := s.regexEnd(len(s.Src))
	if !isClosed {
		const message = "unterminated regular expression; end it with / on its line"
		s.LeftOpen(lexer.Span(s.At, s.At+1), end, literal.CodeUnclosedString, message)
	}
	s.At = end
}

// regexEnd returns the end of the regular expression that is next, with its flags. It looks no further than limit.
func (s *scanner) regexEnd(limit int) (end int, isClosed bool) {
	isInClass := false
	for end = s.At + 1; end < limit && s.lineEndSize(end) == 0; end++ {
		switch c := s.Src[end]; {
		case c == '\\' && end+1 < limit && s.lineEndSize(end+1) == 0:
			end++
		case c == '[' || c == ']':
			isInClass = c == '['
		case c == '/' && !isInClass:
			return s.nameEnd(end + 1), true
		}
	}
	return end, false
}
