package lsp

import (
	"bytes"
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

var encodings = []*encoding{{"utf-16", utf16.RuneLen}, {"utf-8", utf8.RuneLen}, {"utf-32", func(rune) int { return 1 }}}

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

// offset returns the byte offset of p. A position past the end of its line, or of the text, means that end.
func (e *encoding) offset(text []byte, p protocol.Position) int {
	at, hasCR := 0, bytes.IndexByte(text, '\r') >= 0
	for range p.Line {
		end := bytes.IndexByte(text[at:], '\n')
		if hasCR {
			end = bytes.IndexAny(text[at:], "\r\n")
		}
		if end < 0 {
			return len(text)
		}
		if at += end + 1; text[at-1] == '\r' && at < len(text) && text[at] == '\n' {
			at++
		}
	}
	for units := int(p.Character); at < len(text) && text[at] != '\n' && text[at] != '\r'; {
		c, size := utf8.DecodeRune(text[at:])
		if units -= e.width(c); units < 0 {
			break
		}
		at += size
	}
	return at
}

func (e *encoding) span(text []byte, r protocol.Range) decode.Range {
	start, end := e.offset(text, r.Start), e.offset(text, r.End)
	return decode.Range{Start: min(start, end), End: max(start, end)}
}

// locator returns a function from ranges of text to the protocol's.
func (e *encoding) locator(text []byte) func(decode.Range) protocol.Range {
	cursor := position.NewCursorCounting(text, func(run []byte) (units int) {
		for _, c := range string(run) {
			units += e.width(c)
		}
		return units
	})
	locate := func(offset int) protocol.Position {
		at := cursor.Seek(offset)
		return protocol.Position{Line: uint32(at.Line - 1), Character: uint32(at.Column - 1)}
	}
	return func(r decode.Range) protocol.Range { return protocol.Range{Start: locate(r.Start), End: locate(r.End)} }
}
