package decode

import "sort"

// A piece is a run of a text value that comes from one range of the source.
type piece struct {
	at         uint32 // where it starts in the value
	start, end uint32 // where it lies in the literal's source
	verbatim   bool   // it is those very bytes, so the map goes byte by byte
}

// SourceRange returns the range of the source that spells the bytes from start
// up to end of the value of [Literal.Text]. An escape, a line break or a folded
// hole maps as a whole. For a template that does not fold, the offsets count
// through its parts. Offsets outside the value are moved to its nearer end.
func (l Literal) SourceRange(start, end int) Range {
	start = min(max(start, 0), len(l.text))
	end = min(max(end, start), len(l.text))
	if l.detail == nil || len(l.detail.pieces) == 0 {
		return Range{start, end}.shifted(l.Start + int(l.lead))
	}
	switch {
	case start < end:
		return Range{l.sourceOfByte(start).Start, l.sourceOfByte(end - 1).End}
	case start < len(l.text):
		at := l.sourceOfByte(start).Start
		return Range{at, at}
	}
	at := l.sourceOfByte(start - 1).End
	return Range{at, at}
}

func (l Literal) sourceOfByte(offset int) Range {
	pieces := l.detail.pieces
	p := pieces[sort.Search(len(pieces), func(i int) bool { return int(pieces[i].at) > offset })-1]
	if !p.verbatim {
		return Range{int(p.start), int(p.end)}.shifted(l.Start)
	}
	at := l.Start + int(p.start) + offset - int(p.at)
	return Range{at, at + 1}
}

// pieces returns the pieces of the text of l. A text that is just as it is written has one.
func (l Literal) pieces() []piece {
	if l.detail != nil && len(l.detail.pieces) > 0 {
		return l.detail.pieces
	}
	if l.text == "" {
		return nil
	}
	return []piece{{start: l.lead, end: l.lead + uint32(len(l.text)), verbatim: true}}
}
