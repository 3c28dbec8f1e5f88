package rust

import (
	"bytes"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A token is as much of one as bears on the next.
type token uint8

const (
	operator   token = iota // or a keyword, or nothing: an operand is due
	operand                 // other than those below
	name                    // that is no keyword
	dot                     // before a field
	brace                   // that ends a statement or an operand
	macroMarks              // name!, macro_rules! name or #, after which brackets hold any tokens
)

type scanner struct {
	lexer.Scanner
	previous token

	macroDepth int // of the outermost brackets of a macro or an attribute; 0 outside those
	isInMacro  func() bool
}

func scan(r *literal.Reader) {
	s := &scanner{Scanner: lexer.New(r, 0)}
	s.isInMacro = func() bool { return s.macroDepth > 0 }
	s.At = s.StartOfCode()
	if s.Has(s.At, "#!") && s.Byte(s.blanksEnd(s.At+len("#!"))) != '[' {
		s.At = s.lineEnd(s.At)
	}
	for s.skipBlanks(); !s.IsDone(); s.skipBlanks() {
		s.token()
	}
	s.AbandonBrackets()
}

// skipBlanks moves to the next token.
func (s *scanner) skipBlanks() {
	end := s.blanksEnd(s.At)
	if s.previous == brace && bytes.IndexByte(s.Src[s.At:end], '\n') >= 0 {
		s.previous = operator // it has most likely ended a statement
	}
	if s.At = end; s.Has(end, "/*") {
		s.UnclosedComment(end)
	}
}

// blanksEnd passes blanks and comments. It stops at a comment that is never closed.
func (s *scanner) blanksEnd(at int) int {
	for {
		next := at + s.BlankSize(at)
		switch {
		case next > at:
		case s.Has(at, "//"):
			next = s.lineEnd(at)
		case s.Has(at, "/*"):
			next = s.commentEnd(at)
		}
		if next == at {
			return at
		}
		at = next
	}
}

func (s *scanner) lineEnd(at int) int { return s.Next(at, "\n") }

// commentEnd returns the end of the comment at start, which may hold others, or start if it has none.
func (s *scanner) commentEnd(start int) int {
	depth := 0
	for at := start; at < len(s.Src); at = s.Next(at, "/*") {
		switch {
		case s.Has(at, "/*"):
			depth, at = depth+1, at+len("/*")
		case s.Has(at, "*/"):
			depth, at = depth-1, at+len("*/")
		default:
			at++
		}
		if depth == 0 {
			return at
		}
	}
	return start
}

// token reads the token that is next.
func (s *scanner) token() {
	switch c := s.Src[s.At]; {
	case lexer.IsDigit(c):
		s.number(s.At)
		s.previous = operand
	case c == '-' && s.previous == operator && lexer.IsDigit(s.Byte(s.At+1)):
		s.number(s.At + 1)
		s.previous = operand
	case c == '"' || c == '\'' || s.WordEnd(s.At) > s.At:
		s.previous = s.wordOrText()
	default:
		s.previous = s.mark(c)
	}
}

func (s *scanner) wordOrText() token {
	at := lexer.Span(s.At, s.WordEnd(s.At))
	if s.text(at) {
		return operand
	}
	s.At = at.End
	switch word := s.Src[at.Start:at.End]; {
	case string(word) == "r" && s.Byte(s.At) == '#':
		s.At = s.WordEnd(s.At + 1)
	case string(word) == "true" || string(word) == "false":
		s.Bool(at, word[0] == 't')
		return operand
	case isBeforeOperand(word):
		return operator
	}
	if s.previous == macroMarks {
		return macroMarks
	}
	return name
}

func isBeforeOperand(word []byte) bool {
	switch string(word) {
	case "break", "else", "if", "in", "let", "match", "mut", "return", "while", "yield":
		return true
	}
	return false
}

// mark reads a bracket or an operator.
func (s *scanner) mark(c byte) token {
	switch c {
	case '(', '[', '{':
		if s.Open(); s.previous == macroMarks && s.macroDepth == 0 {
			s.macroDepth = s.Depth()
		}
		return operator
	case ')', ']', '}':
		return s.close(c)
	case '.':
		start := s.At
		for s.Byte(s.At) == '.' {
			s.At++
		}
		if s.At == start+1 {
			return dot
		}
		return operator
	}
	s.At++
	switch {
	case c == '#', c == '!' && (s.previous == name || s.previous == macroMarks) && s.Byte(s.At) != '=':
		return macroMarks
	case c == '?':
		return operand
	}
	return operator
}

func (s *scanner) close(closer byte) token {
	opener := s.Close()
	if s.Depth() < s.macroDepth {
		s.macroDepth = 0
	}
	switch {
	case closer == '}':
		return brace
	case closer == ']' && s.Byte(opener-1) == '#': // an attribute
		return operator
	}
	return operand
}

// faultOutsideMacro reports what is an error in code. A macro may take it, so there it is a warning.
func (s *scanner) faultOutsideMacro(at literal.Range, code literal.Code, cause string) (isError bool) {
	if s.isInMacro() {
		s.Warningf(at, code, "%s; only a macro can take this", cause)
		return false
	}
	s.Errorf(at, code, "%s", cause)
	return true
}
