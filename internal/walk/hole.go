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
	pending := pendingHole{place: place, pieces: len(t.pieces)}
	if t.enter(position.Range{Start: place.Start, End: code.Start}, place) {
		first, errorsBefore := len(t.literals), t.errors
		readCode()
		t.failed = !t.leave() || t.errors > errorsBefore || t.failed
		l, _ := t.literalAt(first, code)
		pending.text, pending.folds = l.Folded()
	} else {
		t.failed = true
	}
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
