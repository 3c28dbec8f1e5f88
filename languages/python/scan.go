package python

import (
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

type scanner struct {
	lexer.Scanner
	followsOperand bool // so a + or - is no sign
	startsLine     bool // the next token is the first of a statement's line

	previous      literal.Range // the last token, if it is a string
	previousBytes bool

	isHoleLost bool // a string in a hole was left open, so that is surely the end of the string around it
}

func newScanner(r *literal.Reader, at int) *scanner {
	return &scanner{Scanner: lexer.New(r, at), startsLine: true}
}

func scan(r *literal.Reader) {
	s := newScanner(r, 0)
	for s.skipBlanks(); !s.IsDone(); s.skipBlanks() {
		s.token()
	}
	s.AbandonBrackets()
}

// skipBlanks moves to the next token.
func (s *scanner) skipBlanks() {
	for s.At = s.blanksEnd(s.At); lexer.IsLineEnd(s.Byte(s.At)); s.At = s.blanksEnd(s.At + 1) {
		s.followsOperand, s.startsLine, s.previous = false, true, literal.Range{}
	}
}

// blanksEnd passes blanks, comments and continuations. It stops at a line end that ends a statement.
func (s *scanner) blanksEnd(at int) int {
	for {
		switch c := s.Byte(at); {
		case c == ' ':
			at++
		case c == '#':
			at = s.LineEnd(at)
		case c == '\\' && lexer.IsLineEnd(s.Byte(at+1)):
			at += 1 + s.LineEndSize(at+1)
		case s.BlankSize(at) == 0 || lexer.IsLineEnd(c) && s.Depth() == 0:
			return at
		default:
			at += s.BlankSize(at)
		}
	}
}

// token reads the token that is next.
func (s *scanner) token() {
	c, wordEnd := s.Src[s.At], s.WordEnd(s.At)
	if f, isText := s.formAt(s.At, wordEnd); isText {
		s.text(f)
		s.followsOperand, s.startsLine = true, false
		return
	}
	isOperand := true
	switch {
	case lexer.StartsNumber(s.Src, s.At):
		s.number(s.At)
	case (c == '-' || c == '+') && !s.followsOperand && lexer.StartsNumber(s.Src, s.At+1):
		s.number(s.At + 1)
	case wordEnd > s.At:
		isOperand = s.word(lexer.Span(s.At, wordEnd))
	case c == ')' || c == ']' || c == '}':
		s.Close()
	case c == '(' || c == '[' || c == '{':
		s.Open()
		isOperand = false
	case s.Has(s.At, "..."):
		s.At += len("...")
	default:
		s.At++
		isOperand = false
	}
	s.followsOperand, s.startsLine, s.previous = isOperand, false, literal.Range{}
}

func (s *scanner) word(at literal.Range) (isOperand bool) {
	s.At = at.End
	switch string(s.Src[at.Start:at.End]) {
	case "True", "False":
		s.Bool(at, s.Src[at.Start] == 'T')
	case "None":
		s.Null(at)
	case "and", "assert", "await", "elif", "else", "except", "from", "if", "in", "is", "not", "or", "raise", "return",
		"while", "with", "yield":
		return false
	case "case", "match": // which elsewhere are names
		return !s.startsLine
	}
	return true
}
