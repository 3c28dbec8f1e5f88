package decode

import (
	"bytes"
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "⟨": "⟩"}

// check judges a node that is no literal: brackets, comments, stray characters and keywords.
func (d *decoder) check(i int) {
	switch d.role(i) {
	case roleOpener:
		if parent := i - 1; parent >= 0 && d.nodes[parent].Start == d.nodes[i].Start && !d.closed(parent) {
			d.reportUnclosed(parent)
		}
	case roleKeyword:
		d.checkBoundWord(i)
	case roleInvalid:
		d.reportStray(d.span(i))
	case roleUnclosedComment:
		d.reportUnclosedComment(d.span(i))
	case roleLatex:
		if !d.closed(i) {
			d.reportOpen(d.span(i+1), d.span(i).End, errorf(CodeUnclosedString, "this LaTeX island is never closed; end it with $"))
		}
	case roleError:
		if !d.invalidUTF8 {
			d.report(d.span(i), errorf(CodeSyntax, "this cannot be parsed"))
		}
	default:
	}
}

func (d *decoder) reportUnclosed(i int) {
	d.report(d.span(i+1), unclosedBracket(d.source(i+1)))
	d.unclosedAt = d.codeEnd(i)
	if d.unclosedEnds == nil {
		d.unclosedEnds = map[int]int{}
	}
	d.unclosedEnds[d.span(i).Start] = d.unclosedAt
}

// codeEnd returns where node i ends, or where its last comment starts if it ends on one.
func (d *decoder) codeEnd(i int) int {
	// The nodes after the last token are empty, and in a deep nest there are many.
	last := sort.Search(d.after(i), func(k int) bool { return d.nodes[k].Start >= d.nodes[i].End }) - 1
	if role := d.role(last); (role == roleComment || role == roleUnclosedComment) && d.nodes[last].End == d.nodes[i].End {
		return d.span(last).Start
	}
	return d.span(i).End
}

func unclosedBracket(opener string) *fault {
	return errorf(CodeUnclosedBracket, "this %s is never closed; end it with %s", opener, closers[opener])
}

func (d *decoder) reportUnclosedComment(r Range) {
	opener := Range{r.Start, r.Start + len("/*")}
	if d.src[r.Start] == '`' {
		opener.End--
	}
	d.reportOpen(opener, r.End, errorf(CodeUnclosedComment, "this comment is never closed"))
}

// reportOpen reports a string, interpolation or comment that was left open, and so runs up to end.
func (d *decoder) reportOpen(opener Range, end int, f *fault) {
	d.report(opener, f)
	d.swallowed = append(d.swallowed, Range{opener.End, end})
}

// dropEchoes removes, from the sorted diagnostics, each bracket that is only
// unclosed because an open string or comment has swallowed its closer.
func (d *decoder) dropEchoes() {
	slices.SortFunc(d.swallowed, func(a, b Range) int { return cmp.Compare(a.Start, b.Start) })
	waiting, next, done := map[string][]int{}, 0, 0
	for _, r := range d.swallowed {
		for ; next < len(d.diagnostics) && d.diagnostics[next].Start < r.Start; next++ {
			if open := d.diagnostics[next]; open.Code == CodeUnclosedBracket {
				closer := closers[d.slice(open.Range)]
				waiting[closer] = append(waiting[closer], next)
			}
		}
		r.Start, done = min(max(r.Start, done), r.End), max(done, r.End)
		for closer, open := range waiting {
			for len(open) > 0 && d.endsBefore(d.diagnostics[open[len(open)-1]].Start, r.Start) {
				open = open[:len(open)-1]
			}
			kept := max(0, len(open)-strings.Count(d.slice(r), closer))
			for _, echo := range open[kept:] {
				if !d.endsBefore(d.diagnostics[echo].Start, r.Start) {
					d.diagnostics[echo].Code = ""
				}
			}
			waiting[closer] = open[:kept]
		}
	}
	d.diagnostics = slices.DeleteFunc(d.diagnostics, func(d Diagnostic) bool { return d.Code == "" })
}

// endsBefore reports whether the unclosed bracket at opener is known to end before offset.
func (d *decoder) endsBefore(opener, offset int) bool {
	end, known := d.unclosedEnds[opener]
	return known && end < offset
}

func (d *decoder) reportStray(r Range) {
	text := d.slice(r)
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
