package python

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var escapes = &literal.Escapes{
	Letters: map[rune]string{
		'\\': `\`, '\'': "'", '"': `"`, 'a': "\a", 'b': "\b", 'f': "\f", 'n': "\n", 'r': "\r", 't': "\t", 'v': "\v",
	},
	Hex: []literal.HexEscape{
		{Prefix: "x", Fewest: 2, Most: 2},
		{Prefix: "u", Fewest: 4, Most: 4},
		{Prefix: "U", Fewest: 8, Most: 8},
	},
	Surrogates: true,
	Unpaired:   true,
}

// marksOf returns the bytes that may not stand for themselves in a form of string.
func marksOf(f form) string {
	switch {
	case f.isRaw && f.hasHoles:
		return "\r{}"
	case f.isRaw:
		return "\r"
	case f.hasHoles:
		return "\r{}\\"
	}
	return "\r\\"
}

func (s *scanner) readMark(t *literal.TextBuilder, rest literal.Range, f form) (length int) {
	switch c := s.Src[rest.Start]; {
	case c == '\\':
		return s.readEscape(t, rest, f)
	case c == '\r':
		return lexer.Put(t, rest, s.LineEndSize(rest.Start), "\n")
	case s.Byte(rest.Start+1) == c:
		return lexer.Put(t, rest, len("{{"), string(c))
	}
	const message = "a single } closes no interpolation; write }} for a brace"
	return lexer.Refuse(t, rest, 1, literal.CodeStrayCharacter, message)
}

func (s *scanner) readEscape(t *literal.TextBuilder, rest literal.Range, f form) (length int) {
	hexByte, isHexByte := s.HexByte(rest)
	switch c := s.Byte(rest.Start + 1); {
	case lexer.IsLineEnd(c):
		return lexer.Put(t, rest, 1+s.LineEndSize(rest.Start+1), "")
	case '0' <= c && c <= '7':
		return s.readOctal(t, rest, f)
	case isHexByte && f.isBytes:
		return lexer.Put(t, rest, len(`\xFF`), string([]byte{hexByte}))
	case c == 'N' && !f.isBytes:
		return s.readName(t, rest)
	case c == 'x' || (c == 'u' || c == 'U') && !f.isBytes || escapes.Letters[rune(c)] != "":
		return t.Escape(rest, escapes)
	}
	escape := lexer.Span(rest.Start, rest.Start+1)
	if c := s.Byte(escape.End); ' ' <= c && c <= '~' && escape.End < rest.End {
		escape.End++
	}
	const message = `unknown escape, so its backslash is kept; write \\ for a backslash`
	s.Warningf(escape, literal.CodeUnknownEscape, message)
	return lexer.Keep(t, rest)
}

func (s *scanner) readOctal(t *literal.TextBuilder, rest literal.Range, f form) (length int) {
	code, count := lexer.Digits(s.Src[rest.Start+1:rest.End], 8, 3)
	if code > 0o377 {
		const message = `an octal escape past \377 is deprecated`
		s.Warningf(lexer.Span(rest.Start, rest.Start+1+count), literal.CodeInvalidEscape, message)
	}
	if f.isBytes {
		return lexer.Put(t, rest, 1+count, string([]byte{byte(code)}))
	}
	return lexer.Put(t, rest, 1+count, string(code))
}

// nameEnd returns the end of the \N{ at an offset, with its name and any }.
func (s *scanner) nameEnd(at int) int {
	end := s.Next(at+len(`\N{`), "{}\\'\"\n\r")
	if s.Byte(end) == '}' {
		end++
	}
	return end
}

func (s *scanner) readName(t *literal.TextBuilder, rest literal.Range) (length int) {
	if !s.Has(rest.Start, `\N{`) {
		return lexer.Refuse(t, rest, len(`\N`), literal.CodeInvalidEscape, `\N takes a name, as in \N{EM DASH}`)
	}
	escape := s.Text(lexer.Span(rest.Start, s.nameEnd(rest.Start)))
	name, isClosed := strings.CutSuffix(escape[len(`\N{`):], "}")
	if !isClosed {
		return lexer.Refuse(t, rest, len(escape), literal.CodeInvalidEscape, `this \N{ is never closed; end it with }`)
	}
	c, isKnown := characterNamed(name)
	if !isKnown {
		return lexer.Refuse(t, rest, len(escape), literal.CodeInvalidEscape, "no character of Unicode 16 has this name")
	}
	return lexer.Put(t, rest, len(escape), string(c))
}
