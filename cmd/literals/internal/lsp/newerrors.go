package lsp

import (
	"bytes"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// withoutNewErrors removes the actions that would bring a syntax error, if the syntax check is on.
func (doc *document) withoutNewErrors(actions []action) []action {
	if !doc.client.wantsSyntax || len(actions) == 0 {
		return actions
	}
	wholeFile := doc.wholeFile.diagnostics
	if doc.wholeFile.due != nil {
		wholeFile = doc.beyondOwn(checkAll(doc.language, doc.Source()))
	}
	return slices.DeleteFunc(actions, func(a action) bool { return doc.bringsError(a.change, wholeFile) })
}

// bringsError tries c in place, and reports whether there are then more errors of any code.
func (doc *document) bringsError(c change, wholeFile []decode.Diagnostic) bool {
	old, changed := string(doc.Source()[c.Start:c.End]), decode.Range{Start: c.Start, End: c.Start + len(c.text)}
	if len(doc.Source())+len(c.text)-len(old) > decode.DefaultMaxSize {
		return true
	}
	before := doc.countErrors(wholeFile, c.Range)
	doc.edit(c.Range, c.text)
	defer doc.edit(changed, old)

	if doc.hasWholeFileCheck() {
		wholeFile = doc.beyondOwn(checkAll(doc.language, doc.Source()))
	}
	for code, count := range doc.countErrors(wholeFile, changed) {
		if count > before[code] {
			return true
		}
	}
	return false
}

// countErrors counts the document's own errors, and those of the whole-file check that are near r.
// Further off, a fix may uncover errors that it has not caused: one open bracket keeps all names from being checked.
func (doc *document) countErrors(wholeFile []decode.Diagnostic, r decode.Range) map[decode.Code]int {
	counts, lines := map[decode.Code]int{}, linesAround(doc.Source(), r)
	for _, d := range doc.File().Diagnostics {
		if d.Severity == decode.Error {
			counts[d.Code]++
		}
	}
	for _, d := range wholeFile {
		isNear := touches(d.Range, r) || d.Code == decode.CodeSyntax && touches(d.Range, lines)
		if d.Severity == decode.Error && isNear {
			counts[d.Code]++
		}
	}
	return counts
}

// linesAround widens r to whole lines.
func linesAround(src []byte, r decode.Range) decode.Range {
	rest, _, _ := bytes.Cut(src[r.End:], []byte("\n"))
	return decode.Range{Start: bytes.LastIndexByte(src[:r.Start], '\n') + 1, End: r.End + len(rest)}
}
