package ecmascript

import (
	"bytes"
	"encoding/xml"
	"unicode"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var inAttribute = &literal.Place{Before: "<a b=", After: "/>"}

// attributeString reads the string of a JSX attribute, which has entities in place of escapes, and may span lines.
func (s *scanner) attributeString() (isClosed bool) {
	quote := lexer.Span(s.At, s.At+1)
	end := s.Next(quote.End, s.Text(quote))
	if end == len(s.Src) {
		s.UnclosedString(quote, s.Text(quote), s.LineEnd(quote.End))
		return false
	}
	s.At = end + 1
	at := lexer.Span(quote.Start, s.At)
	s.RecordText(at, lexer.Span(quote.End, end), lexer.Style{Marks: "&", Read: s.readEntity}, literal.String)
	s.SetPlace(at, inAttribute)
	return true
}

func (s *scanner) readEntity(t *literal.TextBuilder, rest literal.Range) (length int) {
	c, length := entityAt(s.Src[rest.Start:rest.End])
	if length == 0 {
		return lexer.Keep(t, rest)
	}
	t.CodePoint(lexer.Span(rest.Start, rest.Start+length), c)
	return length
}

// entityAt returns the character of the entity that starts text, and its length. That is 0 if there is none.
// The names are those of HTML 4, and apos.
func entityAt(text []byte) (c rune, length int) {
	const longestName = len("&thetasym;")
	var digits int
	switch {
	case bytes.HasPrefix(text, []byte("&#x")):
		c, digits = lexer.Digits(text[len("&#x"):], 16, len(text))
		length = len("&#x") + digits
	case bytes.HasPrefix(text, []byte("&#")):
		c, digits = lexer.Digits(text[len("&#"):], 10, len(text))
		length = len("&#") + digits
	case bytes.HasPrefix(text, []byte("&apos;")):
		return '\'', len("&apos;")
	default:
		name, _, isClosed := bytes.Cut(text[1:min(len(text), longestName)], []byte(";"))
		if character := xml.HTMLEntity[string(name)]; isClosed && character != "" {
			return []rune(character)[0], len("&;") + len(name)
		}
	}
	if digits == 0 || c > unicode.MaxRune || !bytes.HasPrefix(text[length:], []byte(";")) {
		return 0, 0
	}
	return c, length + len(";")
}
