package lexer

import "github.com/treesitterliterals/tree-sitter-literals/literal"

const maxLevels = 100_000 // of brackets, as in every language

var closerOf = [256]byte{'(': ')', '[': ']', '{': '}'}

// Depth returns how many brackets and holes are open.
func (s *Scanner) Depth() int { return len(s.open) }

// Innermost returns the bracket that was opened last, or 0 if none is open within the innermost hole.
func (s *Scanner) Innermost() byte { return s.opener(1) }

// opener returns the nth open bracket from the inside, or 0 if that is not within the innermost hole.
func (s *Scanner) opener(n int) byte {
	if len(s.open)-n < s.floor {
		return 0
	}
	return s.Src[s.open[len(s.open)-n]]
}

// Open reads an opening bracket. Past the limit on nesting, it ends the scan.
func (s *Scanner) Open() {
	s.open = append(s.open, s.At)
	s.At++
	if len(s.open) > maxLevels {
		const message = "brackets nest deeper than the limit of 100,000, so the rest of the file is not read"
		s.LeftOpen(Span(s.At-1, s.At), len(s.Src), literal.CodeLimit, message)
		s.lostAt = len(s.Src)
	}
}

// Close reads a closing bracket. It returns where the bracket that this ends stands, or -1.
// A closer of the wrong kind is one fault with the innermost opener.
func (s *Scanner) Close() (opener int) {
	closer := s.Src[s.At]
	s.At++
	if s.Innermost() == 0 {
		s.Errorf(Span(s.At-1, s.At), literal.CodeUnopenedBracket, "this %c closes nothing", closer)
		return -1
	}
	if closerOf[s.opener(1)] == closer {
		return s.pop()
	}
	opener = s.abandonInnermost()
	if closerOf[s.Innermost()] == closer {
		return s.pop()
	}
	return opener
}

func (s *Scanner) pop() (opener int) {
	opener, s.open = s.open[len(s.open)-1], s.open[:len(s.open)-1]
	return opener
}

func (s *Scanner) abandonInnermost() (opener int) {
	opener = s.pop()
	const message = "this %c is never closed; end it with %c"
	s.Unclosed(Span(opener, opener+1), literal.CodeUnclosedBracket, message, s.Src[opener], closerOf[s.Src[opener]])
	return opener
}

// Unclosed reports an opener that has no closer, unless a string or a comment that was left open may have taken that.
func (s *Scanner) Unclosed(opener literal.Range, code literal.Code, format string, args ...any) {
	if opener.Start >= s.lostAt {
		s.Errorf(opener, code, format, args...)
	}
}

// AbandonBrackets reports those that are still open, within the innermost hole if there is one.
func (s *Scanner) AbandonBrackets() {
	for s.Innermost() != 0 {
		s.abandonInnermost()
	}
}

// InHole passes the opener of a hole, and calls read for its code. No closer in there ends a bracket outside.
func (s *Scanner) InHole(read func()) {
	outer := s.floor
	s.Open()
	s.floor = len(s.open)
	read()
	s.AbandonBrackets()
	s.pop()
	s.floor = outer
}

// IsInHole reports whether a hole is open.
func (s *Scanner) IsInHole() bool { return s.floor > 0 }

// IsAtHoleEnd reports whether the next byte is the } of the innermost hole. One bracket in it may be left open.
func (s *Scanner) IsAtHoleEnd() bool {
	return s.Byte(s.At) == '}' && s.opener(1) != '{' && s.opener(2) == 0
}

// CloseHole passes the } of a hole. If that is not next, it reports the opener, and returns false.
func (s *Scanner) CloseHole(opener literal.Range) bool {
	if s.Byte(s.At) == '}' {
		s.At++
		return true
	}
	s.Unclosed(opener, literal.CodeUnclosedInterpolation, "this %s is never closed; end it with }", s.Text(opener))
	s.lostAt = max(s.lostAt, opener.Start)
	return false
}
