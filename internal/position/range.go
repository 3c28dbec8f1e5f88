package position

import "bytes"

// A Range is the bytes of a text from Start up to End.
type Range struct{ Start, End int }

// Shifted returns r, moved by that many bytes.
func (r Range) Shifted(by int) Range { return Range{r.Start + by, r.End + by} }

// WholeLines widens r, of text, as far as the LF on each side.
func (r Range) WholeLines(text []byte) Range {
	rest, _, _ := bytes.Cut(text[r.End:], []byte("\n"))
	return Range{bytes.LastIndexByte(text[:r.Start], '\n') + 1, r.End + len(rest)}
}
