package encode

import (
	"cmp"
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A proof compares what a source decodes to before and after some changes. A spelling that is right alone
// may be wrong in its place: a block takes the rest of its line, and -1 after a name subtracts.
type proof struct {
	changes []change // in source order, outer before inner
	edits   []Edit   // in order
	shifts  []shift  // one for each edit
}

// A shift says that all after a byte of the old source has moved, by this edit and those before it.
type shift struct{ after, by int }

func newProof(changes []change) (*proof, error) {
	slices.SortStableFunc(changes, func(a, b change) int { return outerFirst(a.old, b.old) })
	type ownedEdit struct {
		Edit
		owner *change
	}
	var all []ownedEdit
	for i := range changes {
		if i > 0 && changes[i].old.Range == changes[i-1].old.Range {
			return nil, changes[i].refuse("it is given two values")
		}
		for _, e := range changes[i].edits {
			all = append(all, ownedEdit{e, &changes[i]})
		}
	}
	slices.SortStableFunc(all, func(a, b ownedEdit) int { return cmp.Compare(a.Start, b.Start) })

	p := &proof{changes: changes}
	done, growth := 0, 0
	for _, e := range all {
		if e.Start < done {
			return nil, e.owner.refuse("it is inside another literal that is replaced")
		}
		done, growth = e.End, growth+e.growth()
		p.edits = append(p.edits, e.Edit)
		p.shifts = append(p.shifts, shift{min(e.Start, e.owner.old.End-1), growth})
	}
	return p, nil
}

// moved returns where an offset of the old source is in the new one.
func (p *proof) moved(offset int) int {
	count := sort.Search(len(p.shifts), func(i int) bool { return p.shifts[i].after >= offset })
	if count == 0 {
		return offset
	}
	return offset + p.shifts[count-1].by
}

// blame returns the change that is nearest to an offset of the new source, preferring one before it.
func (p *proof) blame(offset int) *change {
	count := sort.Search(len(p.changes), func(i int) bool { return p.moved(p.changes[i].old.Start) > offset })
	return &p.changes[max(0, count-1)]
}

// checkDiagnostics refuses a code that there is more of than before.
func (p *proof) checkDiagnostics(before, after *decode.File) error {
	type place struct {
		code  decode.Code
		start int
	}
	gained, known := map[decode.Code]int{}, map[place]bool{}
	for _, d := range before.Diagnostics {
		gained[d.Code]--
		known[place{d.Code, p.moved(d.Start)}] = true
	}
	for _, d := range after.Diagnostics {
		gained[d.Code]++
	}
	for _, d := range after.Diagnostics {
		if gained[d.Code] > 0 && !known[place{d.Code, d.Start}] {
			return p.blame(d.Start).refuse("it would bring a new %s: %s", d.Severity, d.Message)
		}
	}
	return nil
}

// checkLiterals pairs the literals before with those after.
func (p *proof) checkLiterals(before, after *decode.File) error {
	olds, news, changes := before.Literals, after.Literals, p.changes
	for len(olds) > 0 {
		old := olds[0]
		c := change{old: old, want: old}
		isReplaced := len(changes) > 0 && changes[0].old.Range == old.Range
		if isReplaced {
			c, changes = changes[0], changes[1:]
		}
		place := decode.Range{Start: p.moved(old.Start), End: p.moved(old.End)}
		switch {
		case len(news) > 0 && news[0].Range == place && isAsWanted(news[0], c):
		case isReplaced:
			return c.refuse("in this place, %s would not be read as that value", display.Brief(c.want.Source))
		default:
			return p.blame(place.Start).refuse("it would change how %s is read", display.Brief(old.Source))
		}
		olds, news = olds[1:], news[1:]
		if c.isWhole {
			olds, news = startingFrom(olds, old.End), startingFrom(news, place.End)
		}
	}
	if len(news) > 0 {
		return p.blame(news[0].Start).refuse("it would make a literal of %s", display.Brief(news[0].Source))
	}
	return nil
}

// isAsWanted leaves the literals inside a vector or a template to answer for themselves, unless all was replaced.
func isAsWanted(got decode.Literal, c change) bool {
	switch {
	case got.Kind != c.want.Kind:
		return false
	case got.Kind == decode.Vector && !c.isWhole:
		return len(got.Elements()) == len(c.want.Elements())
	case got.Kind == decode.Template && !c.isWhole:
		return slices.Equal(got.Parts(), c.want.Parts())
	}
	return got.Equal(c.want)
}

func startingFrom(literals []decode.Literal, offset int) []decode.Literal {
	for len(literals) > 0 && literals[0].Start < offset {
		literals = literals[1:]
	}
	return literals
}
