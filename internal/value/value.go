// Package value holds literals as the engine builds them. Package literal gives users a sealed copy of each.
package value

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Kind is a sort of value.
type Kind uint8

// The kinds. Package literal describes each one.
const (
	Expression Kind = iota
	Integer
	Float
	Complex
	String
	Character
	Symbol
	Template
	Boolean
	Null
	Vector
)

// A Literal is a value and the place that spells it.
type Literal struct {
	position.Range
	Source string // the text of Range
	Kind   Kind

	Boolean bool
	Folds   bool // a template has a constant value
	IsArray bool
	Lead    uint32 // with no pieces, the offset of Text in Source
	Number  exact.Number
	Text    string
	Detail  *Detail
}

// A Detail holds what few literals need. Its ranges count from the start of
// the literal, which can therefore move without it.
type Detail struct {
	Imaginary exact.Number
	Pieces    []Piece
	Holes     []Hole
	Elements  []Literal

	Place     *Place
	Continues *Neighbour
}

// A Neighbour is the text that another one continues.
type Neighbour struct {
	position.Range
	Gap string // the source between the two
}

// A Place is what surrounds a literal. Package literal describes its fields.
type Place struct{ Before, After, Fixed string }

// NeedDetail returns the detail of l, which it first gives one if it has none.
func (l *Literal) NeedDetail() *Detail {
	if l.Detail == nil {
		l.Detail = &Detail{}
	}
	return l.Detail
}

// A Hole is an interpolation.
type Hole struct {
	Code position.Range // in the source, between the delimiters
	Text position.Range // in the literal's text; empty unless the template folds
}

// OfNumber returns an integer or a float. Only a float can be a negative zero.
func OfNumber(kind Kind, magnitude exact.Number, negative bool) Literal {
	if negative && (kind != Integer || !magnitude.IsZero()) {
		magnitude = magnitude.Neg()
	}
	return Literal{Kind: kind, Number: magnitude}
}

// Folded returns the text that l gives to a template, if it is all that a hole holds.
func (l Literal) Folded() (text string, ok bool) {
	switch {
	case l.Kind == Integer:
		return string(l.Number.AppendInteger(nil)), true
	case l.Kind == String || l.Kind == Template && l.Folds:
		return l.Text, true
	}
	return "", false
}
