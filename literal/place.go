package literal

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// A Place is what surrounds a literal, where that bears on how it is read or on what may replace it.
// A language keeps each of its places in a variable, so that its [Notation] can tell them apart.
type Place struct {
	// Before and After are code between which the literal is read as it is here, if alone it would not be.
	Before, After string
	// Fixed, if it is set, says why the literal cannot be replaced.
	Fixed string
}

// SetPlace gives a place to the literal that has just been recorded at a range, unless that had an error.
func (r *Reader) SetPlace(at Range, place *Place) {
	if l := r.decoder.Recorded(position.Range(at)); l != nil {
		l.NeedDetail().Place = (*value.Place)(place)
	}
}

// Place returns the place that the literal's language has given to it. Most have none, which is nil.
func (l Literal) Place() *Place {
	if l.detail == nil {
		return nil
	}
	return (*Place)(l.detail.Place)
}
