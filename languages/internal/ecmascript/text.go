package ecmascript

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// string reads a string in quotes.
func (s *scanner) string() {
	quote := lexer.Span(s.At, s.At+1)
	content := s.contentAt(quote.End, s.Src[quote.Start])
	if s.Byte(content.End) != s.Src[quote.Start] {
		s.UnclosedString(quote, s.Text(quote), content.End)
		return
	}
	s.At = content.End + 1
	style := lexer.Style{Marks: `\`, Read: func(t *literal.TextBuilder, rest literal.Range) int {
		return s.readEscape(t, rest, !s.IsTyped)
	}}
	s.RecordText(lexer.Span(quote.Start, s.At), content, style, literal.String)
}

// contentAt returns the content from start up to the quote, a hole, or where the string is left open.
func (s *scanner) contentAt(start int, quote byte) literal.Range {
	for at := start; at < len(s.Src); at++ {
		switch c := s.Src[at]; {
		case c == '\\':
			at += max(1, s.LineEndSize(at+1))
		case c == quote, quote != '`' && lexer.IsLineEnd(c), quote == '`' && c == '$' && s.Byte(at+1) == '{':
			return lexer.Span(start, at)
		}
	}
	return lexer.Span(start, len(s.Src))
}

var inTaggedTemplate = &literal.Place{
	Fixed: "its tag sees how a template is spelled, so no change to it can be proved",
}

// template reads a string in backticks. A tag takes any escape, but with an invalid one there is no value.
func (s *scanner) template(isTagged bool) {
	quote, hasValue := lexer.Span(s.At, s.At+1), true
	style := lexer.Style{Marks: "\\\r", Read: func(t *literal.TextBuilder, rest literal.Range) int {
		switch {
		case s.Src[rest.Start] == '\r':
			return lexer.Put(t, rest, s.LineEndSize(rest.Start), "\n")
		case isTagged && invalidInTemplate(s.Src[rest.Start:rest.End]):
			hasValue = false
			return len(`\x`)
		}
		return s.readEscape(t, rest, false)
	}}

	t := s.NewText(quote, quote.End)
	for s.At = quote.End; ; {
		part := s.contentAt(s.At, '`')
		if part.End == len(s.Src) {
			s.UnclosedString(quote, "`", part.End)
			return
		}
		s.At = part.End + 1
		t.ExtendTo(s.At)
		s.Append(t, part, style)
		if s.Src[part.End] == '`' {
			break
		}
		if !s.hole(t, lexer.Span(part.End, part.End+len("${")), isTagged) {
			return
		}
	}
	if hasValue {
		t.Finish(literal.String)
	}
	if isTagged {
		s.SetPlace(lexer.Span(quote.Start, s.At), inTaggedTemplate)
	}
}

func (s *scanner) hole(t *literal.TextBuilder, opener literal.Range, isTagged bool) (isClosed bool) {
	mayFold := func(code literal.Range) bool { return !isTagged && !s.mayBeRounded(code) }
	return s.AppendHole(t, opener, func() bool { return s.codeInBraces(opener) }, mayFold)
}

// mayBeRounded holds for an integer that a float64 may not hold, and so may be printed as another.
func (s *scanner) mayBeRounded(code literal.Range) bool {
	const surelyExact = len("0xFFFFFFFFFFFFF")
	startsNumber := strings.IndexByte("+-0123456789", s.Byte(code.Start)) >= 0
	return startsNumber && code.End-code.Start > surelyExact && s.Src[code.End-1] != 'n'
}
