package decode

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// check judges a node that is no literal: brackets, comments, stray characters and keywords.
func (d *decoder) check(i int) {
	switch d.role(i) {
	case roleOpener:
		if parent := i - 1; d.startsParent(i) && !d.closed(parent) {
			d.reportUnclosed(parent)
		}
	case roleKeyword:
		if d.keyword != nil {
			d.keyword(d, i)
		}
	case roleInvalid:
		d.reportStray(d.span(i))
	case roleUnclosedComment:
		d.reportUnclosedComment(d.span(i))
	case roleSpecial:
		d.special(d, i)
	case roleError:
		if !d.invalidUTF8 {
			d.report(d.span(i), errorf(CodeSyntax, "this cannot be parsed"))
		}
	default:
	}
}

func (d *decoder) reportUnclosedComment(r Range) {
	opener := Range{r.Start, r.Start + len(prefixAmong(d.src[r.Start:], d.commentOpeners))}
	d.reportOpen(opener, r.End, errorf(CodeUnclosedComment, "this comment is never closed"))
}

// reportOpen reports a string, interpolation or comment that was left open, and so runs up to end.
func (d *decoder) reportOpen(opener Range, end int, f *fault) {
	d.report(opener, f)
	d.swallowed = append(d.swallowed, Range{opener.End, end})
}

func (d *decoder) reportStray(r Range) {
	text := d.slice(r)
	first, size := utf8.DecodeRuneInString(text)
	switch last := len(d.diagnostics) - 1; {
	case first == utf8.RuneError && size <= 1: // reported as not UTF-8
	case d.isCloser(text[:size]):
		// A closer of the wrong kind is one fault with the bracket that it ended.
		if d.unclosedAt < 0 || d.unclosedAt > r.Start || len(bytes.TrimSpace(d.src[d.unclosedAt:r.Start])) > 0 {
			d.reportCloser(r)
		}
		d.unclosedAt = -1
	case last >= 0 && d.diagnostics[last].Code == CodeStrayCharacter && d.diagnostics[last].End == r.Start:
		d.diagnostics[last].End = r.End
	default:
		d.report(r, errorf(CodeStrayCharacter, "%s cannot stand outside a string or a comment", display.Rune(first)))
	}
}

// reportInvalidUTF8 reports the first bad byte of each line.
func (d *decoder) reportInvalidUTF8() {
	for at := 0; d.invalidUTF8 && at < len(d.window); {
		c, size := utf8.DecodeRuneInString(d.window[at:])
		if c == utf8.RuneError && size == 1 {
			badByte := Range{at, at + size}.shifted(d.base)
			d.report(badByte, errorf(CodeInvalidUTF8, "byte 0x%02X is not UTF-8", d.window[at]))
			size = strings.IndexAny(d.window[at:], "\n\r")
			if size < 0 {
				return
			}
		}
		at += size
	}
}
