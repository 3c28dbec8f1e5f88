package ecmascript

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// nameEnd returns where a name ends, which may have dollar signs and escapes.
func (s *scanner) nameEnd(at int) int {
	for {
		switch at = s.WordEnd(at); {
		case s.Has(at, `\u{`):
			if at = s.WordEnd(at + len(`\u{`)); s.Byte(at) == '}' {
				at++
			}
		case s.Byte(at) == '$' || s.Has(at, `\u`):
			at++
		default:
			return at
		}
	}
}

// word reads a name or a keyword. A private name starts with #.
func (s *scanner) word() token {
	at := lexer.Span(s.At, s.nameEnd(s.At))
	if at.End == at.Start {
		at.End = s.nameEnd(s.At + len("#"))
	}
	if s.At = at.End; s.previous == dot {
		return operand
	}
	switch string(s.Src[at.Start:at.End]) {
	case "true", "false", "null":
		s.constant(at)
	case "case", "default", "delete", "do", "else", "in", "instanceof", "return", "throw", "typeof", "void":
		return operator
	case "extends":
		s.afterExtends = s.blanksEnd(s.At)
		return operator
	case "for", "if", "while", "with":
		return head
	case "await", "yield":
		if s.previous == head { // for await (
			return head
		}
		return softKeyword
	case "as", "is", "of", "satisfies":
		if s.previous >= closingBrace && !s.startsLine {
			return softKeyword
		}
	}
	return operand
}

// constant records true, false or null, unless it is the name of a member.
func (s *scanner) constant(at literal.Range) {
	switch word := s.Text(at); {
	case s.isNameOfMember(at, word):
	case word == "null":
		s.Null(at)
	default:
		s.Bool(at, word == "true")
	}
}

func (s *scanner) isNameOfMember(at literal.Range, word string) bool {
	if s.previous == operator || s.Innermost() != '{' || s.isOperandOfNext(at.End) {
		return false
	}
	if s.isKey(at.End) {
		return true
	}
	kinds := s.KindsAt(at.Start)
	return kinds != nil && !slices.Contains(kinds, word)
}

// isOperandOfNext reports whether an operator that no name of a member can have is next after an offset.
func (s *scanner) isOperandOfNext(end int) bool {
	next := s.blanksEnd(end)
	return strings.IndexByte("|&>.", s.Byte(next)) >= 0 || s.Has(next, "==") || s.Has(next, "!=")
}

// isKey reports whether the token that ends at an offset surely names a member, as in {true: 1}.
func (s *scanner) isKey(end int) bool {
	return s.previous == separator && s.Innermost() == '{' && s.Byte(s.blanksEnd(end)) == ':'
}
