package walk

import (
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// MaxNumberLength is the most characters in a number.
const MaxNumberLength = 1_000_000

// ReadNumberIn decodes r, a part of node i, as a number.
func (d *Decoder) ReadNumberIn(i int, r position.Range) {
	if r.Start == d.Span(i).Start && d.takesSign(i) {
		r.Start--
	}
	if d.RefusesLongNumber(r) {
		return
	}
	text := d.Slice(r)
	negative := text[0] == '-'
	if numeral.IsSign(text[0]) {
		text = text[1:]
	}
	if l, f := d.Number(text, negative); !d.Report(r, f) {
		d.Add(r, l)
	}
}

// RefusesLongNumber reports the number at r if it is past the limit, and tells whether it was.
func (d *Decoder) RefusesLongNumber(r position.Range) bool {
	if r.End-r.Start <= MaxNumberLength || utf8.RuneCountInString(d.Slice(r)) <= MaxNumberLength {
		return false
	}
	limit := display.Count(MaxNumberLength)
	return d.Report(r, fault.Errorf(fault.Limit, "this number is longer than the limit of %s characters", limit))
}
