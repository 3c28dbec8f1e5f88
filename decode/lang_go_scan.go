package decode

import (
	"go/scanner"
	"go/token"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A goReader reads Go with the standard scanner, which is many times as fast as tree-sitter-go.
//
// That grammar also lags behind the language, and its recovery splits a bad
// number and drops or invents strings. So only a tree with no error is trusted.
type goReader struct{}

func (r goReader) readDocument(d *decoder, _ func() *sitter.Tree) { r.readText(d) }

func (goReader) cuts(d *decoder) []int { return d.scannedCuts }

func (goReader) tokenStarts(d *decoder) (starts []int) {
	file := token.NewFileSet().AddFile("", -1, len(d.src))
	var s scanner.Scanner
	s.Init(file, d.src, nil, 0)
	for position, kind, text := s.Scan(); kind != token.EOF; position, kind, text = s.Scan() {
		if text != "\n" {
			starts = append(starts, file.Offset(position))
		}
	}
	return starts
}

// distrusts also holds for a node that touches more of a word, which is a piece of a broken number.
func (goReader) distrusts(node *sitter.Node, src []byte) (Range, bool) {
	own := rangeOf(node)
	whole := wordAround(src, own)
	return whole, node.HasError() || whole != own
}

// timeLimit is many times what valid source takes. Tree-sitter-go's recovery can take quadratic time.
func (goReader) timeLimit(size int) time.Duration {
	return 2*time.Second + time.Duration(size)*10*time.Microsecond
}

// wordAround extends r over the letters and digits that touch it.
func wordAround(src []byte, r Range) Range {
	if r.Start == r.End {
		return r
	}
	for r.Start > 0 && isWordByte(src[r.Start-1]) && isWordByte(src[r.Start]) {
		r.Start--
	}
	for r.End < len(src) && isWordByte(src[r.End]) && (isWordByte(src[r.End-1]) || src[r.End-1] == '.') {
		r.End++
	}
	return r
}

// A goScan makes a leaf of each token that may be a literal, and judges the brackets and comments.
type goScan struct {
	*decoder
	numberKind, stringKind, wordKind uint16

	open     []Range     // the brackets not yet closed
	previous token.Token // but for comments
	signEnd  int         // where the last + or - that follows no operand ends
	wordEnd  int         // where the last number ends, with any letters that touch it
}

func (goReader) readText(d *decoder) {
	kindOf := func(r role) uint16 { return uint16(slices.Index(d.roles, r)) }
	g := &goScan{
		decoder:    d,
		numberKind: kindOf(roleNumber),
		stringKind: kindOf(roleString),
		wordKind:   kindOf(roleIdentifier),
		signEnd:    -1,
	}
	file := token.NewFileSet().AddFile("", -1, len(d.window))
	// The scanner notes only the lines after the last that its file knows, and we need none.
	file.AddLine(len(d.window) - 1)
	var s scanner.Scanner
	s.Init(file, d.src[d.base:d.base+len(d.window)], nil, scanner.ScanComments)
	for !g.isTooDeep() {
		position, kind, text := s.Scan()
		if kind == token.EOF {
			break
		}
		g.take(kind, d.base+int(position)-file.Base(), text)
	}
	for _, r := range g.open {
		d.reportOpener(r)
	}
}

func (g *goScan) take(kind token.Token, start int, text string) {
	if kind == token.COMMENT {
		g.checkComment(start, text)
		return
	}
	if start < g.wordEnd {
		return
	}
	if g.previous == token.SEMICOLON && len(g.open) == 0 && kind != token.ILLEGAL && g.canCutAt(start) {
		g.scannedCuts = append(g.scannedCuts, start)
	}

	switch mark := (Range{start, start + 1}); kind {
	case token.IDENT:
		if isGoConstant(text) {
			g.addLeaf(g.wordKind, start, start+len(text))
		}
	case token.INT, token.FLOAT, token.IMAG:
		g.takeNumber(start, text)
	case token.STRING, token.CHAR:
		g.addLeaf(g.stringKind, start, g.stringEnd(start, text))
	case token.ADD, token.SUB:
		if !endsGoOperand(g.previous) {
			g.signEnd = mark.End
		}
	case token.LPAREN, token.LBRACK, token.LBRACE:
		g.open = append(g.open, mark)
		if len(g.open) > maxLevels {
			g.tooDeepAt = mark
		}
	case token.RPAREN, token.RBRACK, token.RBRACE:
		g.close(mark)
	case token.ILLEGAL:
		_, size := utf8.DecodeRuneInString(g.from(start))
		g.reportStray(Range{start, start + size})
	default:
	}
	g.previous = kind
}

func endsGoOperand(kind token.Token) bool {
	return kind.IsLiteral() || kind == token.RPAREN || kind == token.RBRACK || kind == token.RBRACE
}

// from returns the rest of the window.
func (g *goScan) from(offset int) string { return g.window[offset-g.base:] }

func (g *goScan) checkComment(start int, text string) {
	// The scanner drops CRs from the text, so that will not do.
	if strings.HasPrefix(text, "/*") && !strings.Contains(g.from(start+len("/*")), "*/") {
		g.reportUnclosedComment(Range{start, g.base + len(g.window)})
	}
}

func (g *goScan) takeNumber(start int, text string) {
	rest, length := g.from(start), len(text)
	for length < len(rest) && isWordByte(rest[length]) {
		length++ // 12ab is one bad number
	}
	g.wordEnd = start + length
	if g.signEnd == start {
		start--
	}
	g.addLeaf(g.numberKind, start, g.wordEnd)
}

// stringEnd returns where a string or a rune ends. The scanner drops the CRs from the text of a raw one.
func (g *goScan) stringEnd(start int, text string) int {
	if text[0] != '`' {
		return start + len(text)
	}
	content, _, closed := strings.Cut(g.from(start+len("`")), "`")
	if !closed {
		return g.base + len(g.window)
	}
	return start + len(content) + len("``")
}

func (g *goScan) addLeaf(kind uint16, start, end int) {
	next := uint32(len(g.nodes) + 1)
	g.nodes = append(g.nodes, syntax.Node{Start: uint32(start), End: uint32(end), Next: next, Kind: kind})
}

// close pairs a closer as our own grammars do: only a brace ends the other kinds of bracket.
func (g *goScan) close(closer Range) {
	for len(g.open) > 0 {
		opener := g.open[len(g.open)-1]
		matches := pairs(g.src[opener.Start], g.src[closer.Start])
		if !matches && g.src[opener.Start] == '{' {
			break
		}
		g.open = g.open[:len(g.open)-1]
		if matches {
			return
		}
		g.reportOpener(opener)
		g.unclosedAt = closer.Start
	}
	g.reportStray(closer)
}

// pairs is a quick look in usualBrackets.
func pairs(opener, closer byte) bool {
	return opener == '(' && closer == ')' || opener == '[' && closer == ']' || opener == '{' && closer == '}'
}
