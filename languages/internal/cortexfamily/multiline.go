package cortexfamily

import (
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// MultilineRules are the points on which Cortex and Epsil read """ differently.
type MultilineRules struct {
	Escapes        *walk.Escapes
	Header         *fault.Fault // for text after the opening quotes
	InnerQuotes    *fault.Fault // for three quotes in mid-line
	KeepBlankLines bool         // a blank line keeps its margin
}

// readMultiline decodes a string whose margin is the indent of its closer.
func readMultiline(d *walk.Decoder, i int, rules *MultilineRules) {
	t := d.NewText(i)
	if !t.RequireCloser(i) {
		return
	}
	if header := d.SecondChild(i); d.Role(header) == flat.Header && trimBlanks(d.Source(header)) != "" {
		t.Fail(d.Span(header), rules.Header)
	}

	body := d.Slice(position.Range{Start: t.Whole.Start, End: d.Span(d.LastChild(i)).Start})
	margin := body[len(strings.TrimRight(body, " \t")):]
	end := t.Whole.Start + len(body)
	opening, short := true, false

	t.Read(i, rules.Escapes, func(content position.Range) {
		reportInnerQuotes(t, content, rules.InnerQuotes)
		t.Lines(content, func(lineBreak, rest position.Range) {
			joined := opening || lineBreak.Start == t.ContinuedAt
			opening = false
			if rest.End == end {
				return
			}
			if !joined {
				t.Replace(lineBreak, "\n")
			}
			line := t.Slice(rest)
			shared := commonPrefix(line, margin)
			switch blank := rest.End < content.End && trimBlanks(line) == ""; {
			case blank && rules.KeepBlankLines:
				shared = 0
			case !blank && shared < len(margin) && !short:
				short = true // the other lines are likely to have the same cause
				indentEnd := rest.End - len(trimBlanks(line))
				t.Fail(position.Range{Start: rest.Start, End: max(indentEnd, rest.Start+1)}, shortMargin(margin))
			}
			t.Copy(position.Range{Start: rest.Start + shared, End: rest.End})
		})
	})
	t.FinishAs(value.String)
}

func reportInnerQuotes(t *walk.Text, r position.Range, f *fault.Fault) {
	for {
		at := strings.Index(t.Slice(r), `"""`)
		if at < 0 {
			return
		}
		start := r.Start + at
		r.Start = r.End - len(strings.TrimLeft(t.Slice(position.Range{Start: start, End: r.End}), `"`))
		t.Fail(position.Range{Start: start, End: r.Start}, f)
	}
}

func shortMargin(margin string) *fault.Fault {
	var counts []string
	for _, blank := range []struct{ text, name string }{{"\t", "tab"}, {" ", "space"}} {
		if n := strings.Count(margin, blank.text); n == 1 {
			counts = append(counts, "1 "+blank.name)
		} else if n > 1 {
			counts = append(counts, fmt.Sprintf("%d %ss", n, blank.name))
		}
	}
	return fault.Errorf(fault.ShortMargin, `this line does not start with the margin of the closing """, which is %s`,
		strings.Join(counts, " and "))
}

func trimBlanks(s string) string { return strings.TrimLeft(s, " \t") }

func commonPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// Continuation accepts a backslash and blanks at the end of a line. In a
// one-line string the escape holds the line break; in a multiline one it follows.
func Continuation(t *walk.Text, r position.Range, body string) bool {
	rest := trimBlanks(body)
	if rest == "" {
		rest = t.Slice(position.Range{Start: r.End, End: min(r.End+len("\u2028"), t.Whole.End)})
		t.ContinuedAt = r.End
	}
	at, size := walk.NextBreak(rest, true)
	return at == 0 && size > 0
}
