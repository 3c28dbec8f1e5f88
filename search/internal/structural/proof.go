package structural

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A verdict is what a parse of a rendering has shown.
type verdict struct {
	*rendering
	flaws []flaw // none if the rendering is right
	edges []int  // where each flaw starts and ends, in order

	missing map[*term.Term]bool // the terms that the new text should have had, and has not
}

// A flaw is a range of the new text that is not as it should be.
type flaw struct {
	position.Range
	reason string
}

// prove parses a rendering, and compares that with the tree that it should have.
func prove(r *rendering) (*verdict, error) {
	v := &verdict{rendering: r}
	if len(r.edits) == 0 { // it is the source, whose tree and faults are known
		return v, nil
	}
	after, err := r.source.Language.Parse(r.text, r.source.options...)
	if err != nil {
		return nil, err
	}
	defer after.Release()
	v.missing = map[*term.Term]bool{}
	v.compareDiagnostics(after)
	v.compareTrees(after)
	if v.flaws == nil {
		v.compareComments(after)
		v.review()
	}
	for _, f := range v.flaws {
		v.edges = append(v.edges, f.Start, f.End)
	}
	slices.Sort(v.edges)
	return v, nil
}

// review asks the language about new code that has the right tree.
func (v *verdict) review() {
	if review := v.source.Language.Review; review != nil {
		if t, reason := review(v.root, string(v.text), v.source.Text); t != nil {
			v.flaws = append(v.flaws, flaw{t.Range, reason})
		}
	}
}

func (v *verdict) add(r position.Range, format string, args ...any) {
	v.flaws = append(v.flaws, flaw{r, fmt.Sprintf(format, args...)})
}

// touches reports whether a flaw starts or ends in r, or at one of its ends.
func (v *verdict) touches(r position.Range) bool {
	return sort.SearchInts(v.edges, r.Start) != sort.SearchInts(v.edges, r.End+1)
}

// compareDiagnostics finds those of a code that there is more of than before.
func (v *verdict) compareDiagnostics(after *Source) {
	gained, known := map[literal.Code]int{}, map[string]int{}
	for _, d := range v.source.File().Diagnostics {
		gained[d.Code]--
		known[d.Message]++
	}
	for _, d := range after.File().Diagnostics {
		gained[d.Code]++
		known[d.Message]--
	}
	for _, d := range after.File().Diagnostics {
		if gained[d.Code] > 0 && known[d.Message] < 0 {
			v.add(position.Range(d.Range), "it would bring a new %s: %s", d.Severity, d.Message)
		}
	}
}

func inOrder(root *term.Term) (terms []*term.Term) {
	root.Walk(func(t *term.Term) { terms = append(terms, t) })
	return terms[1:]
}

// compareTrees pairs the terms of the two trees by their ranges and kinds, which is all that a tree is.
func (v *verdict) compareTrees(after *Source) {
	const regrouped = "the new code would not be read as the replacement with its captures"
	wanted, got, inSlot := inOrder(v.root), inOrder(after.Root), map[*term.Term]bool{}
	for _, s := range v.slots {
		inSlot[s.term] = true
	}
	regroups := !v.onlyRenames()
	mayBeMisread := func(t *term.Term) bool { return regroups && (inSlot[t] || t.Original == nil) }
	for len(wanted) > 0 || len(got) > 0 {
		order := len(got) - len(wanted) // which is right if either is empty
		if len(wanted) > 0 && len(got) > 0 {
			order = cmp.Or(wanted[0].Start-got[0].Start, got[0].End-wanted[0].End)
		}
		switch {
		case order > 0:
			v.flaws, got = append(v.flaws, flaw{got[0].Range, regrouped}), got[1:]
		case order < 0 || wanted[0].Kind != got[0].Kind || mayBeMisread(wanted[0]) && isMisread(after, got[0]):
			v.missing[wanted[0]] = true
			v.flaws, wanted = append(v.flaws, flaw{wanted[0].Range, regrouped}), wanted[1:]
		default:
			v.compareValues(wanted[0], after)
			wanted, got = wanted[1:], got[1:]
		}
	}
}

func isMisread(s *Source, t *term.Term) bool {
	return s.Language.IsMisread != nil && s.Language.IsMisread(t, s.Text)
}

func (v *verdict) compareValues(t *term.Term, after *Source) {
	from, isLiteral := v.origins[t]
	if !isLiteral {
		return
	}
	old, hadValue := from.source.ValueAt(from.Range)
	got, hasValue := after.ValueAt(t.Range)
	isSame := got.Equal(old)
	if t.Kind == term.Template { // the code in its holes answers for itself
		isSame = slices.Equal(got.Parts(), old.Parts())
	}
	isInSection := t.Role == flat.Number && !hasValue && after.Slice(t.Range) == old.Source // as the 1 of Enso's +1
	if hadValue && (!hasValue || !isSame) && !isInSection {
		v.add(t.Range, "it would change the value of %s", display.Brief(old.Source))
	}
}

// compareComments checks that each is still there, its indent aside.
func (v *verdict) compareComments(after *Source) {
	wordsOf := func(s *Source, r position.Range) string { return strings.Join(strings.Fields(s.Slice(r)), " ") }
	left := map[string]int{}
	for _, comment := range after.Comments {
		left[wordsOf(after, comment)]++
	}
	for _, comment := range v.source.Comments {
		words := wordsOf(v.source, comment)
		if left[words]--; left[words] < 0 {
			v.add(v.siteBefore(comment.Start).at, "it would lose the comment %s", display.Brief(words))
			return
		}
	}
}

// siteBefore returns the last site that starts before an offset of the source, or else the first.
func (v *verdict) siteBefore(offset int) placedSite {
	nearest := v.written[0]
	for _, s := range v.written {
		if s.Start <= offset && (s.Start > nearest.Start || nearest.Start > offset) {
			nearest = s
		}
	}
	return nearest
}
