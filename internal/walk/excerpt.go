package walk

import (
	"slices"
	"sort"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// An excerpt is the text that a tree was parsed from: the included ranges of a source, joined.
// It is decoded like a file, and the results are then moved to their places in the source.
type excerpt struct {
	source, text []byte
	runs         []run // in order; nil if the text is the source
}

// A run is an included range of the source, and where that starts in the text.
type run struct {
	position.Range
	inText int
}

// newExcerpt joins the included ranges that touch window.
func newExcerpt(node *sitter.Node, src []byte, window position.Range) *excerpt {
	e := &excerpt{source: src}
	for _, included := range syntax.IncludedRanges(node, window.Start, window.End) {
		size := uint32(len(src))
		r := position.Range{Start: int(min(included.Start, size)), End: int(min(included.End, size))}
		switch {
		case r == position.Range{Start: 0, End: len(src)}:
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

func (e *excerpt) rangeFromSource(r position.Range) position.Range {
	return position.Range{Start: e.fromSource(r.Start), End: e.fromSource(r.End)}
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
func (e *excerpt) toSource(r position.Range) position.Range {
	if e.runs == nil {
		return r
	}
	first, last := e.runAt(r.Start), e.runAt(max(r.Start, r.End-1))
	return position.Range{Start: first.Start + r.Start - first.inText, End: last.Start + r.End - last.inText}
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

func (e *excerpt) placeLiteral(l value.Literal) value.Literal {
	moved := l
	moved.Range = e.toSource(l.Range)
	if spansGap := moved.End-moved.Start > l.End-l.Start; !spansGap {
		return moved
	}
	moved.Source = string(e.source[moved.Start:moved.End])
	moved.Detail = &value.Detail{}
	if l.Detail != nil {
		moved.Detail.Imaginary, moved.Detail.Place = l.Detail.Imaginary, l.Detail.Place
		for _, h := range l.Detail.Holes {
			h.Code = e.toSource(h.Code.Shifted(l.Start)).Shifted(-moved.Start)
			moved.Detail.Holes = append(moved.Detail.Holes, h)
		}
		for _, element := range l.Detail.Elements {
			element.Range = element.Shifted(l.Start)
			element = e.placeLiteral(element)
			element.Range = element.Shifted(-moved.Start)
			moved.Detail.Elements = append(moved.Detail.Elements, element)
		}
	}
	for _, p := range l.Pieces() {
		moved.Detail.Pieces = e.appendPiece(moved.Detail.Pieces, p, l.Start, moved.Start)
	}
	return moved
}

// appendPiece moves p from a literal at oldStart of the text to one at newStart of the source.
// A verbatim piece is split at each gap.
func (e *excerpt) appendPiece(pieces []value.Piece, p value.Piece, oldStart, newStart int) []value.Piece {
	rest := p.Range().Shifted(oldStart)
	for {
		r := rest
		if p.Verbatim {
			holder := e.runAt(r.Start)
			r.End = min(r.End, holder.inText+holder.End-holder.Start)
		}
		moved := e.toSource(r).Shifted(-newStart)
		piece := value.Piece{At: p.At, Start: uint32(moved.Start), End: uint32(moved.End), Verbatim: p.Verbatim}
		pieces = append(pieces, piece)
		if r.End == rest.End {
			return pieces
		}
		p.At += uint32(r.End - r.Start)
		rest.Start = r.End
	}
}
