package ecmascript

import (
	"bytes"
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var letters = map[rune]string{'\\': `\`, 'b': "\b", 'f': "\f", 'n': "\n", 'r': "\r", 't': "\t", 'v': "\v"}

var escapes = &literal.Escapes{
	Letters: letters,
	Hex: []literal.HexEscape{
		{Prefix: "x", Fewest: 2, Most: 2},
		{Prefix: "u{", Suffix: "}", Fewest: 1, Most: math.MaxInt32},
		{Prefix: "u", Fewest: 4, Most: 4},
	},
	Surrogates: true,
}

// readEscape reads the escape that starts rest. takesOctal allows those of old JavaScript, such as \101 and \8.
func (s *scanner) readEscape(t *literal.TextBuilder, rest literal.Range, takesOctal bool) (length int) {
	text := s.Src[rest.Start:rest.End]
	c, size := utf8.DecodeRune(text[1:])
	switch {
	case s.lineEndSize(rest.Start+1) > 0:
		return lexer.Put(t, rest, 1+s.lineEndSize(rest.Start+1), "")
	case isOctalEscape(text) && !takesOctal:
		const message = `only \0 with no digit after it is allowed here; write a character's code with \x`
		return lexer.Refuse(t, rest, len(`\1`), literal.CodeInvalidEscape, message)
	case '0' <= c && c <= '7':
		code, count := lexer.Digits(text[1:], 8, 3)
		if code > 0o377 {
			code, count = lexer.Digits(text[1:], 8, 2)
		}
		return lexer.Put(t, rest, 1+count, string(code))
	case c == 'x' || c == 'u' || letters[c] != "":
		return t.Escape(rest, escapes)
	}
	return lexer.Put(t, rest, 1+size, string(c))
}

// isOctalEscape holds for a backslash and a digit, but for a \0 that no other digit follows.
func isOctalEscape(text []byte) bool {
	return lexer.IsDigit(text[1]) && (text[1] != '0' || len(text) > 2 && lexer.IsDigit(text[2]))
}

// invalidInTemplate reports whether text starts with an escape that a template cannot have without a tag.
func invalidInTemplate(text []byte) bool {
	hasDigits := func(count int) bool {
		_, found := lexer.Digits(text[len(`\x`):], 16, count)
		return found == count
	}
	if digits, isBraced := bytes.CutPrefix(text, []byte(`\u{`)); isBraced {
		code, count := lexer.Digits(digits, 16, len(digits))
		return count == 0 || code > unicode.MaxRune || !bytes.HasPrefix(digits[count:], []byte("}"))
	}
	return text[1] == 'x' && !hasDigits(2) || text[1] == 'u' && !hasDigits(4) || isOctalEscape(text)
}
