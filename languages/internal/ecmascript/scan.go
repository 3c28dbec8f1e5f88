package ecmascript

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A token is as much of one as bears on the next. They are in order, from those after which an operand
// is surely due to those after which none can come.
type token uint8

const (
	operator     token = iota // an operand is due
	separator                 // { ; or , after which the name of a member may come too
	star                      // which may also stand before the name of a generator
	head                      // if, while, for or with, whose brackets are no operand
	softKeyword               // such as await or of, which may also be a name
	closingBrace              // which may end a block or an object
	closingAngle              // in TypeScript, where it may end type arguments
	operand
	dot
)

type scanner struct {
	lexer.Scanner
	Dialect
	previous   token
	startsLine bool  // a line has ended since the previous token
	heads      []int // where the open brackets of if, while, for and with stand

	afterExtends int // where the token after the latest extends starts, or 0

	closedTags map[string]bool // the names that follow </ anywhere, once they are needed
}

func (d Dialect) newScanner(r *literal.Reader, at int) *scanner {
	return &scanner{Scanner: lexer.New(r, at), Dialect: d}
}

func (d Dialect) scan(r *literal.Reader) {
	s := d.newScanner(r, 0)
	if s.At, s.startsLine = s.StartOfCode(), true; s.Has(s.At, "#!") {
		s.At = s.lineEnd(s.At)
	}
	for s.skipBlanks(); !s.IsDone(); s.skipBlanks() {
		s.token()
	}
	s.AbandonBrackets()
}

// codeInBraces reads from a { to its }, in a template or in JSX. opener ends with that {.
func (s *scanner) codeInBraces(opener literal.Range) (isClosed bool) {
	s.At = opener.End - 1
	s.InHole(func() {
		s.previous = operator
		for s.skipBlanks(); !s.IsDone() && !s.IsAtHoleEnd(); s.skipBlanks() {
			s.token()
		}
	})
	return s.CloseHole(opener)
}

// token reads the token that is next.
func (s *scanner) token() {
	read := operand
	switch c := s.Src[s.At]; {
	case lexer.StartsNumber(s.Src, s.At):
		s.number(s.At)
	case (c == '-' || c == '+') && s.previous < operand && lexer.StartsNumber(s.Src, s.At+1):
		s.number(s.At + 1)
	case c == '"' || c == '\'':
		s.string()
	case c == '`':
		s.template(s.previous >= closingBrace)
	case c == '/' && s.startsRegex():
		s.regex()
	case c == '<' && s.HasJSX && s.startsElement():
		s.element()
	case c == '#' || s.nameEnd(s.At) > s.At:
		read = s.word()
	default:
		read = s.mark(c)
	}
	s.previous, s.startsLine = read, false
}

// mark reads a bracket or an operator.
func (s *scanner) mark(c byte) token {
	switch c {
	case '(', '[', '{':
		return s.open(c)
	case ')', ']', '}':
		return s.close(c)
	}
	s.At++
	isPostfix := s.previous == operand && !s.startsLine
	switch next := s.Byte(s.At); {
	case (c == '+' || c == '-') && next == c:
		if s.At++; isPostfix {
			return operand
		}
	case c == '!' && next != '=' && isPostfix && s.IsTyped:
		return operand
	case c == '=' && next == '>', c == '<' && (next == '<' || next == '='):
		s.At++
	case c == '>' && s.IsTyped:
		return closingAngle
	case c == '.' && s.Has(s.At, ".."):
		s.At += len("..")
	case c == '.':
		return dot
	case c == ';' || c == ',':
		return separator
	case c == '*':
		return star
	}
	return operator
}

func (s *scanner) open(opener byte) token {
	if opener == '(' && s.previous == head {
		s.heads = append(s.heads, s.At)
	}
	if s.Open(); opener == '{' {
		return separator
	}
	return operator
}

func (s *scanner) close(closer byte) token {
	opener := s.Close()
	if at, isHead := slices.BinarySearch(s.heads, opener); isHead {
		s.heads = s.heads[:at]
		return operator
	}
	if closer == '}' {
		return closingBrace
	}
	return operand
}
