package python

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

type scanner struct {
	lexer.Scanner
	followsOperand bool // so a + or - is no sign
	startsLine     bool // the next token is the first of a statement's line

	previous      literal.Range // the last token, if it is a string
	previousBytes bool

	holes      int  // how many interpolations are open
	isHoleLost bool // a string in one was left open, so that is surely the end of the string around it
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

// keywordsAfterNumber may touch a number, as in 1if x else 2.
var keywordsAfterNumber = []string{"and", "else", "for", "if", "in", "is", "not", "or"}

// number reads a number whose digits start at an offset, and any sign before them.
func (s *scanner) number(digits int) {
	n, start, kind := lexer.NumeralAt(s.Src, digits, true), s.At, literal.Integer
	s.At = n.End
	if n.Base == 10 && s.Byte(s.At)|0x20 == 'j' {
		s.At, kind = s.At+1, literal.Complex
	}
	suffix := s.Text(lexer.Span(s.At, s.WordEnd(s.At)))
	for _, keyword := range keywordsAfterNumber {
		if suffix == keyword {
			suffix = ""
		}
	}
	s.At += len(suffix)
	if start < digits && s.isBoundTighterThanSign() {
		start = digits
	}
	if cause := whyMalformed(n, kind, suffix); cause != "" {
		s.Malformed(start, cause)
		return
	}
	s.Record(start, n, kind)
}

// isBoundTighterThanSign holds after the number of -2 ** x or -1.5.hex().
func (s *scanner) isBoundTighterThanSign() bool {
	next := s.blanksEnd(s.At)
	return s.Has(next, "**") || strings.IndexByte(".[(", s.Byte(next)) >= 0
}

func whyMalformed(n lexer.Numeral, kind literal.Kind, suffix string) (cause string) {
	digits := n.Digits
	if n.Base != 10 {
		digits = strings.TrimPrefix(digits, "_")
	}
	switch {
	case suffix == "L" || suffix == "l":
		return "an integer has no suffix " + suffix + " since Python 3"
	case suffix != "":
		return lexer.WhyNoSuffix(n, suffix)
	case lexer.HasLooseUnderscore(digits, n.Base):
		return lexer.LooseUnderscore
	case n.HasLeadingZero() && !n.IsFloat && kind != literal.Complex && strings.Trim(digits, "0_") != "":
		return "a decimal integer has no leading zero; write 0o before an octal one"
	}
	return ""
}
