package rust

import (
	"bytes"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

const mostHashes = 255 // on each side of a raw string

// A form is what the prefix and the quote of a text say.
type form struct {
	isRaw, isBytes, isC, isCharacter bool
}

// formOf returns the form that a prefix gives, if it is one, to a text whose next byte is mark.
func formOf(prefix string, mark byte) (f form, ok bool) {
	f = form{
		isRaw:       strings.HasSuffix(prefix, "r"),
		isBytes:     strings.HasPrefix(prefix, "b"),
		isC:         strings.HasPrefix(prefix, "c"),
		isCharacter: mark == '\'',
	}
	switch prefix {
	case "", "b":
		return f, mark == '"' || mark == '\''
	case "c":
		return f, mark == '"'
	case "r", "br", "cr":
		return f, mark == '"' || mark == '#'
	}
	return form{}, false
}

// text reads the string, character or lifetime that a word is the prefix of. It returns false if there is none.
func (s *scanner) text(prefix literal.Range) bool {
	mark := s.Byte(prefix.End)
	if mark != '"' && mark != '\'' && mark != '#' {
		return false
	}
	switch f, ok := formOf(s.Text(prefix), mark); {
	case !ok:
		return false
	case f.isRaw:
		return s.rawString(prefix.End, f)
	case f.isCharacter:
		s.character(prefix.End, f)
	default:
		s.quoted(prefix.End, f, `"`)
	}
	return true
}

// rawString returns false for a raw name, such as r#true.
func (s *scanner) rawString(afterPrefix int, f form) bool {
	quote := len(s.Src) - len(bytes.TrimLeft(s.Src[afterPrefix:], "#"))
	if s.Byte(quote) != '"' {
		return false
	}
	opener, closer := lexer.Span(afterPrefix, quote+1), `"`+strings.Repeat("#", quote-afterPrefix)
	length := bytes.Index(s.Src[opener.End:], []byte(closer))
	switch {
	case length < 0:
		s.UnclosedString(opener, closer, len(s.Src))
	case quote-afterPrefix > mostHashes:
		s.Errorf(opener, literal.CodeStrayCharacter, "a raw string has at most %d hashes on each side", mostHashes)
		s.At = opener.End + length + len(closer)
	default:
		s.record(lexer.Span(opener.End, opener.End+length), len(closer), f)
	}
	return true
}

// character reads a character or a lifetime. One such as 'a is followed by no quote.
func (s *scanner) character(quote int, f form) {
	end := s.WordEnd(quote + 1)
	if s.Has(quote+1, "r#") {
		end = s.WordEnd(quote + len("'r#"))
	}
	switch {
	case end > quote+1 && s.Byte(end) != '\'' && !f.isBytes:
		s.At = end
	case s.Has(quote, "'''"):
		s.record(lexer.Span(quote+1, quote+2), len("'"), f)
	default:
		s.quoted(quote, f, "'\n")
	}
}

// quoted reads from a quote to the next one that is not escaped. The other marks leave the text open.
func (s *scanner) quoted(quote int, f form, marks string) {
	end := s.Next(quote+1, marks+`\`)
	for s.Byte(end) == '\\' {
		end = s.Next(end+2, marks+`\`)
	}
	if s.Byte(end) != s.Src[quote] {
		s.UnclosedString(lexer.Span(quote, quote+1), marks[:1], end)
		return
	}
	s.record(lexer.Span(quote+1, end), 1, f)
}

// record reads a text that starts at the scanner's place, and any suffix after its closer.
func (s *scanner) record(content literal.Range, closerSize int, f form) {
	suffix := lexer.Span(content.End+closerSize, s.WordEnd(content.End+closerSize))
	if lexer.IsDigit(s.Byte(suffix.Start)) {
		suffix.End = suffix.Start
	}
	at := lexer.Span(s.At, suffix.End)
	s.At = at.End
	const noSuffix = "a text has no suffix; put a blank before this"
	if suffix.End > suffix.Start && s.faultOutsideMacro(suffix, literal.CodeStrayCharacter, noSuffix) {
		return
	}
	if f.isBytes && !s.RequireASCII(content) {
		return
	}
	kind := literal.String
	if f.isCharacter {
		kind = literal.Character
	}
	style := lexer.Style{Marks: marksOf(f), Read: func(t *literal.TextBuilder, rest literal.Range) int {
		return s.readMark(t, rest, f)
	}}
	s.RecordText(at, content, style, kind)
}
