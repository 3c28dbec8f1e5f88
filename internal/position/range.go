package position

// A Range is the bytes of a text from Start up to End.
type Range struct{ Start, End int }

// Shifted returns r, moved by that many bytes.
func (r Range) Shifted(by int) Range { return Range{r.Start + by, r.End + by} }
