package golang

import (
	"go/scanner"
	"go/token"
	"strings"
	"unicode"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A reader reads Go with the standard scanner, which is many times as fast as tree-sitter-go.
//
// That grammar also lags behind the language, and its recovery splits a bad
// number and drops or invents strings. So only a tree with no error is trusted.
type reader struct{ walk.BoundedRecovery }

func (r reader) ReadDocument(d *walk.Decoder, _ func() *sitter.Tree) { r.ReadText(d) }

func (reader) Cuts(d *walk.Decoder) []int { return d.ScannedCuts }

func (reader) TokenStarts(d *walk.Decoder) (starts []int) {
	file := token.NewFileSet().AddFile("", -1, len(d.Src))
	var s scanner.Scanner
	s.Init(file, d.Src, nil, 0)
	for at, kind, text := s.Scan(); kind != token.EOF; at, kind, text = s.Scan() {
		if text != "\n" {
			starts = append(starts, file.Offset(at))
		}
	}
	return starts
}

// Distrusts also holds for a node that touches more of a word, which is a piece of a broken number.
func (reader) Distrusts(node *sitter.Node, src []byte) (position.Range, bool) {
	own := walk.RangeOf(node)
	whole := wordAround(src, own)
	return whole, node.HasError() || whole != own
}

// hasUnusualCharacter reports whether text has a character that Go allows only in a string or a comment, if at all.
// tree-sitter-go takes some of them for a blank, a part of a name or, as with NUL, the end of a statement.
func hasUnusualCharacter(text []byte) bool {
	for _, c := range string(text) {
		isPlain := ' ' <= c && c <= '~' || c == '\n' || c == '\t' || c == '\r'
		if !isPlain && !unicode.IsLetter(c) {
			return true
		}
	}
	return false
}

// wordAround extends r over the letters and digits that touch it.
func wordAround(src []byte, r position.Range) position.Range {
	if r.Start == r.End {
		return r
	}
	for r.Start > 0 && walk.IsWordByte(src[r.Start-1]) && walk.IsWordByte(src[r.Start]) {
		r.Start--
	}
	for r.End < len(src) && walk.IsWordByte(src[r.End]) && (walk.IsWordByte(src[r.End-1]) || src[r.End-1] == '.') {
		r.End++
	}
	return r
}

// A scan makes a leaf of each token that may be a literal, and judges the brackets and comments.
type scan struct {
	*walk.Decoder
	numberKind, stringKind, wordKind uint16

	open     []position.Range // the brackets not yet closed
	previous token.Token      // but for comments
	signEnd  int              // where the last + or - that follows no operand ends
	wordEnd  int              // where the last number ends, with any letters that touch it
}

func (reader) ReadText(d *walk.Decoder) {
	g := &scan{
		Decoder:    d,
		numberKind: d.KindWith(flat.Number),
		stringKind: d.KindWith(flat.String),
		wordKind:   d.KindWith(flat.Identifier),
		signEnd:    -1,
	}
	file := token.NewFileSet().AddFile("", -1, len(d.Window))
	// The scanner notes only the lines after the last that its file knows, and we need none.
	file.AddLine(len(d.Window) - 1)
	var s scanner.Scanner
	s.Init(file, d.Src[d.Base:d.Base+len(d.Window)], nil, scanner.ScanComments)
	for !g.IsTooDeep() {
		at, kind, text := s.Scan()
		if kind == token.EOF {
			break
		}
		g.take(kind, d.Base+int(at)-file.Base(), text)
	}
	for _, r := range g.open {
		d.ReportOpener(r, d.Base+len(d.Window))
	}
}

func (g *scan) take(kind token.Token, start int, text string) {
	if kind == token.COMMENT {
		g.checkComment(start, text)
		return
	}
	if start < g.wordEnd {
		return
	}
	if g.previous == token.SEMICOLON && len(g.open) == 0 && kind != token.ILLEGAL && g.CanCutAt(start) {
		g.ScannedCuts = append(g.ScannedCuts, start)
	}

	switch mark := (position.Range{Start: start, End: start + 1}); kind {
	case token.IDENT:
		if isConstant(text) {
			g.addLeaf(g.wordKind, start, start+len(text))
		}
	case token.INT, token.FLOAT, token.IMAG:
		g.takeNumber(start, text)
	case token.STRING, token.CHAR:
		g.addLeaf(g.stringKind, start, g.stringEnd(start, text))
	case token.ADD, token.SUB:
		if !endsOperand(g.previous) {
			g.signEnd = mark.End
		}
	case token.LPAREN, token.LBRACK, token.LBRACE:
		g.open = append(g.open, mark)
		if len(g.open) > walk.MaxLevels {
			g.TooDeepAt = mark
		}
	case token.RPAREN, token.RBRACK, token.RBRACE:
		g.close(mark)
	case token.ILLEGAL:
		_, size := utf8.DecodeRuneInString(g.from(start))
		g.ReportStray(position.Range{Start: start, End: start + size})
	default:
	}
	g.previous = kind
}

func endsOperand(kind token.Token) bool {
	return kind.IsLiteral() || kind == token.RPAREN || kind == token.RBRACK || kind == token.RBRACE
}

// from returns the rest of the window.
func (g *scan) from(offset int) string { return g.Window[offset-g.Base:] }

func (g *scan) checkComment(start int, text string) {
	// The scanner drops CRs from the text, so that will not do.
	if strings.HasPrefix(text, "/*") && !strings.Contains(g.from(start+len("/*")), "*/") {
		g.ReportUnclosedComment(position.Range{Start: start, End: g.Base + len(g.Window)})
	}
}

func (g *scan) takeNumber(start int, text string) {
	rest, length := g.from(start), len(text)
	for length < len(rest) && walk.IsWordByte(rest[length]) {
		length++ // 12ab is one bad number
	}
	g.wordEnd = start + length
	if g.signEnd == start {
		start--
	}
	g.addLeaf(g.numberKind, start, g.wordEnd)
}

// stringEnd returns where a string or a rune ends. The scanner drops the CRs from the text of a raw one.
func (g *scan) stringEnd(start int, text string) int {
	if text[0] != '`' {
		return start + len(text)
	}
	content, _, closed := strings.Cut(g.from(start+len("`")), "`")
	if !closed {
		return g.Base + len(g.Window)
	}
	return start + len(content) + len("``")
}

func (g *scan) addLeaf(kind uint16, start, end int) {
	next := uint32(len(g.Nodes) + 1)
	g.Nodes = append(g.Nodes, syntax.Node{Start: uint32(start), End: uint32(end), Next: next, Kind: kind})
}

// close pairs a closer as our own grammars do: only a brace ends the other kinds of bracket.
func (g *scan) close(closer position.Range) {
	for len(g.open) > 0 {
		opener := g.open[len(g.open)-1]
		matches := pairs(g.Src[opener.Start], g.Src[closer.Start])
		if !matches && g.Src[opener.Start] == '{' {
			break
		}
		g.open = g.open[:len(g.open)-1]
		if matches {
			return
		}
		g.ReportOpener(opener, closer.Start)
	}
	g.ReportStray(closer)
}

// pairs is a quick look in walk.UsualBrackets.
func pairs(opener, closer byte) bool {
	return opener == '(' && closer == ')' || opener == '[' && closer == ']' || opener == '{' && closer == '}'
}
