package literal

import (
	"bytes"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

func init() {
	walk.StatementsOf = func(document any) walk.Statements { return statements{document.(*Document)} }
}

// statements are the [walk.Statements] of a document.
type statements struct{ doc *Document }

func (s statements) Around(r position.Range) position.Range {
	if s.doc.cuts == nil {
		return position.Range{End: len(s.doc.src)}
	}
	return position.Range(s.doc.between(s.cutsAround(Range(r))))
}

// cutsAround goes on to the end of the source from a far mark, whose meaning depends on the marks after it.
func (s statements) cutsAround(r Range) (first, last int) {
	first, last = s.doc.cutsAround(r)
	if around := s.doc.between(first, last); holds(s.doc.src[around.Start:around.End], s.doc.walk.FarMark) {
		last = len(s.doc.cuts) - 1
	}
	return first, last
}

func (s statements) Confine(r position.Range, text string) bool {
	doc := s.doc
	if doc.cuts == nil {
		return true
	}
	first, last := s.cutsAround(Range(r))
	around, endsFile := doc.between(first, last), last == len(doc.cuts)-1
	if s.touchesFarText(r, text, around) {
		return false
	}
	if endsFile {
		return true
	}
	size := around.End - around.Start + len(text) - (r.End - r.Start)
	part := slices.Concat(doc.src[around.Start:r.Start], []byte(text), doc.src[r.End:doc.firstLineEnd(last, 0)])
	file, cuts := doc.readPart(part)
	if !slices.Contains(cuts, size) {
		return false
	}
	// A far quote that the edit opens may find its end further on.
	return doc.countOpenQuotes(file.Diagnostics, part, Range{0, size}) <=
		doc.countOpenQuotes(doc.file.Diagnostics, doc.src, around)
}

// touchesFarText reports whether the edit may make or unmake a far mark, or end a far quote of an earlier statement.
func (s statements) touchesFarText(r position.Range, text string, around Range) bool {
	doc := s.doc
	lines := r.WholeLines(doc.src)
	before := doc.src[lines.Start:lines.End]
	after := slices.Concat(doc.src[lines.Start:r.Start], []byte(text), doc.src[r.End:lines.End])
	if holds(before, doc.walk.FarMark) || holds(after, doc.walk.FarMark) {
		return true
	}
	return holds(after, doc.walk.FarQuote) &&
		doc.countOpenQuotes(doc.file.Diagnostics, doc.src, Range{0, around.Start}) > 0
}

// holds reports whether the language has such a mark, and text has it.
func holds(text []byte, mark string) bool { return mark != "" && bytes.Contains(text, []byte(mark)) }
