package python

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A form is what the prefix and the quotes of a string say.
type form struct {
	prefix, quote            string
	isRaw, isBytes, hasHoles bool
}

// formOf returns the form of a string that has a prefix, if that is one, and then starts as rest does.
func formOf(prefix, rest string) (f form, ok bool) {
	if rest == "" || rest[0] != '"' && rest[0] != '\'' {
		return form{}, false
	}
	f = form{prefix: prefix, quote: rest[:1]}
	if strings.HasPrefix(rest, `"""`) || strings.HasPrefix(rest, "'''") {
		f.quote = rest[:3]
	}
	lower := strings.ToLower(prefix)
	f.isRaw = strings.Contains(lower, "r")
	f.isBytes = strings.Contains(lower, "b")
	f.hasHoles = strings.ContainsAny(lower, "ft")
	switch lower {
	case "", "u", "r", "b", "f", "t", "rb", "br", "rf", "fr", "rt", "tr":
		return f, true
	}
	return form{}, false
}

func (f form) isTriple() bool { return len(f.quote) > 1 }

// formAt returns the form of the string at start, if there is one. Any word there ends at wordEnd.
func (s *scanner) formAt(start, wordEnd int) (f form, ok bool) {
	if c := s.Byte(wordEnd); c != '"' && c != '\'' {
		return form{}, false
	}
	return formOf(s.Text(lexer.Span(start, wordEnd)), s.Text(lexer.Span(wordEnd, min(wordEnd+3, len(s.Src)))))
}

// inHole is the place of a string in an interpolation.
var inHole = &literal.Place{}

// text reads a string.
func (s *scanner) text(f form) {
	start, previous := s.At, s.previous
	continues := previous.End > 0 && s.previousBytes == f.isBytes
	s.previous = literal.Range{}
	if !s.readText(f) {
		return
	}
	at := lexer.Span(start, s.At)
	if continues {
		s.Join(previous, at)
	}
	if s.IsInHole() {
		s.SetPlace(at, inHole)
	}
	s.previous, s.previousBytes = at, f.isBytes
}

func (s *scanner) readText(f form) (isClosed bool) {
	start := s.At
	quote := lexer.Span(start+len(f.prefix), start+len(f.prefix)+len(f.quote))
	style := lexer.Style{Marks: marksOf(f), Read: func(t *literal.TextBuilder, rest literal.Range) int {
		return s.readMark(t, rest, f)
	}}

	var t *literal.TextBuilder // once there is a hole
	part := s.partAt(quote.End, f)
	for ; f.hasHoles && s.Byte(part.End) == '{'; part = s.partAt(s.At, f) {
		if t == nil {
			t = s.NewText(lexer.Span(start, part.End), quote.End)
		}
		t.ExtendTo(part.End)
		s.Append(t, part, style)
		if s.At = part.End; !s.hole(t, f) {
			return false
		}
	}
	if !s.Has(part.End, f.quote) {
		s.leftOpen(quote, part.End)
		return false
	}

	s.At = part.End + len(f.quote)
	switch {
	case t != nil:
		t.ExtendTo(s.At)
		s.Append(t, part, style)
		t.Finish(literal.String)
	case !f.isBytes || s.RequireASCII(part):
		s.RecordText(lexer.Span(start, s.At), part, style, literal.String)
	}
	return true
}

func (s *scanner) leftOpen(quote literal.Range, end int) {
	if s.IsInHole() {
		s.At, s.isHoleLost = end, true
		return
	}
	s.UnclosedString(quote, s.Text(quote), end)
}

// partAt returns the content from start up to the closer, a hole, or where the string is left open.
func (s *scanner) partAt(start int, f form) literal.Range {
	at := start
	for at < len(s.Src) {
		switch c := s.Src[at]; {
		case c == '\\':
			at = s.escapeEnd(at, f)
		case c == '{' && f.hasHoles && s.Byte(at+1) == '{':
			at += len("{{")
		case c == '{' && f.hasHoles, c == f.quote[0] && s.Has(at, f.quote), lexer.IsLineEnd(c) && !f.isTriple():
			return lexer.Span(start, at)
		default:
			at++
		}
	}
	return lexer.Span(start, len(s.Src))
}

// escapeEnd returns the end of what the backslash at an offset keeps from ending a part.
func (s *scanner) escapeEnd(at int, f form) int {
	switch next := s.Byte(at + 1); {
	case next == '{' || next == '}':
		return at + 1
	case s.Has(at, `\N{`) && f.hasHoles && !f.isRaw:
		return s.nameEnd(at)
	}
	return at + 1 + max(1, s.LineEndSize(at+1))
}
