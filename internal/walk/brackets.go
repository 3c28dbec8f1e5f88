package walk

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file reports the brackets that are left open, each fault once.

func (d *Decoder) reportUnclosed(i int) {
	d.ReportOpener(d.Span(flat.FirstChild(i)), d.codeEnd(i))
}

// codeEnd returns where node i ends, or where its last comment starts if it ends on one.
func (d *Decoder) codeEnd(i int) int {
	// The nodes after the last token are empty, and in a deep nest there are many.
	last := sort.Search(d.After(i), func(k int) bool { return d.Nodes[k].Start >= d.Nodes[i].End }) - 1
	isComment := d.Role(last) == flat.Comment || d.Role(last) == flat.UnclosedComment
	if isComment && d.Nodes[last].End == d.Nodes[i].End {
		return d.Span(last).Start
	}
	return d.Span(i).End
}

// ReportOpener reports the opener at r as never closed. The code that it has taken runs up to end.
func (d *Decoder) ReportOpener(r position.Range, end int) {
	if d.unclosedEnds == nil {
		d.unclosedEnds = map[int]int{}
	}
	d.unclosedEnds[r.Start], d.unclosedAt = end, end

	opener := d.Slice(r)
	cause := "is never closed"
	if slices.Contains(d.OneLineBrackets, opener) {
		cause = "is not closed on its line, and cannot span lines"
	}
	d.Report(r, fault.Errorf(fault.UnclosedBracket, "this %s %s; end it with %s", opener, cause, d.Brackets[opener]))
}

// reportCloser reports the closer at r as closing nothing.
func (d *Decoder) reportCloser(r position.Range) {
	closer := d.Slice(r)
	where := ""
	if slices.ContainsFunc(d.OneLineBrackets, func(opener string) bool { return d.Brackets[opener] == closer }) {
		where = " on its line"
	}
	d.Report(r, fault.Errorf(fault.UnopenedBracket, "this %s closes nothing%s", closer, where))
}

// dropEchoes removes, from the sorted diagnostics, each bracket that is only
// unclosed because an open string or comment has swallowed its closer.
func (d *Decoder) dropEchoes() {
	slices.SortFunc(d.swallowed, func(a, b position.Range) int { return cmp.Compare(a.Start, b.Start) })
	waiting, next, done := map[string][]int{}, 0, 0
	for _, r := range d.swallowed {
		for ; next < len(d.diagnostics) && d.diagnostics[next].Start < r.Start; next++ {
			if open := d.diagnostics[next]; open.Code == fault.UnclosedBracket {
				closer := d.Brackets[d.Slice(open.Range)]
				waiting[closer] = append(waiting[closer], next)
			}
		}
		r.Start, done = min(max(r.Start, done), r.End), max(done, r.End)
		for closer, open := range waiting {
			for len(open) > 0 && d.endsBefore(d.diagnostics[open[len(open)-1]].Start, r.Start) {
				open = open[:len(open)-1]
			}
			kept := max(0, len(open)-strings.Count(d.Slice(r), closer))
			for _, echo := range open[kept:] {
				if !d.endsBefore(d.diagnostics[echo].Start, r.Start) {
					d.diagnostics[echo].Code = ""
				}
			}
			waiting[closer] = open[:kept]
		}
	}
	d.diagnostics = slices.DeleteFunc(d.diagnostics, func(d fault.Diagnostic) bool { return d.Code == "" })
}

// endsBefore reports whether the unclosed bracket at opener ends before offset.
func (d *Decoder) endsBefore(opener, offset int) bool { return d.unclosedEnds[opener] < offset }
