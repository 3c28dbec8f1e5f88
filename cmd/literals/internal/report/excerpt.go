package report

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// How many characters of a long line an excerpt keeps.
const (
	contextLength = 50
	markedLength  = 60
)

const ellipsis = "…"

// An excerpt is the line that a range starts on, cut to size and safe for a terminal.
type excerpt struct{ before, marked, after string }

func newExcerpt(text []byte, r decode.Range) excerpt {
	var e excerpt
	start := r.Start
	for n := 0; start > 0 && text[start-1] != '\n' && text[start-1] != '\r'; n++ {
		if n == contextLength {
			e.before = ellipsis
			break
		}
		_, size := utf8.DecodeLastRune(text[:start])
		start -= size
	}
	e.before += shown(bytes.TrimPrefix(text[start:r.Start], []byte("\uFEFF")))

	marked, more := head(text[r.Start:r.End], markedLength)
	e.marked = shown(marked) + more
	if len(marked) == r.End-r.Start {
		after, more := head(text[r.End:], contextLength)
		e.after = shown(after) + more
	}
	return e
}

// head returns the first line of text, or its first n characters and an ellipsis.
func head(text []byte, n int) (line []byte, more string) {
	end := 0
	for ; end < len(text) && text[end] != '\n' && text[end] != '\r'; n-- {
		if n == 0 {
			return text[:end], ellipsis
		}
		_, size := utf8.DecodeRune(text[end:])
		end += size
	}
	return text[:end], ""
}

// shown writes tabs as spaces, whose width does not depend on the terminal.
func shown(text []byte) string {
	return display.Escape(strings.ReplaceAll(string(text), "\t", "    "))
}

// appendWithMarker appends the excerpt and its marker, indented.
func (e excerpt) appendWithMarker(dst []byte, t tint, colour bool) []byte {
	const indent = "    "
	return e.appendMarker(append(dst, indent+e.before+e.marked+e.after+"\n"...), len(indent), t, colour)
}

// appendMarker appends the line that goes under the excerpt.
func (e excerpt) appendMarker(dst []byte, indent int, t tint, colour bool) []byte {
	dst = append(dst, strings.Repeat(" ", indent+width(e.before))...)
	return append(t.paint(dst, colour, strings.Repeat("^", max(1, width(e.marked)))), '\n')
}

// width returns the columns that text, which has no controls, takes on a terminal.
func width(text string) int {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return uniseg.StringWidth(text)
		}
	}
	return len(text)
}
