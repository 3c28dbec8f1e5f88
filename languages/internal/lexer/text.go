package lexer

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Style says how the content of one form of text is read.
type Style struct {
	// Marks are the bytes that may not stand for themselves.
	Marks string
	// Read appends what the mark that starts rest stands for, and returns how many bytes that took.
	Read func(t *literal.TextBuilder, rest literal.Range) (length int)
}

// Append appends the value of content.
func (s *Scanner) Append(t *literal.TextBuilder, content literal.Range, style Style) {
	for rest := content; rest.Start < rest.End; {
		plain := bytes.IndexAny(s.Src[rest.Start:rest.End], style.Marks)
		if plain < 0 {
			t.Copy(rest)
			return
		}
		t.Copy(Span(rest.Start, rest.Start+plain))
		rest.Start += plain
		rest.Start += style.Read(t, rest)
	}
}

// RecordText records a string or a character that has no hole.
func (s *Scanner) RecordText(at, content literal.Range, style Style, kind literal.Kind) {
	if kind == literal.String && !bytes.ContainsAny(s.Src[content.Start:content.End], style.Marks) {
		s.String(at, content, nil)
		return
	}
	t := s.NewText(at, content.Start)
	s.Append(t, content, style)
	t.Finish(kind)
}

// Put appends the text that the first length bytes of rest stand for, and returns that length.
func Put(t *literal.TextBuilder, rest literal.Range, length int, text string) int {
	t.Replace(Span(rest.Start, rest.Start+length), text)
	return length
}

// Keep appends the first byte of rest as it is, and returns 1.
func Keep(t *literal.TextBuilder, rest literal.Range) int {
	t.Copy(Span(rest.Start, rest.Start+1))
	return 1
}

// Refuse reports the first length bytes of rest, and returns that length.
func Refuse(t *literal.TextBuilder, rest literal.Range, length int, code literal.Code, message string) int {
	t.Errorf(Span(rest.Start, rest.Start+length), code, "%s", message)
	return length
}

// Digits returns the value of the digits of a base that start text, up to most of them, and how many there are.
// A value past the last code point comes out as one more than that.
func Digits(text []byte, base, most int) (value rune, count int) {
	for count < min(len(text), most) && digitValue(text[count]) < base {
		value = min(value*rune(base)+rune(digitValue(text[count])), utf8.MaxRune+1)
		count++
	}
	return value, count
}

// HexByte returns the value of the escape \xFF that starts rest, if one does.
func (s *Scanner) HexByte(rest literal.Range) (value byte, ok bool) {
	if !s.Has(rest.Start, `\x`) {
		return 0, false
	}
	c, count := Digits(s.Src[rest.Start+len(`\x`):rest.End], 16, 2)
	return byte(c), count == 2
}

// RequireASCII reports the first character of the content of bytes that is beyond ASCII, and then returns false.
func (s *Scanner) RequireASCII(content literal.Range) bool {
	text := s.Src[content.Start:content.End]
	at := bytes.IndexFunc(text, func(c rune) bool { return c >= utf8.RuneSelf })
	if at < 0 {
		return true
	}
	if c, size := utf8.DecodeRune(text[at:]); size > 1 { // the engine reports what is not UTF-8
		place := Span(content.Start+at, content.Start+at+size)
		const message = "bytes can hold only ASCII as it is; write %s"
		s.Errorf(place, literal.CodeStrayCharacter, message, HexEscapes(string(c)))
	}
	return false
}

// UnclosedString reports the quote of a string that has no closer, and moves on to an offset.
func (s *Scanner) UnclosedString(quote literal.Range, closer string, end int) {
	s.LeftOpen(quote, end, literal.CodeUnclosedString, "unterminated string; end it with %.40s", closer)
}

// AppendHole appends an interpolation to t. read passes it, from its opener to its }.
// mayFold is asked whether the hole would be filled with just the value of its code, if that is a literal.
func (s *Scanner) AppendHole(
	t *literal.TextBuilder, opener literal.Range, read func() (isClosed bool), mayFold func(code literal.Range) bool,
) (isClosed bool) {
	t.ScanHole(opener, func() literal.ScannedHole {
		if isClosed = read(); !isClosed {
			return literal.ScannedHole{Code: Span(opener.End, s.At), End: s.At}
		}
		hole := literal.ScannedHole{Code: Span(opener.End, s.At-len("}")), End: s.At}
		if code := s.trimmed(hole.Code); mayFold(code) {
			hole.Constant = code
		}
		return hole
	})
	return isClosed
}

// trimmed returns a range less the blanks at its ends.
func (s *Scanner) trimmed(at literal.Range) literal.Range {
	text := s.Src[at.Start:at.End]
	start := at.End - len(bytes.TrimLeft(text, " \t\r\n"))
	return Span(start, max(start, at.Start+len(bytes.TrimRight(text, " \t\r\n"))))
}

// SplitPrefix returns the letters that start the source of a text, and the rest of it.
func SplitPrefix(source string) (prefix, rest string) {
	at := strings.IndexAny(source, "'\"#`")
	if at < 0 {
		return "", ""
	}
	return source[:at], source[at:]
}
