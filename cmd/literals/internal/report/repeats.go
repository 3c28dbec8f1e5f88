package report

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/repeats"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// PlaceOf returns the place of a literal of the current unit.
func (p *Printer) PlaceOf(l *decode.Literal, source *repeats.Source) repeats.Place {
	r, text := p.inFile(l)
	spelling := repeats.Spelling{Kind: l.Kind, Text: text}
	return repeats.Place{Source: source, Range: r, Position: p.cursor.Seek(r.Start), Spelling: spelling}
}

// AppendRepeat appends a value with its count, and under it a line for each of its places.
func AppendRepeat(dst []byte, v repeats.Repeat, colour bool) []byte {
	dst = bold.paint(dst, colour, v.String())
	dst = fmt.Appendf(dst, " occurs %s\n", display.Plural(len(v.Places), "time"))
	for _, place := range v.Places {
		dst = faint.paint(dst, colour,
			fmt.Sprintf("  %s:%d:%d: ", display.Escape(place.Name), place.Line, place.Column))
		dst = append(dst, shortSource(place.Text)+"\n"...)
	}
	return dst
}

// AppendRepeatJSON is AppendRepeat as one line of JSON.
func AppendRepeatJSON(dst []byte, v repeats.Repeat) []byte {
	dst = appendWord(dst, `{"kind":"`, v.Kind.String())
	if v.Literal != nil {
		dst = appendValue(dst, v.Literal)
	} else {
		dst = appendText(dst, `,"value":`, `,"bytes":`, v.Text)
	}
	dst = appendInt(append(dst, `,"count":`...), len(v.Places))
	dst = appendList(append(dst, `,"places":`...), v.Places, func(dst []byte, place repeats.Place) []byte {
		dst = AppendString(append(dst, `{"file":`...), place.Name)
		dst = appendWord(dst, `,"language":"`, string(place.Language))
		dst = appendWord(dst, `,"kind":"`, place.Kind.String())
		dst = appendRangeAt(dst, place.Range, place.Position)
		return append(AppendString(append(dst, `,"text":`...), place.Text), '}')
	})
	return append(dst, "}\n"...)
}
