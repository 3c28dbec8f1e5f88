package structural

import (
	"bytes"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file finds the brackets and the layout that a rewrite needs. It asks the parser, and knows no precedence.

// bracketMissingSlots gives brackets to each slot whose term has come apart, and tells whether there was one.
func (v *verdict) bracketMissingSlots() bool {
	return v.bracket(func(t *term.Term) bool { return v.missing[t] })
}

// bracketFlawedSlots does so for each that has a flaw at its first or last token, as where two operators touch.
func (v *verdict) bracketFlawedSlots() bool {
	return v.bracket(func(t *term.Term) bool {
		return v.touches(t.FirstToken().Range) || v.touches(t.LastToken().Range)
	})
}

func (v *verdict) bracket(needs func(*term.Term) bool) (didAny bool) {
	for _, s := range v.slots {
		if !s.site.bracketed[s.slot] && needs(s.term) && v.takesBrackets(s.term) {
			s.setBracketed(true)
			didAny = true
		}
	}
	return didAny
}

func (s placedSlot) setBracketed(has bool) {
	if s.site.bracketed == nil {
		s.site.bracketed = map[slot]bool{}
	}
	s.site.bracketed[s.slot] = has
}

// takesBrackets reports whether t may stand between brackets, and could be the better for them.
func (v *verdict) takesBrackets(t *term.Term) bool {
	spansLines := v.source.Language.HasLayout && bytes.IndexByte(v.text[t.Start:t.End], '\n') >= 0
	isClosed := t.Role == flat.Identifier || t.Is("group", "arguments")
	isStatement := t.Parent != nil && v.source.Language.holdsStatements(t.Parent)
	return !spansLines && !isClosed && !isStatement && !t.Is("declaration", "branch")
}

// changeLayouts moves each innermost site with a flaw on to its next layout, and tells whether there was one.
func (v *verdict) changeLayouts() bool {
	changed, lastStart := map[*site]bool{}, -1
	for _, s := range v.written {
		holdsChanged := lastStart >= s.at.Start
		if !holdsChanged && !changed[s.site] && s.layout < noReindent && v.touches(s.at) {
			s.layout++
			s.bracketed, changed[s.site], lastStart = nil, true, s.at.Start
		}
	}
	return len(changed) > 0
}

// dropSpareBrackets tries a rendering that is right without each pair that was added, and returns its edits.
// A slot may have come apart only because of its neighbour.
func (j *job) dropSpareBrackets(right *verdict) ([]Edit, error) {
	type slotOfSite struct {
		*site
		slot
	}
	tried := map[slotOfSite]bool{}
	for v, round := right, 0; ; round++ {
		// Slots in different items of a list do not bear on each other, so one try serves them all.
		trying, done := map[slotOfSite]bool{}, -1
		for _, s := range v.slots {
			key := slotOfSite{s.site, s.slot}
			if !s.site.bracketed[s.slot] || tried[key] || s.term.Start < done {
				continue
			}
			if item := reachOf(s.term, round); item.Start > done {
				tried[key], trying[key], done = true, true, item.End
				s.setBracketed(false)
			}
		}
		if len(trying) == 0 {
			return j.editsOfLastTry(right)
		}
		var err error
		if v, err = j.try(); err != nil {
			return nil, err
		}
		if v.flaws == nil {
			right = v
		}
		for _, s := range v.slots {
			if trying[slotOfSite{s.site, s.slot}] && v.touches(reachOf(s.term, round).Range) {
				s.setBracketed(true)
			}
		}
	}
}

// editsOfLastTry returns the edits for the brackets that are left, or those of right if they are not right too.
func (j *job) editsOfLastTry(right *verdict) ([]Edit, error) {
	differs := func(s placedSlot) bool { return s.wasBracketed != s.site.bracketed[s.slot] }
	if !slices.ContainsFunc(right.slots, differs) {
		return right.edits, nil
	}
	v, err := j.try()
	if err != nil || v.flaws != nil {
		return right.edits, err
	}
	return v.edits, nil
}

// carefulRounds is how many pairs of one item are tried one at a time.
const carefulRounds = 16

// reachOf returns the code that the brackets of t are taken to bear on. After the careful rounds that is t alone,
// so that a long item takes few parses. It may then keep a pair that it could do without.
func reachOf(t *term.Term, round int) *term.Term {
	if round < carefulRounds {
		return itemAround(t)
	}
	return t
}

// itemAround returns the statement or the element of a list that t is part of.
func itemAround(t *term.Term) *term.Term {
	for t.Parent.Parent != nil && !isList(t.Parent) {
		t = t.Parent
	}
	return t
}

// isList reports whether t is a block, or a list that is written with brackets. A group may be one that was added.
func isList(t *term.Term) bool {
	return t.Is("block", term.Set, "arguments") || t.Kind == "vector" && t.Children[0].Role == flat.Opener
}
