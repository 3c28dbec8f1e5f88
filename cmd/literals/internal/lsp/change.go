package lsp

import (
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file takes the edits of one message from the client. However many they are, they cost about one decoding.

// change makes edits in turn, each in the text that those before it have left.
func (doc *document) change(edits []protocol.TextEdit) {
	if doc.language == "" {
		return
	}
	for i, e := range edits {
		if doc.Document == nil {
			doc.changeAtOnce(edits[i:])
			return
		}
		r := doc.span(e.Range)
		if !doc.isCheapSingly(r, len(edits)-i) {
			doc.changeAtOnce(edits[i:])
			return
		}
		doc.mayDiffer = !doc.isUnambiguous(r.End) || !doc.isUnambiguous(doc.otherEnd(e.Range))
		doc.wholeFile.follow(r, len(e.NewText))
		doc.edit(r, e.NewText)
	}
}

// isCheapSingly reports whether count edits like that of r are best decoded one by one, as those of a few cursors are.
func (doc *document) isCheapSingly(r decode.Range, count int) bool {
	const mostSingly = 16 // each also moves all that comes after it
	statements := doc.statementsAround(r)
	return count == 1 || count <= mostSingly && count*(statements.End-statements.Start) < len(doc.Source())/4
}

// otherEnd returns where span ends for a client that ignores a lone CR.
func (doc *document) otherEnd(span protocol.Range) int {
	return ruler{doc.ruler.encoding, true}.span(doc.Source(), span).End
}

// changeAtOnce makes edits in a draft, and then decodes from the first difference to the last.
func (doc *document) changeAtOnce(edits []protocol.TextEdit) {
	room := 0
	for _, e := range edits {
		room += len(e.NewText)
	}
	d := newDraft(doc.ruler, doc.text(), room)
	loneCR := position.FirstLoneCR(doc.text())
	for _, e := range edits {
		r := d.replace(e.Range, e.NewText)
		doc.wholeFile.follow(r, len(e.NewText))
		if loneCR >= 0 && r.End >= loneCR && !doc.ruler.ignoresLoneCR {
			doc.mayDiffer = true
		}
		if at := position.FirstLoneCR([]byte(e.NewText)); at >= 0 {
			loneCR = r.Start + at
		} else if loneCR >= r.End {
			loneCR += len(e.NewText) - (r.End - r.Start)
		}
	}
	doc.editTo(d.finish())
}

// editTo makes the one edit that gives text, and returns that edit as difference does.
func (doc *document) editTo(text []byte) (r decode.Range, length int) {
	r, length = difference(doc.text(), text)
	doc.edit(r, string(text[r.Start:r.Start+length]))
	return r, length
}

// difference returns the one edit that makes after of before: a range, and the length of the text in its place.
// Where several would do it is the earliest, so that its text ends with what was typed last.
func difference(before, after []byte) (r decode.Range, length int) {
	shortest := min(len(before), len(after))
	prefix, suffix := 0, 0
	for suffix < shortest && before[len(before)-1-suffix] == after[len(after)-1-suffix] {
		suffix++
	}
	for prefix+suffix < shortest && before[prefix] == after[prefix] {
		prefix++
	}
	return decode.Range{Start: prefix, End: len(before) - suffix}, len(after) - suffix - prefix
}
