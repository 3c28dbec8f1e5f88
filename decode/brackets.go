package decode

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// This file reports the brackets that are left open, each fault once.

func (d *decoder) reportUnclosed(i int) {
	d.reportOpener(d.span(firstChild(i)))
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
	isComment := d.role(last) == roleComment || d.role(last) == roleUnclosedComment
	if isComment && d.nodes[last].End == d.nodes[i].End {
		return d.span(last).Start
	}
	return d.span(i).End
}

// reportOpener reports the opener at r as never closed.
func (d *decoder) reportOpener(r Range) {
	opener := d.slice(r)
	cause := "is never closed"
	if slices.Contains(d.oneLineBrackets, opener) {
		cause = "is not closed on its line, and cannot span lines"
	}
	d.report(r, errorf(CodeUnclosedBracket, "this %s %s; end it with %s", opener, cause, d.brackets[opener]))
}

// reportCloser reports the closer at r as closing nothing.
func (d *decoder) reportCloser(r Range) {
	closer := d.slice(r)
	where := ""
	if slices.ContainsFunc(d.oneLineBrackets, func(opener string) bool { return d.brackets[opener] == closer }) {
		where = " on its line"
	}
	d.report(r, errorf(CodeUnopenedBracket, "this %s closes nothing%s", closer, where))
}

// dropEchoes removes, from the sorted diagnostics, each bracket that is only
// unclosed because an open string or comment has swallowed its closer.
func (d *decoder) dropEchoes() {
	slices.SortFunc(d.swallowed, func(a, b Range) int { return cmp.Compare(a.Start, b.Start) })
	waiting, next, done := map[string][]int{}, 0, 0
	for _, r := range d.swallowed {
		for ; next < len(d.diagnostics) && d.diagnostics[next].Start < r.Start; next++ {
			if open := d.diagnostics[next]; open.Code == CodeUnclosedBracket {
				closer := d.brackets[d.slice(open.Range)]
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
