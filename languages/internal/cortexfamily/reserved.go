package cortexfamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// declarators are the words after which a name is being declared.
var declarators = walk.WordSet("alias const function let protocol type")

// CheckBoundWord reports name or keyword i if it is a reserved word that is bound, as in `new = 1` or
// `new(x) = 1`. It goes by tokens, since a keyword such as `if` makes no binding.
func CheckBoundWord(d *walk.Decoder, i int) {
	word := d.Source(i)
	if !d.Reserved[word] || i == 0 {
		return
	}
	name := i
	if parent := i - 1; d.Role(parent) == flat.Call {
		name = parent
	}
	if startsItem(d, name) && isBound(d, name) {
		const message = "%s is a reserved word; write `%[1]s` to use it as a name"
		d.Report(d.Span(i), fault.Errorf(fault.ReservedWord, message, word))
	}
}

// startsItem reports whether node i comes first in a statement, an element or a bound value.
func startsItem(d *walk.Decoder, i int) bool {
	before := d.TokenBefore(i)
	if before <= 0 || hasBreakBetween(d, before, i) || isBinder(d, before) {
		return true
	}
	switch text := d.Source(before); d.Role(before) {
	case flat.Opener, flat.Separator:
		return true
	case flat.Keyword:
		return declarators[text]
	case flat.Invalid:
		return d.IsCloser(text)
	default:
		return text == `\(`
	}
}

// isBound reports whether a binder follows node i on its line, with at most a type between.
func isBound(d *walk.Decoder, i int) bool {
	next := d.TokenAfter(i)
	if next == len(d.Nodes) || hasBreakBetween(d, i, next) {
		return false
	}
	parent := i - 1 // if i is a first child
	if d.Source(next) != ":" || d.Role(parent) != flat.Binding {
		return isBinder(d, next)
	}
	for child := range d.Children(parent) {
		if isBinder(d, child) {
			return true
		}
	}
	return false
}

func isBinder(d *walk.Decoder, i int) bool { return d.Source(i) == "=" || d.Source(i) == ":=" }

func hasBreakBetween(d *walk.Decoder, a, b int) bool {
	_, size := walk.NextBreak(d.Slice(position.Range{Start: d.Span(a).End, End: d.Span(b).Start}), d.UnicodeBreaks)
	return size > 0
}
