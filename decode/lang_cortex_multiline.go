package decode

import (
	"fmt"
	"strings"
)

// multilineRules are the points on which Cortex and Epsil read """ differently.
type multilineRules struct {
	escapes        *escapes
	header         *fault // for text after the opening quotes
	innerQuotes    *fault // for three quotes in mid-line
	keepBlankLines bool   // a blank line keeps its margin
}

// readMultiline decodes a string whose margin is the indent of its closer.
func (d *decoder) readMultiline(i int, rules *multilineRules) {
	t := d.newText(i)
	if !t.requireCloser(i) {
		return
	}
	if header := d.secondChild(i); d.role(header) == roleHeader && trimBlanks(d.source(header)) != "" {
		t.fail(d.span(header), rules.header)
	}

	body := d.slice(Range{t.whole.Start, d.span(d.lastChild(i)).Start})
	margin := body[len(strings.TrimRight(body, " \t")):]
	end := t.whole.Start + len(body)
	opening, short := true, false

	t.read(i, rules.escapes, func(content Range) {
		t.reportInnerQuotes(content, rules.innerQuotes)
		t.lines(content, func(lineBreak, rest Range) {
			joined := opening || lineBreak.Start == t.continuedAt
			opening = false
			if rest.End == end {
				return
			}
			if !joined {
				t.replace(lineBreak, "\n")
			}
			line := t.slice(rest)
			shared := commonPrefix(line, margin)
			switch blank := rest.End < content.End && trimBlanks(line) == ""; {
			case blank && rules.keepBlankLines:
				shared = 0
			case !blank && shared < len(margin) && !short:
				short = true // the other lines are likely to have the same cause
				t.fail(Range{rest.Start, max(rest.End-len(trimBlanks(line)), rest.Start+1)}, shortMargin(margin))
			}
			t.copy(Range{rest.Start + shared, rest.End})
		})
	})
	t.finish()
}

func (t *text) reportInnerQuotes(r Range, f *fault) {
	for {
		at := strings.Index(t.slice(r), `"""`)
		if at < 0 {
			return
		}
		start := r.Start + at
		r.Start = r.End - len(strings.TrimLeft(t.slice(Range{start, r.End}), `"`))
		t.fail(Range{start, r.Start}, f)
	}
}

func shortMargin(margin string) *fault {
	var counts []string
	for _, blank := range []struct{ text, name string }{{"\t", "tab"}, {" ", "space"}} {
		if n := strings.Count(margin, blank.text); n == 1 {
			counts = append(counts, "1 "+blank.name)
		} else if n > 1 {
			counts = append(counts, fmt.Sprintf("%d %ss", n, blank.name))
		}
	}
	return errorf(CodeShortMargin, `this line does not start with the margin of the closing """, which is %s`,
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

// continuation accepts a backslash and blanks at the end of a line. In a
// one-line string the escape holds the line break; in a multiline one it follows.
func continuation(t *text, r Range, body string) bool {
	rest := trimBlanks(body)
	if rest == "" {
		rest = t.slice(Range{r.End, min(r.End+len("\u2028"), t.whole.End)})
		t.continuedAt = r.End
	}
	at, size := nextBreak(rest, true)
	return at == 0 && size > 0
}
