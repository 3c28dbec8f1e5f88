package lsp

import (
	"bytes"
	"strings"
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
	lineEnds := "\r\n"
	if r.ignoresLoneCR || bytes.IndexByte(text, '\r') < 0 {
		lineEnds = "\n"
	}
	at := 0
	for range p.Line {
		length := bytes.IndexAny(text[at:], lineEnds)
		if length < 0 {
			return len(text)
		}
		at += length
		if bytes.HasPrefix(text[at:], []byte("\r\n")) {
			at++
		}
		at++
	}
	for units := int(p.Character); at < len(text); {
		c, size := utf8.DecodeRune(text[at:])
		units -= r.width(c)
		if units < 0 || strings.ContainsRune(lineEnds, c) {
			break
		}
		at += size
	}
	return at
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
