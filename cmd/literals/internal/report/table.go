package report

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// sourceLength is how many characters of a literal's source a row shows. Values are never cut.
const sourceLength = 32

// A Table prints literals in aligned columns: place, kind, source and value.
type Table struct {
	printer             *Printer
	colour              bool
	place, kind, source int // the widths
}

// NewTable returns a table that is wide enough for literals.
func (p *Printer) NewTable(literals []decode.Literal, colour bool) *Table {
	t := &Table{printer: p, colour: colour}
	var place []byte
	for _, l := range literals {
		place = p.appendPlace(place[:0], p.unit.Locate(l.Range).Start)
		t.place = max(t.place, len(place))
		t.kind = max(t.kind, len(l.Kind.String()))
		t.source = max(t.source, width(shortSource(l.Source)))
	}
	return t
}

// AppendRow appends the line of one literal.
func (t *Table) AppendRow(dst []byte, l decode.Literal) []byte {
	place := t.printer.appendPlace(nil, t.printer.unit.Locate(l.Range).Start)
	kind, source := l.Kind.String(), shortSource(l.Source)
	dst = pad(faint.paint(dst, t.colour, string(place)), t.place-len(place))
	dst = pad(cyan.paint(dst, t.colour, kind), t.kind-len(kind))
	dst = pad(append(dst, source...), t.source-width(source))
	return append(bold.paint(dst, t.colour, l.String()), '\n')
}

func pad(dst []byte, n int) []byte { return append(dst, strings.Repeat(" ", n+2)...) }

func shortSource(source string) string {
	line, _ := head([]byte(source[:min(len(source), 4*sourceLength+1)]), sourceLength)
	if len(line) < len(source) {
		return display.Escape(string(line)) + ellipsis
	}
	return display.Escape(source)
}
