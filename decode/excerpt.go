package decode

import (
	"slices"
	"sort"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// An excerpt is the text that a tree was parsed from: the included ranges of a source, joined.
// It is decoded like a file, and the results are then moved to their places in the source.
type excerpt struct {
	source, text []byte
	runs         []run // in order; nil if the text is the source
}

// A run is an included range of the source, and where that starts in the text.
type run struct {
	Range
	inText int
}

// newExcerpt joins the included ranges that touch window.
func newExcerpt(node *sitter.Node, src []byte, window Range) *excerpt {
	e := &excerpt{source: src}
	for _, included := range syntax.IncludedRanges(node) {
		size := uint(len(src))
		r := Range{int(min(included.StartByte, size)), int(min(included.EndByte, size))}
		switch {
		case r == Range{0, len(src)}:
			return &excerpt{source: src, text: src}
		case r.Start == r.End || r.End < window.Start || r.Start > window.End:
		case e.runs == nil:
			e.runs = []run{{r, 0}}
			e.text = slices.Clip(src[r.Start:r.End])
		default:
			e.runs = append(e.runs, run{r, len(e.text)})
			e.text = append(e.text, src[r.Start:r.End]...)
		}
	}
	return e
}

// fromSource returns the place in the text of an offset of the source, or of the gap that it lies in.
func (e *excerpt) fromSource(offset int) int {
	if e.runs == nil {
		return min(offset, len(e.text))
	}
	at := sort.Search(len(e.runs), func(i int) bool { return e.runs[i].End >= offset })
	if at == len(e.runs) {
		return len(e.text)
	}
	return e.runs[at].inText + max(0, offset-e.runs[at].Start)
}

func (e *excerpt) rangeFromSource(r Range) Range {
	return Range{e.fromSource(r.Start), e.fromSource(r.End)}
}

// placeNodes moves nodes from the source into the text.
func (e *excerpt) placeNodes(nodes []syntax.Node) {
	if e.runs == nil {
		return
	}
	for i, node := range nodes {
		nodes[i].Start = uint32(e.fromSource(int(node.Start)))
		nodes[i].End = uint32(e.fromSource(int(node.End)))
	}
}

// runAt returns the run that holds a byte of the text.
func (e *excerpt) runAt(offset int) run {
	after := sort.Search(len(e.runs), func(i int) bool { return e.runs[i].inText > offset })
	return e.runs[after-1]
}

// toSource returns the range of the source from the first byte of r to its last.
func (e *excerpt) toSource(r Range) Range {
	if e.runs == nil {
		return r
	}
	first, last := e.runAt(r.Start), e.runAt(max(r.Start, r.End-1))
	return Range{first.Start + r.Start - first.inText, last.Start + r.End - last.inText}
}

// placeInSource moves the results of decoding the text, and returns file.
func (e *excerpt) placeInSource(file *File) *File {
	if e.runs == nil {
		return file
	}
	for i, l := range file.Literals {
		file.Literals[i] = e.placeLiteral(l)
	}
	for i, d := range file.Diagnostics {
		file.Diagnostics[i].Range = e.toSource(d.Range)
	}
	return file
}

func (e *excerpt) placeLiteral(l Literal) Literal {
	moved := l
	moved.Range = e.toSource(l.Range)
	if spansGap := moved.End-moved.Start > l.End-l.Start; !spansGap {
		return moved
	}
	moved.Source = string(e.source[moved.Start:moved.End])
	moved.detail = &detail{}
	if l.detail != nil {
		moved.detail.imaginary = l.detail.imaginary
		for _, h := range l.detail.holes {
			h.code = e.toSource(h.code.shifted(l.Start)).shifted(-moved.Start)
			moved.detail.holes = append(moved.detail.holes, h)
		}
	}
	for _, element := range l.Elements() {
		element = e.placeLiteral(element)
		element.Range = element.shifted(-moved.Start)
		moved.detail.elements = append(moved.detail.elements, element)
	}
	for _, p := range l.pieces() {
		moved.detail.pieces = e.appendPiece(moved.detail.pieces, p, l.Start, moved.Start)
	}
	return moved
}

// appendPiece moves p from a literal at oldStart of the text to one at newStart of the source.
// A verbatim piece is split at each gap.
func (e *excerpt) appendPiece(pieces []piece, p piece, oldStart, newStart int) []piece {
	rest := Range{int(p.start), int(p.end)}.shifted(oldStart)
	for {
		r := rest
		if p.verbatim {
			holder := e.runAt(r.Start)
			r.End = min(r.End, holder.inText+holder.End-holder.Start)
		}
		moved := e.toSource(r).shifted(-newStart)
		pieces = append(pieces, piece{p.at, uint32(moved.Start), uint32(moved.End), p.verbatim})
		if r.End == rest.End {
			return pieces
		}
		p.at += uint32(r.End - r.Start)
		rest.Start = r.End
	}
}
