package decode

import (
	"go/scanner"
	"go/token"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A goScan finds the literals of Go text whose tree has errors.
//
// Tree-sitter-go is not ours. It lags behind the language, and its recovery
// splits a bad number and drops or invents strings, so such a tree cannot be
// trusted. The standard scanner gives the same leaves with no need of syntax.
type goScan struct {
	*decoder
	kinds          map[role]uint16
	open           []Range // the brackets not yet closed
	previous       token.Token
	previousEnd    int
	previousIsSign bool
}

// rescanGo fills d.nodes from the text of the window, and judges its brackets and comments.
func rescanGo(d *decoder) {
	g := &goScan{decoder: d, kinds: map[role]uint16{}}
	for kind, role := range d.roles {
		g.kinds[role] = uint16(kind)
	}
	file := token.NewFileSet().AddFile("", -1, len(d.window))
	var s scanner.Scanner
	s.Init(file, d.src[d.base:d.base+len(d.window)], nil, scanner.ScanComments)
	for position, kind, text := s.Scan(); kind != token.EOF; position, kind, text = s.Scan() {
		if start := d.base + file.Offset(position); start >= g.previousEnd && (kind != token.SEMICOLON || text == ";") {
			g.token(kind, g.extent(kind, start, text))
		} else if kind == token.SEMICOLON {
			g.previous = kind
		}
	}
	for _, r := range g.open {
		d.report(r, unclosedBracket(d.slice(r)))
	}
}

// extent returns the range of a token. Its text will not always do, for the scanner drops CRs.
func (g *goScan) extent(kind token.Token, start int, text string) Range {
	rest := g.window[start-g.base:]
	length := max(len(text), 1)
	switch {
	case kind == token.STRING && text[0] == '`':
		if length = strings.IndexByte(rest[1:], '`') + 2; length == 1 {
			length = len(rest)
		}
	case kind == token.INT || kind == token.FLOAT || kind == token.IMAG:
		for length < len(rest) && isWordByte(rest[length]) {
			length++ // 12ab is one bad number
		}
	case kind == token.ILLEGAL:
		_, length = utf8.DecodeRuneInString(rest)
	}
	return Range{start, start + length}
}

func (g *goScan) token(kind token.Token, r Range) {
	switch text := g.slice(r); kind {
	case token.INT, token.FLOAT, token.IMAG:
		if g.previousIsSign && g.previousEnd == r.Start {
			r.Start--
		}
		g.leaf(roleNumber, r)
	case token.STRING, token.CHAR:
		g.leaf(roleString, r)
	case token.IDENT:
		if role := g.vocabulary[text]; (role == roleBoolean || role == roleNull) && g.previous != token.PERIOD {
			g.leaf(role, r)
		}
	case token.LPAREN, token.LBRACK, token.LBRACE:
		g.open = append(g.open, r)
	case token.RPAREN, token.RBRACK, token.RBRACE:
		g.close(r)
	case token.COMMENT:
		if text[1] == '*' && !strings.Contains(g.window[r.Start-g.base+2:], "*/") {
			g.reportUnclosedComment(Range{r.Start, g.base + len(g.window)})
		}
		return
	case token.ILLEGAL:
		g.reportStray(r)
	default:
	}
	afterOperand := g.previous.IsLiteral() || g.previous == token.RPAREN || g.previous == token.RBRACK || g.previous == token.RBRACE
	g.previousIsSign = (kind == token.ADD || kind == token.SUB) && !afterOperand
	g.previous, g.previousEnd = kind, r.End
}

func (g *goScan) leaf(role role, r Range) {
	next := uint32(len(g.nodes) + 1)
	g.nodes = append(g.nodes, syntax.Node{Start: uint32(r.Start), End: uint32(r.End), Next: next, Kind: g.kinds[role]})
}

// close pairs a closer as our own grammars do: only a brace ends the other kinds of bracket.
func (g *goScan) close(r Range) {
	for len(g.open) > 0 {
		opener := g.open[len(g.open)-1]
		matches := closers[g.slice(opener)] == g.slice(r)
		if !matches && g.slice(opener) == "{" {
			break
		}
		if g.open = g.open[:len(g.open)-1]; matches {
			return
		}
		g.report(opener, unclosedBracket(g.slice(opener)))
		g.unclosedAt = r.Start
	}
	g.reportStray(r)
}

func isWordByte(c byte) bool { return isDigit(c) || c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }
