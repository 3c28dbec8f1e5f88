package lsp

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// An excerpt is a copy of the statements around a place in a document. Changes are
// tried on it, so that they cost no more in a large file than in a small one.
type excerpt struct {
	doc   *document
	place decode.Range // of the statements, in the document
	shift int          // what takes an offset in the document to that in the excerpt
	reading
}

// A reading is a text and what it decodes to.
type reading struct {
	src  []byte
	file *decode.File
}

// statementsAround returns the top-level statements that an edit of r bears on.
func (doc *document) statementsAround(r decode.Range) decode.Range {
	return decode.Range(walk.StatementsOf(doc.Document).Around(position.Range(r)))
}

// excerptAround returns the excerpt for changes of r. That is known, which may be nil, if it has the same statements.
func (doc *document) excerptAround(r decode.Range, known *excerpt) *excerpt {
	place := doc.statementsAround(r)
	if known != nil && known.place == place {
		return known
	}
	opening := doc.Source()[:min(doc.openingEnd(), place.Start)]
	src := slices.Concat(opening, doc.Source()[place.Start:place.End])
	return &excerpt{doc, place, len(opening) - place.Start, doc.readAlone(src)}
}

// openingEnd returns how much of the start of the text every excerpt needs.
// A parser of whole files, as Go has, judges the rest by the first statement: the package clause.
func (doc *document) openingEnd() int {
	if grammars.Describe(doc.language).Dialect.CheckSource == nil {
		return 0
	}
	return doc.statementsAround(decode.Range{}).End
}

func (doc *document) readAlone(src []byte) reading {
	file, _ := decode.Source(doc.language, src, doc.options()...) // it is within the size limit
	return reading{src, file}
}

// fromDocument returns where a range of the document is in the excerpt.
func (e *excerpt) fromDocument(r decode.Range) decode.Range {
	return decode.Range(position.Range(r).Shifted(e.shift))
}

// allows tries a change of the document, which is to cure the diagnostics fixed, if there are any.
func (e *excerpt) allows(c change, fixed []decode.Diagnostic) bool {
	if len(e.doc.Source())+len(c.text)-(c.End-c.Start) > decode.DefaultMaxSize {
		return false
	}
	r := e.fromDocument(c.Range)
	after := e.doc.readAlone(slices.Concat(e.src[:r.Start], []byte(c.text), e.src[r.End:]))
	return e.isSafe(r, after.file, fixed) &&
		walk.StatementsOf(e.doc.Document).Confine(position.Range(c.Range), c.text) &&
		!e.bringsError(r, after)
}
