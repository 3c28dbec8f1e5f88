// Package position turns byte offsets into lines and columns.
package position

import (
	"bytes"
	"unicode/utf8"
)

// A Position is a place in a text. Line and Column count from 1, the column in
// code points. A line ends at LF, CRLF or CR.
type Position struct{ Line, Column int }

// A Cursor finds positions in one text. A step costs the distance that it
// moves, so a run of nearly ordered offsets is linear even on one long line.
type Cursor struct {
	text   []byte
	count  func([]byte) int
	start  int  // after a byte order mark, which has no column
	hasCR  bool // one that ends a line alone
	offset int
	at     Position
}

// NewCursor returns a cursor at the start of text.
func NewCursor(text []byte) *Cursor {
	c := NewCursorCounting(text, utf8.RuneCount)
	c.start = len(text) - len(bytes.TrimPrefix(text, []byte("\uFEFF")))
	c.offset = c.start
	return c
}

// NewCursorCounting returns a cursor whose columns are what count makes of all the text before them.
func NewCursorCounting(text []byte, count func([]byte) int) *Cursor {
	return &Cursor{text: text, count: count, hasCR: FirstLoneCR(text) >= 0, at: Position{1, 1}}
}

// IgnoreLoneCR makes only LF and CRLF end lines. Call it before Seek.
func (c *Cursor) IgnoreLoneCR() { c.hasCR = false }

// Seek returns the position of offset.
func (c *Cursor) Seek(offset int) Position {
	offset = max(offset, c.start)
	from, to := min(c.offset, offset), max(c.offset, offset)
	lines, sign := c.lineEnds(from, to), 1
	if offset < c.offset {
		sign = -1
	}
	if lines == 0 {
		c.at.Column += sign * c.count(c.text[from:to])
	} else {
		c.at = Position{c.at.Line + sign*lines, 1 + c.count(c.text[c.lineStart(offset):offset])}
	}
	c.offset = offset
	return c.at
}

func (c *Cursor) lineEnds(from, to int) int {
	if !c.hasCR {
		return bytes.Count(c.text[from:to], []byte{'\n'})
	}
	count := 0
	for at := from; at < to; at++ {
		if c.endsLine(at) {
			count++
		}
	}
	return count
}

func (c *Cursor) lineStart(offset int) int {
	for offset > c.start && !c.endsLine(offset-1) {
		offset--
	}
	return offset
}

func (c *Cursor) endsLine(at int) bool {
	return c.text[at] == '\n' || c.hasCR && isLoneCR(c.text, at)
}

func isLoneCR(text []byte, at int) bool {
	return text[at] == '\r' && !bytes.HasPrefix(text[at:], []byte("\r\n"))
}

// FirstLoneCR returns the offset of the first CR that no LF follows, or -1.
func FirstLoneCR(text []byte) int {
	for at := 0; ; at++ {
		skipped := bytes.IndexByte(text[at:], '\r')
		if skipped < 0 {
			return -1
		}
		at += skipped
		if isLoneCR(text, at) {
			return at
		}
	}
}

// LineEndOf returns what ends the first line of src.
func LineEndOf(src []byte) string {
	switch at := bytes.IndexByte(src, '\n'); {
	case at > 0 && src[at-1] == '\r':
		return "\r\n"
	case at < 0 && bytes.IndexByte(src, '\r') >= 0:
		return "\r"
	}
	return "\n"
}
