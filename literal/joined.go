package literal

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// Join says that the text which has just been recorded at next continues the one at previous, as Python's
// adjacent strings do. They stay two literals, and [File.Joined] gives them as one.
func (r *Reader) Join(previous, next Range) {
	if l := r.decoder.Recorded(position.Range(next)); l != nil {
		gap := r.decoder.Slice(r.take(Range{previous.End, next.Start}))
		l.NeedDetail().Continues = &value.Neighbour{Range: position.Range(previous.shifted(-next.Start)), Gap: gap}
	}
}

// A Joined is adjacent texts that the language makes into one, such as Python's "local" "host".
type Joined struct {
	Literal           // a string that spans them all, with their texts and their source maps
	Pieces  []Literal // two or more
}

// Joined returns each run of adjacent texts, in source order. A template that does not fold ends a run.
func (f *File) Joined() (all []Joined) {
	var runs [][]Literal
	runEndingAt := map[int]int{}
	for i := range f.Literals {
		previous, continues := f.textBefore(i)
		if !continues {
			continue
		}
		run, isKnown := runEndingAt[previous.End]
		if !isKnown {
			run, runs = len(runs), append(runs, []Literal{previous})
		}
		delete(runEndingAt, previous.End)
		runs[run], runEndingAt[f.Literals[i].End] = append(runs[run], f.Literals[i]), run
	}
	for _, pieces := range runs {
		all = append(all, Joined{join(pieces), pieces})
	}
	slices.SortFunc(all, func(a, b Joined) int { return a.Start - b.Start })
	return all
}

// textBefore returns the text that literal i continues, if both have a constant value.
func (f *File) textBefore(i int) (previous Literal, ok bool) {
	l := &f.Literals[i]
	if l.detail == nil || l.detail.Continues == nil {
		return Literal{}, false
	}
	wanted := Range(l.detail.Continues.Range).shifted(l.Start)
	at, found := slices.BinarySearchFunc(f.Literals[:i], wanted.Start, func(l Literal, start int) int {
		return l.Start - start
	})
	previous = f.Literals[at]
	return previous, found && previous.Range == wanted && previous.isText() && l.isText()
}

func (l Literal) isText() bool {
	_, ok := l.Text()
	return ok
}

func join(pieces []Literal) Literal {
	whole := Range{pieces[0].Start, pieces[len(pieces)-1].End}
	var source, text strings.Builder
	detail := &value.Detail{}
	for i, l := range pieces {
		if i > 0 {
			source.WriteString(l.detail.Continues.Gap)
		}
		for _, p := range (value.Literal{Lead: l.lead, Text: l.text, Detail: l.detail}).Pieces() {
			p.At += uint32(text.Len())
			p.Start += uint32(source.Len())
			p.End += uint32(source.Len())
			detail.Pieces = append(detail.Pieces, p)
		}
		source.WriteString(l.Source)
		text.WriteString(l.text)
	}
	return Literal{
		Range:  whole,
		Source: source.String(),
		Kind:   String,
		lead:   pieces[0].lead,
		text:   text.String(),
		detail: detail,
	}
}
