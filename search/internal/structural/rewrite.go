package structural

import (
	"errors"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A Refusal says which match cannot be replaced, and why.
type Refusal struct {
	position.Range
	Reason string
}

func (r *Refusal) Error() string { return r.Reason }

// The limits of one rewrite. Each grows with the source, so that the time stays linear.
const (
	baseGrowth    = 16 << 20
	growthPerByte = 16

	baseParsedBytes = 32 << 20
	parsedPerByte   = 32
)

// A job is the rewriting of one source. It renders and parses the new text until that is right.
type job struct {
	*Rewriter
	source    *Source
	sites     map[*term.Term]*site
	erased    []position.Range
	oldSlips  map[slipKey]bool
	first     position.Range // of the first match
	bytesLeft int            // to parse

	bySpellings map[string]*Rewriter // what rewriterFor has returned
}

// Rewrite returns the edits, in order, that replace the matches. With them the source parses to the old tree with
// the replacement in place of each match, and keeps its values and comments with no new fault.
// Otherwise the error is a [*Refusal], or that of a limit.
func (r *Rewriter) Rewrite(source *Source, matches []Match) ([]Edit, error) {
	if len(matches) == 0 {
		return nil, nil
	}
	j := r.newJob(source, matches)
	v, err := j.try()
	for err == nil && v.flaws != nil {
		if !v.bracketMissingSlots() && !v.bracketFlawedSlots() && !v.changeLayouts() {
			return nil, v.refusal()
		}
		v, err = j.try()
	}
	if err != nil {
		return nil, err
	}
	return j.dropSpareBrackets(v)
}

func (r *Rewriter) newJob(source *Source, matches []Match) *job {
	j := &job{
		Rewriter:  r,
		source:    source,
		sites:     map[*term.Term]*site{},
		oldSlips:  slipsOfSource(source),
		first:     matches[0].Range,
		bytesLeft: baseParsedBytes + parsedPerByte*len(source.Text),

		bySpellings: map[string]*Rewriter{},
	}
	for _, m := range matches {
		s := &site{Match: m, ranges: m.ranges(), rewriter: j.rewriterFor(m)}
		j.sites[m.Term] = s
		isInErased := len(j.erased) > 0 && m.Start < j.erased[len(j.erased)-1].End
		if len(r.replacement.roots) == 0 && !isInErased {
			j.erased = append(j.erased, s.erased(source))
		}
	}
	return j
}

// try renders the source with the brackets and layouts that its sites now have, and proves that.
func (j *job) try() (*verdict, error) {
	r := &rendering{
		output:    output{source: j.source, lineEnd: position.LineEndOf([]byte(j.source.Text)), erased: j.erased},
		Rewriter:  j.Rewriter,
		sites:     j.sites,
		mostBytes: baseGrowth + growthPerByte*len(j.source.Text),
		origins:   map[*term.Term]origin{},
	}
	r.renderAll()
	j.bytesLeft -= len(r.text)
	switch {
	case r.isTooLong():
		const message = "the new text is over the limit of %s and %d times the file"
		return nil, limitAt(j.first, message, display.Size(baseGrowth), growthPerByte)
	case j.bytesLeft < 0:
		const message = "finding the brackets takes over the limit of parsing %s and %d times the file"
		return nil, limitAt(j.first, message, display.Size(baseParsedBytes), parsedPerByte)
	}
	r.mendSemicolons(j.oldSlips)
	v, err := prove(r)
	var limit literal.Diagnostic
	if errors.As(err, &limit) { // its place is in the new text
		return nil, limitAt(j.first, "after this rewrite, %s", limit.Message)
	}
	return v, err
}

// refusal blames the first flaw on the innermost site that it touches, or else on the last before it.
func (v *verdict) refusal() *Refusal {
	first := v.flaws[0]
	blamed := v.written[0]
	for _, s := range v.written {
		if s.at.Start <= first.End {
			blamed = s
		}
		if s.at.Start <= first.End && first.Start <= s.at.End && v.touches(s.at) {
			break
		}
	}
	return &Refusal{blamed.Range, first.reason}
}
