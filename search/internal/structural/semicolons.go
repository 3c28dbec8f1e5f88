package structural

import (
	"slices"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file gives each statement of a rendering the semicolon that it needs, and no other.
// A semicolon is no part of a match or a capture, so the statement before it may have changed or gone.

// A slip is a gap among statements that has more or fewer semicolons than it needs.
type slip struct {
	after      *term.Term     // the token before the gap
	has, need  int            // how many semicolons
	at         position.Range // from that token to the last semicolon
	hasComment bool
}

// A slipKey is the same for a slip of the source and for that slip in the new text.
type slipKey struct {
	after, has, need int
	hasComment       bool
}

func (s slip) key() slipKey { return slipKey{s.after.Index, s.has, s.need, s.hasComment} }

// mend returns the edit that puts s right.
func (s slip) mend() Edit { return Edit{s.at, strings.Repeat(";", s.need)} }

// holdsStatements reports whether t is a list of statements, in a language that ends those with semicolons.
func (l Language) holdsStatements(t *term.Term) bool {
	return l.NeedsSemicolon != nil && (t.Parent == nil || t.Kind == "block" && l.HoldsStatements(t))
}

// endsStatementAt reports whether a semicolon comes next. No comment is put before one, as a language may refuse that.
func (l Language) endsStatementAt(src string, offset int) bool {
	return l.NeedsSemicolon != nil && strings.HasPrefix(strings.TrimLeft(src[offset:], " \t"), ";")
}

// slipsIn returns the slips of a tree in order.
func (l Language) slipsIn(root *term.Term, src string) (slips []slip) {
	if l.NeedsSemicolon == nil {
		return nil
	}
	root.Walk(func(list *term.Term) {
		if !l.holdsStatements(list) {
			return
		}
		for i, t := range list.Children {
			var next *term.Term
			gap := position.Range{Start: t.End, End: len(src)}
			if i+1 < len(list.Children) {
				next = list.Children[i+1]
				gap.End = next.Start
			} else if list != root {
				return // t is the closing brace
			}
			s := slip{after: t.LastToken()}
			if isOpener := list != root && i == 0; !isOpener && l.NeedsSemicolon(t, next, src) {
				s.need = 1
			}
			if s.findSemicolons(src, gap) && s.has != s.need {
				slips = append(slips, s)
			}
		}
	})
	slices.SortFunc(slips, func(a, b slip) int { return a.at.Start - b.at.Start })
	return slips
}

// findSemicolons counts those that a gap starts with. It fails if the only one comes after a comment and may be code.
func (s *slip) findSemicolons(src string, gap position.Range) bool {
	const blanks = " \t\r\n"
	text := src[gap.Start:gap.End]
	rest := strings.TrimLeft(text, blanks+";")
	semicolons := strings.TrimRight(text[:len(text)-len(rest)], blanks)
	s.hasComment = rest != ""
	s.has = strings.Count(semicolons, ";")
	s.at = position.Range{Start: gap.Start, End: gap.Start + len(semicolons)}
	isOneLineComment := strings.HasPrefix(rest, "//") && !strings.Contains(strings.TrimRight(rest, blanks), "\n")
	return s.has > 0 || isOneLineComment || !strings.Contains(rest, ";")
}

// slipsOfSource returns the slips that a rewrite leaves as they are.
func slipsOfSource(source *Source) map[slipKey]bool {
	keys := map[slipKey]bool{}
	for _, s := range source.Language.slipsIn(source.Root, source.Text) {
		keys[s.key()] = true
	}
	return keys
}

// mendSemicolons puts right each slip that is not among old.
func (r *rendering) mendSemicolons(old map[slipKey]bool) {
	if len(r.edits) == 0 {
		return
	}
	var mends []Edit
	for _, s := range r.source.Language.slipsIn(r.root, string(r.text)) {
		if !old[s.key()] {
			mends = append(mends, s.mend())
		}
	}
	if len(mends) > 0 {
		r.amend(mends)
	}
}

// amend makes edits, which are in order, in the gaps of the new text. It moves all that points into that text.
func (r *rendering) amend(mends []Edit) {
	var text []byte
	growth, done := []int{0}, 0 // growth has how far the text after each number of mends moves
	for _, m := range mends {
		text, done = append(append(text, r.text[done:m.Start]...), m.Text...), m.End
		growth = append(growth, len(text)-done)
	}
	text = append(text, r.text[done:]...)
	move := func(at *position.Range) {
		at.Start += growth[sort.Search(len(mends), func(i int) bool { return mends[i].End > at.Start })]
		at.End += growth[sort.Search(len(mends), func(i int) bool { return mends[i].Start >= at.End })]
	}
	r.root.Walk(func(t *term.Term) { move(&t.Range) })
	for i := range r.written {
		move(&r.written[i].at)
	}
	r.text, r.edits = text, compose(r.edits, mends, text)
}

// compose returns the edits that do what first and then second do, which is to give result.
func compose(first, second []Edit, result []byte) (both []Edit) {
	growthOf := func(e Edit) int { return len(e.Text) - (e.End - e.Start) }
	var firstGrowth, secondGrowth int
	// Offsets are in the text between the two steps.
	startOfNext := func() (start int, isOfFirst bool) {
		if len(second) == 0 || len(first) > 0 && first[0].Start+firstGrowth <= second[0].Start {
			return first[0].Start + firstGrowth, true
		}
		return second[0].Start, false
	}
	for len(first)+len(second) > 0 {
		end, _ := startOfNext()
		oldStart, newStart := end-firstGrowth, end+secondGrowth
		for len(first)+len(second) > 0 {
			start, isOfFirst := startOfNext()
			if start > end {
				break
			}
			if isOfFirst {
				end = max(end, start+len(first[0].Text))
				firstGrowth, first = firstGrowth+growthOf(first[0]), first[1:]
			} else {
				end = max(end, second[0].End)
				secondGrowth, second = secondGrowth+growthOf(second[0]), second[1:]
			}
		}
		old := position.Range{Start: oldStart, End: end - firstGrowth}
		both = append(both, Edit{old, string(result[newStart : end+secondGrowth])})
	}
	return both
}
