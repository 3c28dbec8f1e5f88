package encode

import "github.com/treesitterliterals/tree-sitter-literals/decode"

// An Edit puts Text in place of a range of bytes.
type Edit struct {
	decode.Range
	Text string
}

// Apply returns a copy of src with edits made. They are in order and do not overlap, as those of [Replace] are.
func Apply(src []byte, edits []Edit) []byte {
	result, done := make([]byte, 0, len(src)), 0
	for _, e := range edits {
		result = append(result, src[done:e.Start]...)
		result = append(result, e.Text...)
		done = e.End
	}
	return append(result, src[done:]...)
}

func (e Edit) growth() int { return len(e.Text) - (e.End - e.Start) }

// areInOrder reports whether edits can be made to a text of that size.
func areInOrder(edits []Edit, size int) bool {
	done := 0
	for _, e := range edits {
		if e.Start < done || e.End < e.Start {
			return false
		}
		done = e.End
	}
	return done <= size
}

// applyTo returns the source of l with edits made, whose ranges are those of l's file.
func applyTo(l decode.Literal, edits []Edit) string {
	within := make([]Edit, len(edits))
	for i, e := range edits {
		within[i] = Edit{decode.Range{Start: e.Start - l.Start, End: e.End - l.Start}, e.Text}
	}
	return string(Apply([]byte(l.Source), within))
}
