package decode

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "⟨": "⟩"}

// check judges a node that is no literal: brackets, comments, stray characters and bindings.
func (d *decoder) check(i int) {
	switch d.role(i) {
	case roleOpener:
		if parent := i - 1; parent >= 0 && d.nodes[parent].Start == d.nodes[i].Start && !d.closed(parent) {
			d.reportUnclosed(parent)
		}
	case roleBinding:
		d.checkBoundName(i)
	case roleInvalid:
		d.reportStray(i)
	case roleUnclosedComment:
		opener := Range{0, len("/*")}
		if d.source(i)[0] == '`' {
			opener.End = 1
		}
		d.report(opener.shifted(d.span(i).Start), errorf(CodeUnclosedComment, "this comment is never closed"))
	case roleLatex:
		if !d.closed(i) {
			d.report(d.span(i+1), errorf(CodeUnclosedString, "this LaTeX island is never closed; end it with $"))
		}
	case roleError:
		if !d.invalidUTF8 {
			d.report(d.span(i), errorf(CodeSyntax, "this cannot be parsed"))
		}
	default:
	}
}

func (d *decoder) reportUnclosed(i int) {
	opener := d.source(i + 1)
	d.report(d.span(i+1), errorf(CodeUnclosedBracket, "this %s is never closed; end it with %s", opener, closers[opener]))
	d.unclosedAt = d.span(i).End
}

func (d *decoder) reportStray(i int) {
	r, text := d.span(i), d.source(i)
	first, size := utf8.DecodeRuneInString(text)
	switch last := len(d.diagnostics) - 1; {
	case first == utf8.RuneError && size <= 1: // reported as not UTF-8
	case strings.ContainsRune(")]}⟩", first):
		// A closer of the wrong kind is one fault with the bracket that it ended.
		if d.unclosedAt < 0 || d.unclosedAt > r.Start || len(bytes.TrimSpace(d.src[d.unclosedAt:r.Start])) > 0 {
			d.report(r, errorf(CodeUnopenedBracket, "this %s closes nothing", text))
		}
		d.unclosedAt = -1
	case last >= 0 && d.diagnostics[last].Code == CodeStrayCharacter && d.diagnostics[last].End == r.Start:
		d.diagnostics[last].End = r.End
	default:
		d.report(r, errorf(CodeStrayCharacter, "%s cannot stand outside a string or a comment", display.Rune(first)))
	}
}

// checkBoundName reports a binding such as `new = 1` or `new(x) = 1`.
func (d *decoder) checkBoundName(i int) {
	if d.reserved == nil {
		return
	}
	name := i + 1
	if d.role(name) == roleCall {
		name++
	}
	if role := d.role(name); (role == roleIdentifier || role == roleKeyword) && d.reserved[d.source(name)] {
		word := d.source(name)
		d.report(d.span(name), errorf(CodeReservedWord, "%s is a reserved word; write `%[1]s` to use it as a name", word))
	}
}

// reportInvalidUTF8 reports the first bad byte of each line.
func (d *decoder) reportInvalidUTF8() {
	for at := 0; d.invalidUTF8 && at < len(d.window); {
		c, size := utf8.DecodeRuneInString(d.window[at:])
		if c == utf8.RuneError && size == 1 {
			d.report(Range{at, at + 1}.shifted(d.base), errorf(CodeInvalidUTF8, "byte 0x%02X is not UTF-8", d.window[at]))
			if size = strings.IndexAny(d.window[at:], "\n\r"); size < 0 {
				return
			}
		}
		at += size
	}
}
