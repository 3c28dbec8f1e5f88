package value

import (
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Piece is a run of a text value that comes from one range of the source.
type Piece struct {
	At         uint32 // where it starts in the value
	Start, End uint32 // where it lies in the literal's source
	Verbatim   bool   // it is those very bytes, so the map goes byte by byte
}

// Range returns where p lies in the literal's source.
func (p Piece) Range() position.Range {
	return position.Range{Start: int(p.Start), End: int(p.End)}
}

// SourceRange returns the range of the source that spells the bytes of l.Text from start up to end.
// Offsets outside the text are moved to its nearer end.
func (l Literal) SourceRange(start, end int) position.Range {
	start = min(max(start, 0), len(l.Text))
	end = min(max(end, start), len(l.Text))
	if l.Detail == nil || len(l.Detail.Pieces) == 0 {
		return position.Range{Start: start, End: end}.Shifted(l.Start + int(l.Lead))
	}
	switch {
	case start < end:
		return position.Range{Start: l.sourceOfByte(start).Start, End: l.sourceOfByte(end - 1).End}
	case start < len(l.Text):
		at := l.sourceOfByte(start).Start
		return position.Range{Start: at, End: at}
	}
	at := l.sourceOfByte(start - 1).End
	return position.Range{Start: at, End: at}
}

func (l Literal) sourceOfByte(offset int) position.Range {
	pieces := l.Detail.Pieces
	p := pieces[sort.Search(len(pieces), func(i int) bool { return int(pieces[i].At) > offset })-1]
	if !p.Verbatim {
		return p.Range().Shifted(l.Start)
	}
	at := l.Start + int(p.Start) + offset - int(p.At)
	return position.Range{Start: at, End: at + 1}
}

// Pieces returns the pieces of the text of l. A text that is just as it is written has one.
func (l Literal) Pieces() []Piece {
	if l.Detail != nil && len(l.Detail.Pieces) > 0 {
		return l.Detail.Pieces
	}
	if l.Text == "" {
		return nil
	}
	return []Piece{{Start: l.Lead, End: l.Lead + uint32(len(l.Text)), Verbatim: true}}
}
