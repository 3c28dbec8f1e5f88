package structural

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A site is a match that is to be replaced, with what has been learnt of how to write it.
type site struct {
	Match
	rewriter  *Rewriter
	ranges    []position.Range // what each token of the pattern has matched; empty for a run of nothing
	layout    layout
	bracketed map[slot]bool
}

// A layout says how much of the source's own spacing a site keeps. Each is tried when the one before has failed.
type layout int

const (
	ownLayout         layout = iota // all that the pattern and the replacement have in common
	replacementLayout               // only that inside the captures
	noReindent                      // the same, and their lines keep their indents
)

// A slot is a place in a replacement that may need brackets: a term of a capture, or all of it.
type slot struct{ token, term int }

var wholeSlot = slot{token: -1}

// gapBefore returns the source between what token i of the pattern has matched and what the one before it has.
func (s *site) gapBefore(i int) position.Range {
	return position.Range{Start: s.ranges[i-1].End, End: s.ranges[i].Start}
}

// lostComments returns the comments of s that lie in no gap and no capture that r copies.
func (s *site) lostComments(r *Rewriter, source *Source) (lost []position.Range) {
	for i := range s.ranges {
		if i > 0 && (s.layout != ownLayout || !slices.Contains(r.gapFrom, i)) {
			lost = append(lost, source.commentsIn(s.gapBefore(i))...)
		}
		if !slices.Contains(r.textFrom, i) {
			lost = append(lost, source.commentsIn(s.ranges[i])...)
		}
	}
	return lost
}

// erased returns what goes when s is replaced by nothing: it, the separator after it, and its line if that is all.
func (s *site) erased(source *Source) position.Range {
	const blanks = " \t"
	rest := strings.TrimLeft(source.Text[s.End:], blanks)
	for _, separator := range source.Language.Separators {
		if after, found := strings.CutPrefix(rest, separator); found {
			rest = strings.TrimLeft(after, blanks)
			break
		}
	}
	before := strings.TrimRight(source.Text[:s.Start], blanks)
	after, endsLine := strings.CutPrefix(strings.TrimPrefix(rest, "\r"), "\n")
	if endsLine && (before == "" || strings.HasSuffix(before, "\n")) {
		return position.Range{Start: len(before), End: len(source.Text) - len(after)}
	}
	return position.Range{Start: s.Start, End: len(source.Text) - len(rest)}
}
