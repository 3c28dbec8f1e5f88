package search

import (
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/search/internal/structural"
)

// A PatternMatch is a node that a pattern has matched.
type PatternMatch struct {
	Code
	// Captures has what each named placeholder has taken, by its name without the dollars.
	Captures map[string]Captured
}

// Captured is what a placeholder has taken. For $$$A, Code has only the range and the source of the whole run.
type Captured struct {
	Code
	// Items has each node of a run. It is nil for $A.
	Items []Code
}

// Code is a node that a pattern has matched or captured.
type Code struct {
	// Literal is the node's value. For a node that has none, its kind is decode.Expression.
	decode.Literal
	// Node is the node's kind.
	Node string
	// InTree is the node itself, if the tree is the caller's. A line of Enso that starts
	// with a dot continues the line above, so a call there has the node of its own line, and a member has none.
	InTree *sitter.Node
}

// A finder turns the matches in one source into what a caller gets.
type finder struct {
	pattern *structural.Pattern
	source  *structural.Source
	cursor  *sitter.TreeCursor // in the caller's tree, if there is one
	shift   int                // from the offsets of source to the caller's
}

// all returns the matches, and releases the source.
func (f finder) all() (matches []PatternMatch, faulty int, err error) {
	defer f.source.Release()
	found, faulty, err := f.pattern.Find(f.source)
	matches = slices.Grow(matches, len(found))
	for _, m := range found {
		matches = append(matches, f.match(m))
	}
	return matches, faulty, err
}

// findInExcerpt searches only the statements that may match. It fails if all of src has to be searched.
func findInExcerpt(p *structural.Pattern, src []byte, opts []decode.Option) (matches []PatternMatch, ok bool) {
	excerpt := p.Narrow(src, opts...)
	if excerpt == nil {
		return nil, false
	}
	defer excerpt.Release()
	found, _, err := p.Find(excerpt.Source)
	matches = slices.Grow(matches, len(found))
	for _, m := range found {
		shift, isWhole := excerpt.ShiftOf(m)
		if !isWhole {
			return nil, false
		}
		matches = append(matches, finder{pattern: p, source: excerpt.Source, shift: shift}.match(m))
	}
	return matches, err == nil
}

func (f finder) match(m structural.Match) PatternMatch {
	captures := map[string]Captured{}
	for _, c := range f.pattern.Captures(m) {
		if !c.IsRun {
			captures[c.Name] = Captured{Code: f.code(c.Terms[0])}
			continue
		}
		run := Captured{Code{Literal: f.placed(decode.Literal{}, c.At)}, make([]Code, len(c.Terms))}
		for i, t := range c.Terms {
			run.Items[i] = f.code(t)
		}
		captures[c.Name] = run
	}
	return PatternMatch{f.code(m.Term), captures}
}

func (f finder) code(t *term.Term) Code {
	value, _ := f.source.ValueAt(t.Range)
	code := Code{Literal: f.placed(value, t.Range), Node: t.Kind}
	if f.cursor != nil && t.Index > 0 {
		f.cursor.GotoDescendant(uint32(t.Index))
		code.InTree = f.cursor.Node()
	}
	return code
}

// placed gives l the text of r, and its place in the caller's source.
func (f finder) placed(l decode.Literal, r position.Range) decode.Literal {
	l.Range, l.Source = decode.Range(r.Shifted(f.shift)), f.source.Slice(r)
	return l
}
