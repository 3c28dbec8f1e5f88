package lsp

import (
	"bytes"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A draft is a text with a gap at its latest edit. An edit costs its distance from the one before,
// so edits that go through the text in either direction take linear time.
type draft struct {
	ruler
	buffer           []byte
	gapStart, gapEnd int
	at               protocol.Position // of the gap
}

// newDraft returns a copy of text that can grow by room bytes.
func newDraft(r ruler, text []byte, room int) *draft {
	buffer := make([]byte, room+len(text))
	copy(buffer[room:], text)
	return &draft{ruler: r, buffer: buffer, gapEnd: room}
}

func (d *draft) before() []byte { return d.buffer[:d.gapStart] }

func (d *draft) after() []byte { return d.buffer[d.gapEnd:] }

// finish returns the text. The draft is then spent.
func (d *draft) finish() []byte { return append(d.before(), d.after()...) }

// replace puts text in place of span, and returns the bytes that span had.
func (d *draft) replace(span protocol.Range, text string) decode.Range {
	if isBefore(span.End, span.Start) {
		span.Start, span.End = span.End, span.Start
	}
	d.seek(span.Start)
	length, _ := d.advance(d.after(), d.at, span.End)
	r := decode.Range{Start: d.gapStart, End: d.gapStart + length}
	d.gapEnd += length - len(text)
	copy(d.after(), text)
	d.leaveCRLF()
	return r
}

func isBefore(p, q protocol.Position) bool {
	return p.Line < q.Line || p.Line == q.Line && p.Character < q.Character
}

// leaveCRLF takes the gap out of a CRLF that an edit has made around it.
func (d *draft) leaveCRLF() {
	switch {
	case !bytes.HasSuffix(d.before(), []byte("\r")) || !bytes.HasPrefix(d.after(), []byte("\n")):
	case d.ignoresLoneCR:
		d.moveGap(-1)
		d.at.Character--
	default:
		d.moveGap(1)
	}
}

// seek moves the gap to p.
func (d *draft) seek(p protocol.Position) {
	for d.at.Line > p.Line {
		d.goUpOneLine()
	}
	for isBefore(p, d.at) {
		c, size := utf8.DecodeLastRune(d.before())
		d.moveGap(-size)
		d.at.Character -= uint32(d.width(c))
	}
	length, reached := d.advance(d.after(), d.at, p)
	d.moveGap(length)
	d.at = reached
}

// goUpOneLine moves the gap to the start of the line before its own.
func (d *draft) goUpOneLine() {
	text := d.before()
	end := bytes.LastIndexAny(text, d.lineEnds())
	if bytes.HasSuffix(text[:end+1], []byte("\r\n")) {
		end--
	}
	d.moveGap(bytes.LastIndexAny(text[:end], d.lineEnds()) + 1 - d.gapStart)
	d.at = protocol.Position{Line: d.at.Line - 1}
}

func (d *draft) moveGap(by int) {
	if by > 0 {
		copy(d.buffer[d.gapStart:], d.after()[:by])
	} else {
		copy(d.buffer[d.gapEnd+by:], d.before()[d.gapStart+by:])
	}
	d.gapStart += by
	d.gapEnd += by
}
