package search

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// tokens is a piece of a query. Each token keeps its offset in the user's text, wherever it is copied to.
type tokens []syntax.QueryToken

func (t tokens) String() string { return writePatterns([]tokens{t}).text }

// A shape is the form of a pattern.
type shape int

const (
	leaf          shape = iota // a string, a wildcard, an anchor or a negated field
	predicateCall              // (#name arguments)
	namedNode                  // (kind children)
	sequence                   // (children)
	alternation                // [children]
)

// A pattern is an element of a query, as in `value: (call (identifier))+ @calls`.
type pattern struct {
	shape    shape
	field    tokens // value:
	opener   tokens // (call, or all of a leaf or a predicate
	children []pattern
	closer   tokens // )
	suffix   tokens // + @calls
}

// matchesNodes tells a pattern proper from an anchor, a negated field or a predicate.
func (p pattern) matchesNodes() bool {
	return p.shape != predicateCall && len(p.opener) > 0 && !startsWithOneOf(p.opener[0].Text, ".!")
}

// around returns p with other children.
func (p pattern) around(children tokens) tokens {
	return slices.Concat(p.field, p.opener, children, p.closer, p.suffix)
}

// outline returns the outermost levels of nodes in p. Predicates are blanked, as they may name a capture elsewhere.
func (p pattern) outline(levels int) tokens {
	if p.shape == predicateCall {
		return p.added("(#ignored!)")
	}
	if p.shape == namedNode {
		levels--
	}
	var children tokens
	if levels > 0 {
		for _, child := range p.children {
			children = append(children, child.outline(levels)...)
		}
	}
	return p.around(children)
}

// as returns the node p with another kind and other children, and without its field and suffix.
func (p pattern) as(kind nodeKind, children tokens) tokens {
	return slices.Concat(p.added("("), p.added(kind.name), p.added(kind.test), children, p.closer)
}

// added returns a token that the user did not write, placed at p. It returns none for an empty text.
func (p pattern) added(text string) tokens {
	if text == "" {
		return nil
	}
	return tokens{{Text: text, Offset: p.opener[0].Offset}}
}

// A patternReader finds the structure of a query. It leaves all faults for tree-sitter to report.
type patternReader struct {
	source string
	rest   tokens
}

func readPatterns(source string) []pattern {
	r := patternReader{source, syntax.QueryTokens(source)}
	var patterns []pattern
	for len(r.rest) > 0 {
		patterns = append(patterns, r.pattern())
	}
	return patterns
}

// peek returns the text of a token to come, or "" past the end.
func (r *patternReader) peek(ahead int) string {
	if ahead >= len(r.rest) {
		return ""
	}
	return r.rest[ahead].Text
}

func (r *patternReader) take(count int) tokens {
	count = min(count, len(r.rest))
	taken := r.rest[:count]
	r.rest = r.rest[count:]
	return taken
}

func (r *patternReader) pattern() pattern {
	var p pattern
	for r.peek(1) == ":" {
		p.field = append(p.field, r.take(2)...)
	}
	switch first, second := r.peek(0), r.peek(1); {
	case first == "[":
		p.shape, p.opener = alternation, r.take(1)
	case first == "(" && startsWithOneOf(second, `(["`):
		p.shape, p.opener = sequence, r.take(1)
	case first == "(" && startsWithOneOf(second, "#."):
		p.shape, p.opener = predicateCall, r.predicate()
	case first == "(":
		p.shape, p.opener = namedNode, r.take(2)
	case first == "!":
		p.opener = r.take(2)
	default:
		p.opener = r.take(1)
	}
	if p.shape != leaf && p.shape != predicateCall {
		for len(r.rest) > 0 && !startsWithOneOf(r.peek(0), ")]") {
			p.children = append(p.children, r.pattern())
		}
		p.closer = r.take(1)
	}
	for startsWithOneOf(r.peek(0), "+*?@") {
		p.suffix = append(p.suffix, r.take(1)...)
	}
	return p
}

// predicate takes a whole predicate as one token.
func (r *patternReader) predicate() tokens {
	count := 1
	for count < len(r.rest) && r.peek(count-1) != ")" {
		count++
	}
	taken := r.take(count)
	first, last := taken[0], taken[count-1]
	return tokens{{Text: r.source[first.Offset : last.Offset+len(last.Text)], Offset: first.Offset}}
}

func startsWithOneOf(text, marks string) bool { return strings.IndexAny(text, marks) == 0 }

// A queryText is what tree-sitter is given to compile.
type queryText struct {
	text    string
	origins []int // for each byte, its offset in the user's text; nil if this is the user's text
}

// writePatterns puts each pattern on a line of its own, as go-tree-sitter places some faults only by their line.
func writePatterns(patterns []tokens) queryText {
	var text strings.Builder
	var origins []int
	for _, pattern := range patterns {
		for i, token := range pattern {
			text.WriteString(token.Text)
			if i < len(pattern)-1 {
				text.WriteByte(' ')
			} else {
				text.WriteByte('\n')
			}
			for at := range len(token.Text) + 1 {
				origins = append(origins, token.Offset+at)
			}
		}
	}
	return queryText{text.String(), origins}
}

// origin returns the offset in the user's text of an offset in t.
func (t queryText) origin(offset int) int {
	if t.origins == nil {
		return offset
	}
	return t.origins[min(offset, len(t.origins)-1)]
}
