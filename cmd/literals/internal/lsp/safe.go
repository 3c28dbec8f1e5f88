package lsp

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// isSafe judges a change of r. It has to remove what it fixes, and keep the value of every literal that has one.
// A spelling that is right alone may not be there: a block takes the rest of its line, and -1 after a name subtracts.
func (e *excerpt) isSafe(r decode.Range, after *decode.File, fixed []decode.Diagnostic) bool {
	before := e.file
	for _, d := range fixed {
		start := e.fromDocument(d.Range).Start
		isSame := func(other decode.Diagnostic) bool { return other.Start == start && other.Code == d.Code }
		if slices.ContainsFunc(after.Diagnostics, isSame) {
			return false
		}
	}
	hasMoreFaults := len(after.Diagnostics) > len(before.Diagnostics)
	if fixed == nil && (hasMoreFaults || len(after.Literals) != len(before.Literals)) {
		return false
	}
	// Each literal of before has to be among those of after, in order.
	rest := after.Literals
	for _, l := range before.Literals {
		at := slices.IndexFunc(rest, func(m decode.Literal) bool { return sameValue(l, m, r) })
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
