package encode

import (
	"cmp"
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

// A plan is a source, what it decodes to, and the changes to make in it.
type plan struct {
	src         []byte
	readings    []reading
	diagnostics []decode.Diagnostic
	changes     []change // in source order, outer before inner
	brackets    notation.Affixes
}

// A proof compares what a source decodes to before and after a plan. A spelling that is right alone
// may be wrong in its place: a block takes the rest of its line, and -1 after a name subtracts.
type proof struct {
	*plan
	edits  []Edit  // in order
	shifts []shift // one for each edit

	refusal  error     // for the first fault; nil if the proof holds
	suspects []*change // one for each fault
}

// A shift says that all after a byte of the old source has moved, by this edit and those before it.
type shift struct{ after, by int }

func newProof(plan *plan) (*proof, error) {
	type ownedEdit struct {
		Edit
		owner *change
	}
	all := make([]ownedEdit, 0, len(plan.changes))
	for i := range plan.changes {
		for _, e := range plan.changes[i].written(plan.brackets) {
			all = append(all, ownedEdit{e, &plan.changes[i]})
		}
	}
	slices.SortStableFunc(all, func(a, b ownedEdit) int { return cmp.Compare(a.Start, b.Start) })

	p := &proof{plan: plan, edits: make([]Edit, len(all)), shifts: make([]shift, len(all))}
	done, growth := 0, 0
	for i, e := range all {
		if e.Start < done {
			return nil, e.owner.refuse("it is inside another literal that is replaced")
		}
		done, growth = e.End, growth+e.growth()
		p.edits[i] = e.Edit
		p.shifts[i] = shift{min(e.Start, e.owner.End-1), growth}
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

// placeOf returns where the new source is to have the literal that was at old. c is its change, or nil.
func (p *proof) placeOf(old decode.Range, c *change) decode.Range {
	place := decode.Range{Start: p.moved(old.Start), End: p.moved(old.End)}
	if c != nil && c.hasBrackets {
		place.Start += len(p.brackets.Prefix)
		place.End -= len(p.brackets.Suffix)
	}
	return place
}

// blame returns the first change that touches a range of the new source, or else the nearest before it.
func (p *proof) blame(r decode.Range) *change {
	count := sort.Search(len(p.changes), func(i int) bool { return p.moved(p.changes[i].Start) > r.Start })
	isInChange := count > 0 && r.Start < p.moved(p.changes[count-1].End)
	if !isInChange && count < len(p.changes) && p.moved(p.changes[count].Start) <= r.End {
		return &p.changes[count]
	}
	return &p.changes[max(0, count-1)]
}

func (p *proof) fail(suspect *change, reason string, args ...any) {
	if p.refusal == nil {
		p.refusal = suspect.refuse(reason, args...)
	}
	p.suspects = append(p.suspects, suspect)
}

// checkDiagnostics fails for a sort of diagnostic that there is more of than before.
func (p *proof) checkDiagnostics(after []decode.Diagnostic) {
	type class struct {
		code     decode.Code
		severity decode.Severity
	}
	type place struct {
		class
		start int
	}
	gained, known := map[class]int{}, map[place]bool{}
	for _, d := range p.diagnostics {
		gained[class{d.Code, d.Severity}]--
		known[place{class{d.Code, d.Severity}, p.moved(d.Start)}] = true
	}
	for _, d := range after {
		gained[class{d.Code, d.Severity}]++
	}
	for _, d := range after {
		if c := (class{d.Code, d.Severity}); gained[c] > 0 && !known[place{c, d.Start}] {
			p.fail(p.blame(d.Range), "it would bring a new %s: %s", d.Severity, d.Message)
		}
	}
}

// checkLiterals pairs the literals before with those after, by their places.
func (p *proof) checkLiterals(news []decode.Literal) {
	var strays []decode.Literal // starts with the first that pairs with none
	olds, changes := p.readings, p.changes
	for len(olds) > 0 {
		old := olds[0]
		var c *change
		if len(changes) > 0 && changes[0].Range == old.Range {
			c, changes = &changes[0], changes[1:]
		}
		place := p.placeOf(old.Range, c)
		for ; len(news) > 0 && outerFirst(news[0].Range, place) < 0; news = news[1:] {
			if strays == nil {
				strays = news[:1]
			}
		}
		var got decode.Literal
		if len(news) > 0 && news[0].Range == place {
			got, news = news[0], news[1:]
		}
		p.checkLiteral(old, c, got, place)

		olds = olds[1:]
		if c != nil && c.isWhole {
			olds, news = readingsFrom(olds, old.End), literalsFrom(news, place.End)
		}
	}
	if strays == nil {
		strays = news
	}
	if len(strays) > 0 && p.refusal == nil {
		p.fail(p.blame(strays[0].Range), "it would make a literal of %s", display.Brief(strays[0].Source))
	}
}

// checkLiteral compares got, which is the zero value if no literal is at that place, with old or its change.
func (p *proof) checkLiteral(old reading, c *change, got decode.Literal, place decode.Range) {
	isAsBefore := func() bool { return got.Kind == old.kind && readingOf(got).meaning == old.meaning }
	switch {
	case c == nil && !isAsBefore():
		p.fail(p.blame(place), "it would change how %s is read", display.Brief(string(p.src[old.Start:old.End])))
	case c == nil || c.isMetBy(got):
	case c.constant != nil:
		p.fail(c, "its text has to be %q, and with its interpolations it would not be", display.Brief(*c.constant))
	default:
		text := applyTo(decode.Literal{Range: c.Range, Source: string(p.src[c.Start:c.End])}, c.edits)
		p.fail(c, "in this place, %s would not be read as that value", display.Brief(text))
	}
}

func readingsFrom(readings []reading, offset int) []reading {
	for len(readings) > 0 && readings[0].Start < offset {
		readings = readings[1:]
	}
	return readings
}

func literalsFrom(literals []decode.Literal, offset int) []decode.Literal {
	for len(literals) > 0 && literals[0].Start < offset {
		literals = literals[1:]
	}
	return literals
}
