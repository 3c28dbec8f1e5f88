package lsp

import (
	"bytes"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// offsetOf returns the byte offset of p. Only the first call after an edit reads more than the line of p.
func (doc *document) offsetOf(p protocol.Position) int {
	src := doc.Source()
	if doc.cache.lineStarts == nil {
		doc.cache.lineStarts = doc.ruler.lineStarts(src)
	}
	if int(p.Line) >= len(doc.cache.lineStarts) {
		return len(src)
	}
	start := doc.cache.lineStarts[p.Line]
	length, _ := doc.ruler.advance(src[start:], protocol.Position{Line: p.Line}, p)
	return start + length
}

func (r ruler) lineStarts(text []byte) []int {
	starts := []int{0}
	for offset := 0; ; {
		length := bytes.IndexAny(text[offset:], r.lineEnds())
		if length < 0 {
			return starts
		}
		offset += length
		offset += r.lineEndLength(text[offset:])
		starts = append(starts, offset)
	}
}

// lineBefore returns the part of the line of offset that comes before it.
func lineBefore(text []byte, offset int) []byte {
	return text[bytes.LastIndexAny(text[:offset], "\r\n")+1 : offset]
}

// lineFrom returns the rest of the line of offset.
func lineFrom(text []byte, offset int) []byte {
	if length := bytes.IndexAny(text[offset:], "\r\n"); length >= 0 {
		return text[offset : offset+length]
	}
	return text[offset:]
}

func startsLine(text []byte, offset int) bool {
	return len(bytes.Trim(lineBefore(text, offset), " \t\uFEFF")) == 0
}
