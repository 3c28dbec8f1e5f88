package report

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A Capture is the name that a query gave to a node, and the node's kind.
type Capture struct {
	Name, Node string
	Matches    []int // the numbers of the matches that the node is in
}

// AppendMatch appends the place of part and its source line, with part in colour or else underlined.
func (p *Printer) AppendMatch(dst []byte, part decode.Range, capture *Capture, colour bool) []byte {
	r := p.unit.Locate(part)
	prefix := string(p.appendPlace(nil, r.Start)) + ": "
	e := newExcerpt(p.file.Text, r)
	if p.context == nil {
		e.before = strings.TrimLeft(e.before, " ")
	}
	if capture != nil { // several may share a line, so each shows only itself
		prefix += "@" + display.Escape(capture.Name) + " "
		e.before, e.after = "", ""
	}
	dst = append(faint.paint(dst, colour, prefix), e.before...)
	dst = append(red.paint(dst, colour, e.marked), e.after+"\n"...)
	if !colour && capture == nil {
		dst = e.appendMarker(dst, width(prefix), red, false)
	}
	return dst
}

// Point returns line, and under it a mark at offset.
func Point(line string, offset int) string {
	e := newExcerpt([]byte(line), decode.Range{Start: offset, End: offset})
	return strings.TrimSuffix(string(e.appendWithMarker(nil, red, false)), "\n")
}

// PointAt is Point for a line and a column of a text, which count from 1.
func PointAt(text string, line, column int) string {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	characters := []rune(lines[min(line, len(lines))-1])
	return Point(string(characters), len(string(characters[:min(column-1, len(characters))])))
}
