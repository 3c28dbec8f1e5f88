package lsp

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A wholeFile is the part of a document's syntax check that reads all of its text, which is too slow for a keystroke.
type wholeFile struct {
	diagnostics []decode.Diagnostic // those of the last check that no edit has touched since
	due         *backgroundCheck    // the check of the current text, until it has ended
}

// follow moves the diagnostics along with an edit that puts length bytes in place of r.
func (w *wholeFile) follow(r decode.Range, length int) {
	w.diagnostics = slices.DeleteFunc(w.diagnostics, func(d decode.Diagnostic) bool { return touches(d.Range, r) })
	growth := length - (r.End - r.Start)
	for i := range w.diagnostics {
		if d := &w.diagnostics[i]; d.Start > r.End {
			d.Start, d.End = d.Start+growth, d.End+growth
		}
	}
}

func (w *wholeFile) forget() { *w = wholeFile{} }

func touches(a, b decode.Range) bool { return a.Start <= b.End && b.Start <= a.End }

func (doc *document) hasWholeFileCheck() bool {
	return doc.Document != nil && doc.client.wantsSyntax && grammars.Describe(doc.language).Dialect.HasWholeFileCheck()
}

func (doc *document) checkWholeFileNow() {
	doc.wholeFile.forget()
	if doc.hasWholeFileCheck() {
		doc.wholeFile.diagnostics = beyondOwn(doc.File(), checkAll(doc.language, doc.Source()))
	}
}

var wholeCheck = []decode.Option{decode.WithSymbols(), decode.WithSyntaxCheck()}

// checkAll returns the diagnostics of src with all of the syntax check.
func checkAll(language decode.Language, src []byte) []decode.Diagnostic {
	file, _ := decode.Source(language, src, wholeCheck...)
	if file == nil { // past the size limit, which the document has reported
		return nil
	}
	return file.Diagnostics
}

// beyondOwn removes from all the diagnostics that a file has without the whole-file check.
func beyondOwn(own *decode.File, all []decode.Diagnostic) []decode.Diagnostic {
	isOwn := map[decode.Diagnostic]bool{}
	for _, d := range own.Diagnostics {
		isOwn[d] = true
	}
	return slices.DeleteFunc(all, func(d decode.Diagnostic) bool { return isOwn[d] })
}
