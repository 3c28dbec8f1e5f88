// Package lexer has what the scanners of Python, Rust and JavaScript share. It uses only exported names.
//
// Those languages are scanned because their grammars recover from errors, which good code has too.
// Recovery may be slow, may lose a literal, and may take the inside of a string for code.
package lexer

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Scanner is a place in a source, with the brackets that are open there.
type Scanner struct {
	*literal.Reader
	Src []byte
	At  int

	open  []int // where each bracket that is not yet closed stands
	floor int   // how many of those are outside the innermost hole, its own opener included

	// lostAt is where the last string or comment that was left open starts.
	// It may have taken the closers of the brackets before it.
	lostAt int
}

// New returns a scanner at an offset of the reader's source.
func New(r *literal.Reader, at int) Scanner { return Scanner{Reader: r, Src: r.Source(), At: at} }

// Span returns the range from start up to end.
func Span(start, end int) literal.Range { return literal.Range{Start: start, End: end} }

// IsDone reports whether the source has been read to its end.
func (s *Scanner) IsDone() bool { return s.At >= len(s.Src) }

// Byte returns the byte at an offset, or 0 outside the source.
func (s *Scanner) Byte(at int) byte { return byteAt(s.Src, at) }

func byteAt(src []byte, at int) byte {
	if at < 0 || at >= len(src) {
		return 0
	}
	return src[at]
}

// Has reports whether the source has text at an offset.
func (s *Scanner) Has(at int, text string) bool {
	return at >= 0 && at+len(text) <= len(s.Src) && string(s.Src[at:at+len(text)]) == text
}

// Text returns the source in a range.
func (s *Scanner) Text(at literal.Range) string { return string(s.Src[at.Start:at.End]) }

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// IsWordByte reports whether c is an ASCII letter, a digit or an underscore.
func IsWordByte(c byte) bool { return IsLetter(c) || IsDigit(c) || c == '_' }

// IsLineEnd reports whether c is LF or CR.
func IsLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// BlankSize returns the size of the blank or line end at an offset, or 0 if there is none.
// A byte order mark and the marks of direction count as blanks.
func (s *Scanner) BlankSize(at int) int {
	if c := s.Byte(at); c < utf8.RuneSelf {
		if c == ' ' || '\t' <= c && c <= '\r' {
			return 1
		}
		return 0
	}
	if c, size := utf8.DecodeRune(s.Src[at:]); unicode.IsSpace(c) || c == '\uFEFF' || c == '\u200E' || c == '\u200F' {
		return size
	}
	return 0
}

// WordEnd returns where a run of letters, digits and underscores ends. Beyond ASCII, all but a blank is a letter.
func (s *Scanner) WordEnd(at int) int {
	for c := s.Byte(at); IsWordByte(c) || c >= utf8.RuneSelf && s.BlankSize(at) == 0; c = s.Byte(at) {
		at++
	}
	return at
}

// LineEnd returns the offset of the next LF or CR, or else the end of the source.
func (s *Scanner) LineEnd(at int) int { return s.Next(at, "\n\r") }

// Next returns the offset of the next of some bytes, or else the end of the source.
func (s *Scanner) Next(at int, marks string) int {
	if length := bytes.IndexAny(s.Src[min(at, len(s.Src)):], marks); length >= 0 {
		return at + length
	}
	return len(s.Src)
}

// LineEndSize returns the size of the LF, CR or CRLF at an offset, or 0 if there is none.
func (s *Scanner) LineEndSize(at int) int {
	switch {
	case s.Has(at, "\r\n"):
		return len("\r\n")
	case IsLineEnd(s.Byte(at)):
		return 1
	}
	return 0
}

// StartOfCode returns the offset after any byte order mark.
func (s *Scanner) StartOfCode() int {
	return len(s.Src) - len(bytes.TrimPrefix(s.Src, []byte("\uFEFF")))
}

// LeftOpen reports a string or a comment that has no end, and moves on to an offset.
func (s *Scanner) LeftOpen(opener literal.Range, end int, code literal.Code, format string, args ...any) {
	s.Errorf(opener, code, format, args...)
	s.lostAt, s.At = max(s.lostAt, opener.Start), end
}

// UnclosedComment reports the /* at an offset, whose comment takes the rest of the source.
func (s *Scanner) UnclosedComment(at int) {
	s.LeftOpen(Span(at, at+len("/*")), len(s.Src), literal.CodeUnclosedComment, "this comment is never closed")
}
