package ensofamily

import (
	"bytes"
	"cmp"
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

const tabWidth = 4

// readBlock decodes a text block. The first line that is deeper than the
// opener's sets the margin. Today's Enso removes at least a tab's width more
// than the opener's indent, and lets a blank line set the margin.
func readBlock(d *walk.Decoder, i int, isToday bool) {
	t := d.NewText(i)
	opener := d.Span(flat.FirstChild(i))
	if opener.End < t.Whole.End && d.Src[opener.End] == d.Src[opener.Start] {
		fourQuotes := position.Range{Start: opener.Start, End: opener.End + 1}
		t.Fail(fourQuotes, fault.Errorf(fault.MisplacedQuotes, "three quotes open a block, and a fourth cannot follow"))
	}
	base, margin := lineIndent(d.Src, opener.Start), 0

	t.Read(i, escapes, func(content position.Range) {
		t.Lines(content, func(lineBreak, rest position.Range) {
			if lineBreak.Start != opener.End {
				t.Replace(lineBreak, "\n")
			}
			line := d.Src[rest.Start:rest.End]
			limit := cmp.Or(margin, math.MaxInt) // until a line sets the margin, each loses all its indent
			size, width := indent(line, limit)
			blank := size == len(line) && rest.End < content.End
			if margin == 0 && width > base && (isToday || !blank) {
				margin = width
				if isToday {
					margin = max(margin, base+tabWidth)
				}
			}
			t.Copy(position.Range{Start: rest.Start + size, End: rest.End})
		})
	})
	t.FinishAs(value.String)
}

// lineIndent returns the indent of the line that holds offset.
func lineIndent(src []byte, offset int) int {
	start := bytes.LastIndexAny(src[:offset], "\n\r") + 1
	if start == 0 {
		start = len(src) - len(bytes.TrimPrefix(src, []byte("\uFEFF")))
	}
	_, width := indent(src[start:offset], math.MaxInt)
	return width
}

// indent measures the blanks that start line, up to the one that reaches column limit.
func indent(line []byte, limit int) (size, width int) {
	for width < limit {
		c, length := utf8.DecodeRune(line[size:])
		switch {
		case c == '\t':
			width += tabWidth
		case unicode.Is(unicode.Zs, c):
			width++
		default:
			return size, width
		}
		size += length
	}
	return size, width
}
