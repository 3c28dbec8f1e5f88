package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/tree"

// This file has the lines of items as which Enso's own parser sees a source.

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
	form     // a keyword of an if, a case or a \ lambda; the first stands for all of it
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
