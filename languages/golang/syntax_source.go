package golang

import (
	"bytes"
	"go/scanner"
	"go/token"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file splits a source that go/parser has refused into pieces that can be parsed alone.

const byteOrderMark = "\uFEFF"

// A source is a text with its tokens, and what is known to be wrong with it.
type source struct {
	text    []byte
	tokens  []lexeme           // but for comments, and the semicolons that line ends stand for
	lexical map[complaint]bool // the complaints of the scanner
	known   []fault.Diagnostic // of the plain check, in order

	soundEnd int // after it, code may have been taken for a string, and a string for code
}

// A lexeme is one token.
type lexeme struct {
	position.Range
	kind           token.Token
	startsLine     bool
	afterSemicolon bool
}

// A piece is a top-level declaration, with anything after it that does not start another.
type piece struct {
	position.Range
	first token.Token
	depth int // its openers less its closers
}

func newSource(text []byte, known []fault.Diagnostic) *source {
	s := &source{text: text, known: known, lexical: map[complaint]bool{}, soundEnd: len(text)}
	s.readTokens()
	if slices.ContainsFunc(known, s.isOpenRawString) {
		// Any backtick before the last may be the one that has lost its partner.
		spansLines := func(t lexeme) bool { return s.firstLineOf(t.Range) != t.Range }
		if at := slices.IndexFunc(s.tokens, spansLines); at >= 0 {
			s.soundEnd = s.lineStart(s.tokens[at].Start)
		}
	}
	return s
}

func (s *source) isOpenRawString(d fault.Diagnostic) bool {
	return d.Code == fault.UnclosedString && s.text[d.Start] == '`'
}

func (s *source) hasKnown(codes ...string) bool {
	return slices.ContainsFunc(s.known, func(d fault.Diagnostic) bool { return slices.Contains(codes, d.Code) })
}

func (s *source) readTokens() {
	file := token.NewFileSet().AddFile("", -1, len(s.text))
	var scan scanner.Scanner
	scan.Init(file, s.text, func(at token.Position, message string) {
		s.lexical[complaint{at.Offset, message}] = true
	}, 0)

	previous, previousEnd := token.ILLEGAL, 0
	for at, kind, text := scan.Scan(); kind != token.EOF; at, kind, text = scan.Scan() {
		if kind != token.SEMICOLON || text == ";" {
			start := file.Offset(at)
			s.tokens = append(s.tokens, lexeme{
				Range:          position.Range{Start: start, End: s.tokenEnd(start, kind, text)},
				kind:           kind,
				startsLine:     previousEnd == 0 || bytes.IndexByte(s.text[previousEnd:start], '\n') >= 0,
				afterSemicolon: previous == token.SEMICOLON,
			})
			previousEnd = s.tokens[len(s.tokens)-1].End
		}
		previous = kind
	}
}

// tokenEnd returns where a token ends. The scanner gives no text for an operator, and not the true one for some.
func (s *source) tokenEnd(start int, kind token.Token, text string) int {
	switch {
	case kind == token.ILLEGAL:
		return s.characterAt(start).End
	case text == "":
		return start + len(kind.String())
	case text[0] != '`':
		return start + len(text)
	}
	if length := bytes.IndexByte(s.text[start+1:], '`'); length >= 0 {
		return start + length + len("``")
	}
	return len(s.text)
}

// pieces splits the whole text.
func (s *source) pieces() []piece {
	if len(s.tokens) == 0 {
		return []piece{{Range: position.Range{End: len(s.text)}}}
	}
	bracketsPair := !s.hasKnown(fault.UnclosedBracket, fault.UnopenedBracket, fault.UnclosedString)
	var pieces []piece
	current := piece{first: s.tokens[0].kind}
	for i, t := range s.tokens {
		if i > 0 && s.startsPiece(i, current.depth, bracketsPair) {
			current.End = t.Start
			pieces = append(pieces, current)
			current = piece{Range: position.Range{Start: t.Start}, first: t.kind}
		}
		current.depth += depthChange(t.kind)
	}
	current.End = len(s.text)
	return append(pieces, current)
}

func depthChange(kind token.Token) int {
	switch kind {
	case token.LPAREN, token.LBRACK, token.LBRACE:
		return 1
	case token.RPAREN, token.RBRACK, token.RBRACE:
		return -1
	default:
		return 0
	}
}

// startsPiece reports whether token i is at the top level, and starts something new there.
// Where brackets do not pair up their depth may mislead, so the margin has to show it.
func (s *source) startsPiece(i, depth int, bracketsPair bool) bool {
	t, before := s.tokens[i], s.tokens[i-1]
	switch {
	case !t.startsLine || !bracketsPair && !s.isAtMargin(t):
		return false
	case depth != 0:
		return !bracketsPair && s.startsDeclaration(i)
	}
	followsBlock := t.afterSemicolon && depthChange(before.kind) < 0 && s.isAtMargin(before)
	return followsBlock || s.startsDeclaration(i)
}

func (s *source) startsDeclaration(i int) bool {
	switch t := s.tokens[i]; t.kind {
	case token.PACKAGE, token.IMPORT, token.CONST, token.TYPE, token.VAR:
		return true
	case token.FUNC: // it may also start a value or a type, but then no name follows
		return t.afterSemicolon || i+1 < len(s.tokens) && s.tokens[i+1].kind == token.IDENT
	default:
		return false
	}
}

func (s *source) isAtMargin(t lexeme) bool { return t.Start == 0 || s.text[t.Start-1] == '\n' }

func (s *source) lineStart(offset int) int { return bytes.LastIndexByte(s.text[:offset], '\n') + 1 }

// firstLineOf cuts short a raw string that spans lines.
func (s *source) firstLineOf(r position.Range) position.Range {
	if length := bytes.IndexAny(s.text[r.Start:r.End], "\r\n"); length > 0 {
		r.End = r.Start + length
	}
	return r
}
