package report

import (
	"bytes"
	"fmt"
	"math"
)

// Separator stands between the groups of lines that are shown with context.
const Separator = "--\n"

// contextLineLength is how many characters of a long line of context are shown.
const contextLineLength = 2*contextLength + markedLength

// A context walks the lines of a file, to show those around each match.
type context struct {
	size      int    // how many lines on either side
	rest      []byte // the text from line next on
	next      int
	lastMatch int // its line; 0 before the first
}

// ShowContext makes AppendContext show that many lines before and after each match.
func (p *Printer) ShowContext(lines int) {
	p.context = &context{size: min(lines, math.MaxInt32/4),
		rest: bytes.TrimPrefix(p.file.Text, []byte("\uFEFF")), next: 1}
}

// AppendContext appends the lines that are due before a match on a line. Each group starts with a Separator.
func (p *Printer) AppendContext(dst []byte, line int, colour bool) []byte {
	c := p.context
	if c == nil || line <= c.lastMatch {
		return dst
	}
	dst = p.appendAfterMatch(dst, line, colour)
	if c.lastMatch == 0 || c.next < line-c.size {
		dst = append(dst, Separator...)
	}
	for c.next < line-c.size {
		c.takeLine()
	}
	dst = p.appendLinesBefore(dst, line, colour)
	c.takeLine() // the match shows it
	c.lastMatch = line
	return dst
}

// AppendLastContext appends the lines that are due after the last match of the file.
func (p *Printer) AppendLastContext(dst []byte, colour bool) []byte {
	if p.context == nil {
		return dst
	}
	return p.appendAfterMatch(dst, math.MaxInt32, colour)
}

func (p *Printer) appendAfterMatch(dst []byte, nextMatch int, colour bool) []byte {
	if p.context.lastMatch == 0 {
		return dst
	}
	return p.appendLinesBefore(dst, min(nextMatch, p.context.lastMatch+p.context.size+1), colour)
}

func (p *Printer) appendLinesBefore(dst []byte, end int, colour bool) []byte {
	for c := p.context; c.next < end && len(c.rest) > 0; {
		dst = faint.paint(dst, colour, fmt.Sprintf("%s-%d-", p.shownName, c.next))
		if line, more := head(c.takeLine(), contextLineLength); len(line) > 0 {
			dst = append(dst, " "+shown(line)+more...)
		}
		dst = append(dst, '\n')
	}
	return dst
}

func (c *context) takeLine() []byte {
	end := bytes.IndexAny(c.rest, "\r\n")
	if end < 0 {
		end = len(c.rest)
	}
	line := c.rest[:end]
	c.rest = bytes.TrimPrefix(bytes.TrimPrefix(c.rest[end:], []byte("\r")), []byte("\n"))
	c.next++
	return line
}
