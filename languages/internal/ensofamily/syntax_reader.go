package ensofamily

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file reads the tree back into lines of items.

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
	case last.Says("+") && next.Text()[0] == '-': // the one run that is split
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
