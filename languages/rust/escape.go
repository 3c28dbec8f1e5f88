package rust

import (
	"bytes"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// marksOf returns the bytes that may not stand for themselves in a form of text.
func marksOf(f form) string {
	switch {
	case f.isCharacter:
		return "\\\r\t'"
	case f.isRaw:
		return "\r\x00"
	}
	return "\\\r\x00"
}

const noNULInC = "a C string cannot hold NUL"

func (s *scanner) readMark(t *literal.TextBuilder, rest literal.Range, f form) (length int) {
	switch c := s.Src[rest.Start]; {
	case c == '\\':
		return s.readEscape(t, rest, f)
	case c == 0 && f.isC:
		return lexer.Refuse(t, rest, 1, literal.CodeStrayCharacter, noNULInC)
	case c == 0:
		return lexer.Keep(t, rest)
	case s.Has(rest.Start, "\r\n"):
		return lexer.Put(t, rest, len("\r\n"), "\n")
	default:
		message := "this character has to be written as " + lexer.EscapeBytes(string(c), "'")
		return lexer.Refuse(t, rest, 1, literal.CodeStrayCharacter, message)
	}
}

var escapes = &literal.Escapes{
	Letters: map[rune]string{'\\': `\`, '\'': "'", '"': `"`, '0': "\x00", 'n': "\n", 'r': "\r", 't': "\t"},
	Hex: []literal.HexEscape{
		{Prefix: "u{", Suffix: "}", Fewest: 1, Most: 6},
		{Prefix: "x", Fewest: 2, Most: 2},
	},
}

func (s *scanner) readEscape(t *literal.TextBuilder, rest literal.Range, f form) (length int) {
	text := s.Src[rest.Start:rest.End]
	hexByte, isHexByte := s.HexByte(rest)
	switch c := s.Byte(rest.Start + 1); {
	case (c == '\n' || s.Has(rest.Start+1, "\r\n")) && !f.isCharacter:
		return lexer.Put(t, rest, len(text)-len(bytes.TrimLeft(text[1:], " \t\n\r")), "")
	case c == 'u':
		return readUnicode(t, rest, text, f)
	case f.isC && (c == '0' || isHexByte && hexByte == 0):
		return lexer.Refuse(t, rest, len(`\0`), literal.CodeInvalidEscape, noNULInC)
	case !isHexByte || hexByte < utf8.RuneSelf || f.isBytes && f.isCharacter:
		return t.Escape(rest, escapes)
	case f.isBytes || f.isC:
		return lexer.Put(t, rest, len(`\xFF`), string([]byte{hexByte}))
	}
	return lexer.Refuse(t, rest, len(`\xFF`), literal.CodeInvalidEscape, `\x goes only up to 7F here; write \u{…}`)
}

// readUnicode reads a \u, whose digits may have underscores after the first. text is the source of rest.
func readUnicode(t *literal.TextBuilder, rest literal.Range, text []byte, f form) (length int) {
	inside, hasBrace := bytes.CutPrefix(text, []byte(`\u{`))
	if !hasBrace {
		return lexer.Refuse(t, rest, len(`\u`), literal.CodeInvalidEscape, `\u takes braces, as in \u{E9}`)
	}
	after := bytes.TrimLeft(inside, "0123456789abcdefABCDEF_")
	digits := bytes.ReplaceAll(inside[:len(inside)-len(after)], []byte("_"), nil)
	c, _ := lexer.Digits(digits, 16, len(digits))
	length = len(text) - len(after) + len("}")
	switch {
	case !bytes.HasPrefix(after, []byte("}")):
		return lexer.Refuse(t, rest, length-1, literal.CodeInvalidEscape, `this \u{ needs a } after its digits`)
	case f.isBytes:
		return lexer.Refuse(t, rest, length, literal.CodeInvalidEscape, `bytes have no \u; write each byte with \x`)
	case len(digits) == 0 || len(digits) > 6 || inside[0] == '_':
		const message = `\u{} takes 1 to 6 hexadecimal digits, and no underscore before the first`
		return lexer.Refuse(t, rest, length, literal.CodeInvalidEscape, message)
	case !utf8.ValidRune(c):
		const message = "this is no character: it is a surrogate, or beyond U+10FFFF"
		return lexer.Refuse(t, rest, length, literal.CodeInvalidEscape, message)
	case c == 0 && f.isC:
		return lexer.Refuse(t, rest, length, literal.CodeInvalidEscape, noNULInC)
	}
	return lexer.Put(t, rest, length, string(c))
}
