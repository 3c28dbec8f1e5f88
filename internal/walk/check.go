package walk

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// check judges a node that is no literal: brackets, comments, stray characters and keywords.
func (d *Decoder) check(i int) {
	switch d.Role(i) {
	case flat.Opener:
		if parent := i - 1; d.StartsParent(i) && !d.Closed(parent) {
			d.reportUnclosed(parent)
		}
	case flat.Keyword:
		if d.Keyword != nil {
			d.Keyword(d, i)
		}
	case flat.Invalid:
		d.ReportStray(d.Span(i))
	case flat.UnclosedComment:
		d.ReportUnclosedComment(d.Span(i))
	case flat.Special:
		d.Special(d, i)
	case flat.Error:
		if !d.InvalidUTF8 {
			d.Report(d.Span(i), fault.Errorf(fault.Syntax, "this cannot be parsed"))
		}
	default:
	}
}

// ReportUnclosedComment reports the comment at r, which has no end.
func (d *Decoder) ReportUnclosedComment(r position.Range) {
	opener := position.Range{Start: r.Start, End: r.Start + len(prefixAmong(d.Src[r.Start:], d.CommentOpeners))}
	d.ReportOpen(opener, r.End, fault.Errorf(fault.UnclosedComment, "this comment is never closed"))
}

// ReportOpen reports a string, interpolation or comment that was left open, and so runs up to end.
func (d *Decoder) ReportOpen(opener position.Range, end int, f *fault.Fault) {
	d.Report(opener, f)
	d.swallowed = append(d.swallowed, position.Range{Start: opener.End, End: end})
}

// ReportStray reports r, which is a closer with no opener or starts no token.
func (d *Decoder) ReportStray(r position.Range) {
	text := d.Slice(r)
	first, size := utf8.DecodeRuneInString(text)
	switch last := len(d.diagnostics) - 1; {
	case first == utf8.RuneError && size <= 1: // reported as not UTF-8
	case d.IsCloser(text[:size]):
		// A closer of the wrong kind is one fault with the bracket that it ended.
		if d.unclosedAt < 0 || d.unclosedAt > r.Start || len(bytes.TrimSpace(d.Src[d.unclosedAt:r.Start])) > 0 {
			d.reportCloser(r)
		}
		d.unclosedAt = -1
	case last >= 0 && d.diagnostics[last].Code == fault.StrayCharacter && d.diagnostics[last].End == r.Start:
		d.diagnostics[last].End = r.End
	default:
		const message = "%s cannot stand outside a string or a comment"
		d.Report(r, fault.Errorf(fault.StrayCharacter, message, display.Rune(first)))
	}
}

// reportInvalidUTF8 reports the first bad byte of each line.
func (d *Decoder) reportInvalidUTF8() {
	for at := 0; d.InvalidUTF8 && at < len(d.Window); {
		c, size := utf8.DecodeRuneInString(d.Window[at:])
		if c == utf8.RuneError && size == 1 {
			badByte := position.Range{Start: at, End: at + size}.Shifted(d.Base)
			d.Report(badByte, fault.Errorf(fault.InvalidUTF8, "byte 0x%02X is not UTF-8", d.Window[at]))
			size = strings.IndexAny(d.Window[at:], "\n\r")
			if size < 0 {
				return
			}
		}
		at += size
	}
}
