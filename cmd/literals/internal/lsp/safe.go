package lsp

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// isSafe tries c in place. It has to remove what it fixes, and keep the value of every literal that has one.
// A spelling that is right alone may not be there: a block takes the rest of its line, and -1 after a name subtracts.
func (doc *document) isSafe(c change, fixed []decode.Diagnostic) bool {
	old, growth := string(doc.Source()[c.Start:c.End]), len(c.text)-(c.End-c.Start)
	if len(doc.Source())+growth > decode.DefaultMaxSize {
		return false
	}
	before, faults := slices.Clone(doc.File().Literals), len(doc.File().Diagnostics)
	doc.edit(c.Range, c.text)
	defer doc.edit(decode.Range{Start: c.Start, End: c.End + growth}, old)

	after := doc.File()
	for _, d := range fixed {
		isSame := func(e decode.Diagnostic) bool { return e.Start == d.Start && e.Code == d.Code }
		if slices.ContainsFunc(after.Diagnostics, isSame) {
			return false
		}
	}
	if fixed == nil && (len(after.Diagnostics) > faults || len(after.Literals) != len(before)) {
		return false
	}
	// Each literal of before has to be among those of after, in order.
	rest := after.Literals
	for _, l := range before {
		at := slices.IndexFunc(rest, func(m decode.Literal) bool { return sameValue(l, m, c.Range) })
		if at < 0 {
			return false
		}
		rest = rest[at+1:]
	}
	return true
}

// sameValue compares a literal before a change with one after. The value of a
// vector or a template around the change quotes source text, so its literals answer for it.
func sameValue(before, after decode.Literal, changed decode.Range) bool {
	if before.Kind != after.Kind {
		return false
	}
	isAround := before.Start <= changed.Start && changed.End <= before.End && before.Range != changed
	if isAround && (before.Kind == decode.Vector || before.Kind == decode.Template) {
		return slices.Equal(before.Parts(), after.Parts())
	}
	return before.Equal(after)
}
