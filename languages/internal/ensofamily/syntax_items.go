package ensofamily

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file reads the tree back into lines of items, which is how Enso's own parser sees a source.

// An item is a token, or all of a string, a pair of brackets or a block.
type item struct {
	tree.Node
	kind     itemKind
	isSpaced bool  // a blank comes before it; an indent counts
	holds    place // what the inside of brackets or of a block is to be judged as
}

type itemKind uint8

const (
	noItem      itemKind = iota
	lowerName            // x
	capitalName          // Text
	wildcard             // _
	private              // the one word that is never a name
	literal              // a number or a string
	parentheses
	list // [a, b] or {a, b}
	block
	form     // the word that starts an if, a case or a \ lambda, standing for all of it
	ellipsis // ...
	broken   // a stray token or an unclosed bracket, which the decoder reports

	// The operators come last.
	plainOperator // one that can be defined, such as + or <|
	dot
	equals
	colon
	arrow
	comma
	tilde
	atSign
	twoDots
	backslash
)

func (k itemKind) isName() bool     { return k == lowerName || k == capitalName }
func (k itemKind) isOperator() bool { return k >= plainOperator }

// needsBothSides reports whether k is an operator that forms no section.
func (k itemKind) needsBothSides() bool { return k == equals || k == colon || k == arrow || k == comma }

// A phrase is a run of items from one line and one pair of brackets.
type phrase []item

// kindAt returns the kind of item i, or noItem if there is none.
func (p phrase) kindAt(i int) itemKind {
	if i < 0 || i >= len(p) {
		return noItem
	}
	return p[i].kind
}

// isTightAt reports whether there is an item i that goes on with the word before it. A comma never does.
func (p phrase) isTightAt(i int) bool { return i < len(p) && !p[i].isSpaced && p[i].kind != comma }

// saysAt reports whether item i is a word that says text.
func (p phrase) saysAt(i int, text string) bool {
	return p.kindAt(i) == lowerName && p[i].Text() == text
}

// index returns where the first item of a kind is, or len(p).
func (p phrase) index(kind itemKind) int {
	for i := range p {
		if p[i].kind == kind {
			return i
		}
	}
	return len(p)
}

// wordLength returns how many items at the start of p have no blank between them.
func (p phrase) wordLength() int {
	length := 1
	for p.isTightAt(length) {
		length++
	}
	return length
}

func (p phrase) last() *item { return &p[len(p)-1] }

// text returns the source of p, which is not empty.
func (p phrase) text() string { return p[0].TextFrom()[:p.last().End()-p[0].Start()] }

// A reader yields the items in a file, a block or a pair of brackets. It does not enter those that are nested.
type reader struct {
	outer, next tree.Node
	closer      tree.Node // where to stop, if outer has brackets
}

func readLines(outer tree.Node) reader { return reader{outer: outer, next: outer.FirstChild()} }

func readBrackets(outer tree.Node) reader {
	return reader{outer: outer, next: outer.FirstChild().Next(), closer: outer.LastChild()}
}

func (r *reader) atEnd() bool { return r.next == r.closer || !r.next.Exists() }

// line appends the items of the next line to p. A block is the last item of the line above it.
func (r *reader) line(p phrase) phrase {
	for start := len(p); !r.atEnd(); r.advance() {
		kind := r.descend()
		if kind == block {
			p = append(p, item{Node: r.next, kind: block, isSpaced: true})
			continue
		}
		gap := r.next.GapBefore()
		if len(p) > start && hasLineEnd(gap) {
			break
		}
		isSpaced := gap != ""
		if len(p) == start && !r.closer.Exists() {
			isSpaced = indentOf(r.next) > 0
		}
		p = p.add(item{Node: r.next, kind: kind, isSpaced: isSpaced})
	}
	return p
}

// descend goes down to the next item, and returns its kind.
func (r *reader) descend() itemKind {
	for {
		if kind := kindOf(r.next); kind != noItem {
			return kind
		}
		r.next = r.next.FirstChild()
	}
}

func (r *reader) advance() {
	for !r.next.Next().Exists() && r.next.Parent() != r.outer {
		r.next = r.next.Parent()
	}
	r.next = r.next.Next()
}

// add appends an item. As in Enso's lexer, a sign is an operator, and a run of operator characters is one token.
func (p phrase) add(next item) phrase {
	if next.kind == literal && (next.Text()[0] == '-' || next.Text()[0] == '+') {
		p = p.addToken(item{Node: next.Node, kind: plainOperator, isSpaced: next.isSpaced})
		next.isSpaced = false
	}
	return p.addToken(next)
}

func (p phrase) addToken(next item) phrase {
	if next.isSpaced || len(p) == 0 || !next.kind.isOperator() {
		return append(p, next)
	}
	switch last := p.last(); {
	case last.kind == dot && next.kind == plainOperator: // the name of an operator, as in Text.+
		next.kind = lowerName
	case last.Says("+") && next.Text()[0] == '-':
	case last.kind == plainOperator && !strings.ContainsAny(last.Text()[:1], ".="),
		last.kind == arrow, last.kind == tilde, last.kind == atSign:
		last.kind = plainOperator
		return p
	}
	return append(p, next)
}

// kindOf returns the kind of item that n is, or noItem if n is made of several.
func kindOf(n tree.Node) itemKind {
	switch n.Role() {
	case flat.Number, flat.String:
		return literal
	case flat.Identifier, flat.Keyword, flat.Boolean:
		return kindOfWord(n.Text())
	case flat.Invalid, flat.Opener, flat.Closer:
		return broken
	}
	switch first := n.FirstChild(); {
	case first.Role() == flat.Opener:
		return kindOfBrackets(n)
	case n.Kind() == "block":
		return block
	case first.Exists():
		return noItem
	}
	return kindOfOperator(n.Text())
}

func kindOfBrackets(n tree.Node) itemKind {
	switch {
	case n.IsUnclosed():
		return broken
	case n.FirstChild().Says("("):
		return parentheses
	}
	return list
}

func kindOfWord(word string) itemKind {
	switch first, _ := utf8.DecodeRuneInString(word); {
	case unicode.IsUpper(first):
		return capitalName
	case first == '_' && strings.TrimRight(word, "'") == "_":
		return wildcard
	case word == "private":
		return private
	}
	return lowerName
}

func kindOfOperator(text string) itemKind {
	switch text {
	case ".":
		return dot
	case "=":
		return equals
	case ":":
		return colon
	case "->":
		return arrow
	case ",":
		return comma
	case "~":
		return tilde
	case "@":
		return atSign
	case "..":
		return twoDots
	case "...":
		return ellipsis
	case `\`:
		return backslash
	}
	return plainOperator
}

func hasLineEnd(gap string) bool { return gap != "" && gap != " " && strings.ContainsAny(gap, "\n\r") }

// indentOf returns the width of the blanks before n, which starts a line.
func indentOf(n tree.Node) int {
	before := n.TextBefore()
	_, width := indent([]byte(before[strings.LastIndexAny(before, "\n\r")+1:]), math.MaxInt)
	return width
}
