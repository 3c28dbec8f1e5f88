package ecmascript

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// startsElement decides for the < that is next, which may also compare, or start type parameters.
func (s *scanner) startsElement() bool {
	if s.previous >= operand && !s.startsLine || !s.looksLikeTag() {
		return false
	}
	isElement := func(kind string) bool { return strings.HasPrefix(kind, "jsx_") }
	return s.previous <= softKeyword || slices.ContainsFunc(s.KindsAt(s.At), isElement)
}

// looksLikeTag tells <a> and <a b> from <T,>, <T = U>, <T extends U>, <const T> and <T>(x: T).
func (s *scanner) looksLikeTag() bool {
	name := s.tagNameAt(s.blanksEnd(s.At + 1))
	next := s.blanksEnd(name.End)
	if name.Start == name.End {
		return s.Byte(next) == '>'
	}
	attribute := s.tagNameAt(next)
	switch {
	case s.Byte(next) == '>' && s.Byte(s.blanksEnd(next+1)) == '(':
		return s.isEverClosed(s.Text(name)) && s.looksLikeChildren(next+1)
	case attribute.Start == attribute.End:
		return strings.IndexByte(">/{<", s.Byte(next)) >= 0
	case s.IsTyped && s.Text(attribute) == "extends":
		return strings.IndexByte("=>/", s.Byte(s.blanksEnd(attribute.End))) >= 0
	case s.IsTyped && s.Text(name) == "const":
		return false
	}
	return s.Src[name.End-1] != ':' // which starts a bound in Flow
}

// looksLikeChildren decides for what follows the <T> that is next, and starts with a bracket.
// The text of an element cannot have a > or a }, and parameters cannot have a </.
func (s *scanner) looksLikeChildren(start int) bool {
	switch mark := s.Next(start, "<>{}"); {
	case s.Has(mark, "</"):
		return true
	case s.Byte(mark) != '<' && s.Byte(mark) != '{':
		return false
	}
	return !s.IsTyped || !slices.Contains(s.KindsAt(s.At), "type_parameters")
}

// tagNameAt returns the name of a tag or an attribute, such as svg:a, Menu.Item or data-id. It may be empty.
func (s *scanner) tagNameAt(start int) literal.Range {
	end := s.nameEnd(start)
	for end > start && strings.IndexByte(".:-", s.Byte(end)) >= 0 {
		end = s.nameEnd(end + 1)
	}
	return lexer.Span(start, end)
}

func (s *scanner) isEverClosed(name string) bool {
	if s.closedTags == nil {
		s.closedTags = map[string]bool{}
		lexer.AnyOccurrence(s.Src, "</", func(at int) bool {
			for at += len("</"); s.BlankSize(at) > 0; {
				at += s.BlankSize(at)
			}
			s.closedTags[s.Text(s.tagNameAt(at))] = true
			return false
		})
	}
	return s.closedTags[name]
}

// A tag is one of <a>, </a> and <a/>.
type tag struct {
	start         int
	name          string
	opens, closes bool
}

// element reads an element and all that is in it. Its text is no literal.
func (s *scanner) element() {
	var open []tag
	for {
		t, isWhole := s.tag()
		if !isWhole {
			return
		}
		if t.opens {
			open = append(open, t)
		}
		if t.closes {
			open = s.closeElement(open, t)
		}
		if len(open) == 0 {
			return
		}
		if !s.passChildren() {
			s.reportUnclosed(open[len(open)-1])
			return
		}
	}
}

// closeElement ends the innermost element. If closer is not its own, that is one fault, and it may end the next too.
func (s *scanner) closeElement(open []tag, closer tag) []tag {
	last := len(open) - 1
	if last < 0 {
		return nil
	}
	if open[last].name != closer.name {
		s.reportUnclosed(open[last])
		if last > 0 && open[last-1].name == closer.name {
			last--
		}
	}
	return open[:last]
}

func (s *scanner) reportUnclosed(t tag) {
	const message = "this element is never closed; end it with </%.40s>"
	s.Unclosed(lexer.Span(t.start, t.start+1), literal.CodeUnclosedBracket, message, t.name)
}

// passChildren moves to the next tag. Text cannot have a }, so one shows that the element was left open.
func (s *scanner) passChildren() (foundTag bool) {
	for s.At = s.Next(s.At, "<{}"); s.Byte(s.At) == '{'; s.At = s.Next(s.At, "<{}") {
		s.codeInBraces(lexer.Span(s.At, s.At+1))
	}
	return s.Byte(s.At) == '<'
}

// tag reads from a < to its >.
func (s *scanner) tag() (t tag, isWhole bool) {
	t.start = s.At
	s.At++
	if s.skipBlanks(); s.Byte(s.At) == '/' {
		t.closes = true
		s.At++
		s.skipBlanks()
	}
	name := s.tagNameAt(s.At)
	t.name, t.opens, s.At = s.Text(name), !t.closes, name.End
	if s.skipBlanks(); s.Byte(s.At) == '<' && s.IsTyped {
		s.InHole(s.typeArguments)
	}
	for s.skipBlanks(); s.attributePart(); s.skipBlanks() {
	}
	if s.Byte(s.At) == '/' {
		t.closes = true
		s.At++
		s.skipBlanks()
	}
	if s.Byte(s.At) != '>' {
		const message = "this tag is never closed; end it with >"
		s.Unclosed(lexer.Span(t.start, t.start+1), literal.CodeUnclosedBracket, message)
		return t, false
	}
	s.At++
	return t, true
}

// attributePart reads a name, a value or a spread, and returns false if none is next.
func (s *scanner) attributePart() bool {
	switch name := s.tagNameAt(s.At); {
	case name.End > name.Start:
		s.At = name.End
	case s.Byte(s.At) == '{':
		return s.codeInBraces(lexer.Span(s.At, s.At+1))
	case s.Byte(s.At) == '=':
		s.At++
		s.skipBlanks()
		return s.attributeValue()
	default:
		return false
	}
	return true
}

func (s *scanner) attributeValue() (isWhole bool) {
	switch s.Byte(s.At) {
	case '"', '\'':
		return s.attributeString()
	case '<':
		s.InHole(func() { // which counts it among the levels of nesting
			if !s.IsDone() {
				s.At--
				s.element()
			}
		})
	}
	return true
}

// typeArguments reads what follows the < of <Select<Option>>, up to its >.
func (s *scanner) typeArguments() {
	s.previous = operator
	for depth := 1; depth > 0; {
		switch s.skipBlanks(); {
		case s.IsDone() || s.IsAtHoleEnd():
			return
		case s.Src[s.At] == '<':
			depth, s.At, s.previous = depth+1, s.At+1, operator
		case s.Src[s.At] == '>':
			depth, s.At, s.previous = depth-1, s.At+1, closingAngle
		default:
			s.token()
		}
	}
}
