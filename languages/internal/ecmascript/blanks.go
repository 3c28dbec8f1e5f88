package ecmascript

import "bytes"

// skipBlanks moves to the next token.
func (s *scanner) skipBlanks() {
	if end := s.blanksEnd(s.At); end > s.At {
		s.startsLine = s.startsLine || s.hasLineEnd(s.At, end)
		s.At = end
	}
	if s.Has(s.At, "/*") {
		s.UnclosedComment(s.At)
	}
}

func (s *scanner) hasLineEnd(start, end int) bool {
	for at := start; at < end; at++ {
		if s.lineEndSize(at) > 0 {
			return true
		}
	}
	return false
}

func (s *scanner) lineEndSize(at int) int {
	if s.Byte(at) == "\u2028"[0] && (s.Has(at, "\u2028") || s.Has(at, "\u2029")) {
		return len("\u2028")
	}
	return s.LineEndSize(at)
}

func (s *scanner) lineEnd(at int) int {
	for at < len(s.Src) && s.lineEndSize(at) == 0 {
		at++
	}
	return at
}

// blanksEnd passes blanks and comments. It stops at a comment that is never closed.
func (s *scanner) blanksEnd(start int) int {
	for at := start; ; {
		switch c := s.Byte(at); {
		case s.BlankSize(at) > 0:
			at += s.BlankSize(at)
		case c == '/' && s.Byte(at+1) == '/', (c == '<' || c == '-') && s.startsHTMLComment(start, at):
			at = s.lineEnd(at)
		case c == '/' && s.Byte(at+1) == '*':
			length := bytes.Index(s.Src[at+len("/*"):], []byte("*/"))
			if length < 0 {
				return at
			}
			at += len("/*") + length + len("*/")
		default:
			return at
		}
	}
}

// startsHTMLComment holds for <!--, and for --> as the first token of a line. blanks is where those before it start.
func (s *scanner) startsHTMLComment(blanks, at int) bool {
	return !s.IsTyped && (s.Has(at, "<!--") || s.Has(at, "-->") && (blanks == 0 || s.hasLineEnd(blanks, at)))
}
