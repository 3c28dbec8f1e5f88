package lsp

import (
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// bringsError reports whether a change of r leaves more errors of any code, if the syntax check is on.
func (e *excerpt) bringsError(r decode.Range, after reading) bool {
	if !e.doc.client.wantsSyntax {
		return false
	}
	changed := decode.Range{Start: r.Start, End: r.End + len(after.src) - len(e.src)}
	counts := e.doc.countErrors(after, changed)
	if len(counts) == 0 {
		return false
	}
	before := e.doc.countErrors(e.reading, r)
	for code, count := range counts {
		if count > before[code] {
			return true
		}
	}
	return false
}

// countErrors counts the text's own errors, and those near r that it has if it is checked as a whole file.
// Further off, a fix may uncover errors that it has not caused: one open bracket keeps all names from being checked.
func (doc *document) countErrors(text reading, r decode.Range) map[decode.Code]int {
	counts := map[decode.Code]int{}
	for _, d := range text.file.Diagnostics {
		if d.Severity == decode.Error {
			counts[d.Code]++
		}
	}
	if !doc.hasWholeFileCheck() {
		return counts
	}
	lines := decode.Range(position.Range(r).WholeLines(text.src))
	for _, d := range beyondOwn(text.file, checkAll(doc.language, text.src)) {
		isNear := touches(d.Range, r) || d.Code == decode.CodeSyntax && touches(d.Range, lines)
		if d.Severity == decode.Error && isNear {
			counts[d.Code]++
		}
	}
	return counts
}
