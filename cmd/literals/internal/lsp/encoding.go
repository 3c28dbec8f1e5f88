package lsp

import (
	"bytes"
	"math"
	"unicode/utf16"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// An encoding is the unit in which positions count characters.
type encoding struct {
	name  string
	width func(rune) int
}

var encodings = []*encoding{
	{"utf-16", utf16.RuneLen},
	{"utf-8", utf8.RuneLen},
	{"utf-32", func(rune) int { return 1 }},
}

// chooseEncoding takes the first that the client offers, and else the protocol's default.
func chooseEncoding(offered []string) *encoding {
	for _, name := range offered {
		for _, e := range encodings {
			if e.name == name {
				return e
			}
		}
	}
	return encodings[0]
}

// A ruler converts between byte offsets and a client's positions.
type ruler struct {
	*encoding
	ignoresLoneCR bool
}

// offset returns the byte offset of p. A position past the end of its line, or of the text, means that end.
func (r ruler) offset(text []byte, p protocol.Position) int {
	r.ignoresLoneCR = r.ignoresLoneCR || position.FirstLoneCR(text) < 0 // it is quicker to look for LF alone
	offset, _ := r.advance(text, protocol.Position{}, p)
	return offset
}

// advance is offset for a text that starts at from. It also returns the position that it has reached.
func (r ruler) advance(text []byte, from, to protocol.Position) (offset int, reached protocol.Position) {
	for reached = from; reached.Line < to.Line; reached = (protocol.Position{Line: reached.Line + 1}) {
		length := bytes.IndexAny(text[offset:], r.lineEnds())
		if length < 0 {
			to.Character = math.MaxUint32
			break
		}
		offset += length
		offset += r.lineEndLength(text[offset:])
	}
	for offset < len(text) && r.lineEndLength(text[offset:]) == 0 {
		c, size := utf8.DecodeRune(text[offset:])
		next := reached.Character + uint32(r.width(c))
		if next > to.Character {
			break
		}
		offset, reached.Character = offset+size, next
	}
	return offset, reached
}

// lineEnds lists the bytes that end a line alone.
func (r ruler) lineEnds() string {
	if r.ignoresLoneCR {
		return "\n"
	}
	return "\r\n"
}

// lineEndLength returns the length of the line end that text starts with, or 0.
func (r ruler) lineEndLength(text []byte) int {
	switch {
	case bytes.HasPrefix(text, []byte("\r\n")):
		return 2
	case text[0] == '\n' || text[0] == '\r' && !r.ignoresLoneCR:
		return 1
	}
	return 0
}

func (r ruler) span(text []byte, span protocol.Range) decode.Range {
	start, end := r.offset(text, span.Start), r.offset(text, span.End)
	return decode.Range{Start: min(start, end), End: max(start, end)}
}

// locator returns a function from ranges of text to the protocol's.
func (r ruler) locator(text []byte) func(decode.Range) protocol.Range {
	cursor := position.NewCursorCounting(text, func(run []byte) (units int) {
		for _, c := range string(run) {
			units += r.width(c)
		}
		return units
	})
	if r.ignoresLoneCR {
		cursor.IgnoreLoneCR()
	}
	locate := func(offset int) protocol.Position {
		at := cursor.Seek(offset)
		return protocol.Position{Line: uint32(at.Line - 1), Character: uint32(at.Column - 1)}
	}
	return func(span decode.Range) protocol.Range {
		return protocol.Range{Start: locate(span.Start), End: locate(span.End)}
	}
}
