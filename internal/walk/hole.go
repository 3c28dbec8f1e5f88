package walk

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// This file builds the templates of a language whose holes are only met while its text is being put together.

// A pendingHole is what a hole adds to the text if the template turns out to fold.
type pendingHole struct {
	place  position.Range // with its delimiters
	pieces int            // how many came before it
	text   string
	folds  bool
}

// AddHole appends the interpolation at place. readCode decodes the literals in its code.
func (t *Text) AddHole(place, code position.Range, readCode func()) {
	first := len(t.literals)
	if !t.inHole(position.Range{Start: place.Start, End: code.Start}, place, readCode) {
		t.failed = true
	}
	t.appendHole(place, code, code, first)
}

// ScanHole appends an interpolation whose end is found only by reading it, as scan does.
// The hole folds if there is one literal at the range that scan calls constant.
func (t *Text) ScanHole(opener position.Range, scan func() (place, code, constant position.Range)) {
	var place, code, constant position.Range
	first := len(t.literals)
	if !t.inHole(opener, opener, func() { place, code, constant = scan() }) {
		place, code, _ = scan() // only to get past it
		t.literals, t.failed = t.literals[:first], true
		if t.skipped.Start == opener.Start {
			t.skipped = place
		}
	}
	t.appendHole(place, code, constant, first)
}

// inHole calls readCode one level deeper, and reports false instead if that would pass MaxDepth.
func (t *Text) inHole(opener, place position.Range, readCode func()) bool {
	if !t.enter(opener, place) {
		return false
	}
	errorsBefore := t.errors
	readCode()
	t.failed = !t.leave() || t.errors > errorsBefore || t.failed
	return true
}

// appendHole notes a hole that has been read. first is the index of the first literal in it.
func (t *Text) appendHole(place, code, constant position.Range, first int) {
	pending := pendingHole{place: place, pieces: len(t.pieces)}
	l, _ := t.literalAt(first, constant)
	pending.text, pending.folds = l.Folded()
	t.pending = append(t.pending, pending)
	here := position.Range{Start: len(t.value), End: len(t.value)}
	t.holes = append(t.holes, value.Hole{Code: code.Shifted(-t.Whole.Start), Text: here})
}

// foldPending puts the text of each hole into the value, if all of them have one.
func (t *Text) foldPending() {
	if t.pending == nil || slices.ContainsFunc(t.pending, func(h pendingHole) bool { return !h.folds }) {
		return
	}
	parts, pieces := t.value, t.pieces
	t.value, t.pieces = nil, nil
	copiedBytes, copiedPieces := 0, 0
	copyUpTo := func(bytes, count int) {
		for _, p := range pieces[copiedPieces:count] {
			p.At += uint32(len(t.value) - copiedBytes)
			t.pieces = append(t.pieces, p)
		}
		t.value = append(t.value, parts[copiedBytes:bytes]...)
		copiedBytes, copiedPieces = bytes, count
	}
	for i, h := range t.pending {
		copyUpTo(t.holes[i].Text.Start, h.pieces)
		t.holes[i].Text = position.Range{End: len(h.text)}.Shifted(len(t.value))
		t.Replace(h.place, h.text)
		t.folded = append(t.folded, h.text)
	}
	copyUpTo(len(parts), len(pieces))
}
