package walk

import (
	"bytes"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// MaxLevels is how deep brackets and interpolations of any kind may nest. Each level costs the
// parser about a kilobyte, so the file is read only as far as the opener that passes this.
const MaxLevels = 100_000

// MeasureNesting looks among the nodes of a tree for an opener past MaxLevels.
func (d *Decoder) MeasureNesting() {
	if len(d.Window) <= MaxLevels {
		return
	}
	var ends []int // of the open levels, as indexes
	for i := 1; i < len(d.Nodes); i++ {
		parent := i - 1
		if !d.OpensParent(i) && d.Role(parent) != flat.Interpolation {
			continue
		}
		for len(ends) > 0 && ends[len(ends)-1] <= parent {
			ends = ends[:len(ends)-1]
		}
		ends = append(ends, d.After(parent))
		if len(ends) > MaxLevels {
			d.TooDeepAt = d.Span(i)
			return
		}
	}
}

// IsTooDeep reports whether brackets nest past MaxLevels.
func (d *Decoder) IsTooDeep() bool { return d.TooDeepAt != position.Range{} }

// Run decodes the nodes, or refuses a nest past MaxLevels. The decoder is then spent.
func (d *Decoder) Run() *File {
	if d.IsTooDeep() {
		return d.refuseNest()
	}
	return d.run()
}

// refuseNest decodes the text up to the opener that is too deep, and no further.
func (d *Decoder) refuseNest() *File {
	opener := d.TooDeepAt
	if opener.End < len(d.Src) {
		d = d.Read(d.Src[:opener.End])
	}
	file := d.run()

	// What encloses the opener was judged without its end.
	file.Literals = slices.DeleteFunc(file.Literals, func(l value.Literal) bool { return l.End >= opener.End })
	file.Diagnostics = slices.DeleteFunc(file.Diagnostics, func(found fault.Diagnostic) bool {
		return found.Code == fault.UnclosedBracket || found.Code == fault.UnclosedInterpolation
	})
	levels := display.Count(MaxLevels)
	for i, found := range file.Diagnostics {
		if found.Code == fault.Limit && found.Start == d.skipped.Start && d.skipped.End >= opener.End {
			// It is the same nest, and one refusal of it will do.
			file.Diagnostics[i].Message += fmt.Sprintf("; past %s levels, the rest of the file is not read", levels)
			return file
		}
	}
	const message = "brackets nest deeper than the limit of %s, so the rest of the file is not read"
	file.Diagnostics = append(file.Diagnostics, fault.Errorf(fault.Limit, message, levels).At(opener))
	return file
}

// RefuseEarly returns the refusal of a nest past MaxLevels, if that shows without parsing all of src.
func (s *Settings) RefuseEarly(src []byte) *File {
	for end := range s.suspectedNests(src) {
		d := s.Read(src[:end])
		if !d.IsTooDeep() {
			continue
		}
		// The nest may yet be the content of a string that is closed further on.
		refusal := d.refuseNest()
		closesLater := func(found fault.Diagnostic) bool {
			return found.Code == fault.UnclosedString && bytes.IndexByte(src[end:], src[found.End-1]) >= 0
		}
		if !slices.ContainsFunc(refusal.Diagnostics, closesLater) {
			return refusal
		}
	}
	return nil
}

// SeemsTooDeep reports whether src may have a nest past MaxLevels, without parsing it.
func (s *Settings) SeemsTooDeep(src []byte) bool {
	for range s.suspectedNests(src) {
		return true
	}
	return false
}

// suspectedNests yields the lengths at which src may have passed MaxLevels. Each is at least twice the
// one before, so parsing them all takes linear time.
//
// It guesses high: every opener counts, but no closer that its line shows to be in a string or a comment.
func (s *Settings) suspectedNests(src []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		if len(src) <= MaxLevels {
			return
		}
		openers := slices.AppendSeq(slices.Clip(s.HoleOpeners), maps.Keys(s.Brackets))
		if countAll(src, openers) <= MaxLevels {
			return
		}
		closers := slices.Collect(maps.Values(s.Brackets))
		isMark := firstBytes(openers, closers, s.CommentOpeners, []string{"\n", `"`, "'"})
		depth, lastYielded := 0, 0
		var quote byte // that is open on this line
		inComment := false
		for at, c := range src {
			if !isMark[c] {
				continue
			}
			switch opener := prefixAmong(src[at:], openers); {
			case opener != "":
				depth++
				if end := at + len(opener); depth > MaxLevels && end >= 2*lastYielded {
					if !yield(end) {
						return
					}
					lastYielded = end
				}
			case c == '\n':
				quote, inComment = 0, false
			case c == quote:
				quote = 0
			case quote != 0 || inComment:
			case c == '"' || c == '\'':
				quote = c
			case prefixAmong(src[at:], closers) != "":
				depth = max(0, depth-1)
			case prefixAmong(src[at:], s.CommentOpeners) != "":
				inComment = true
			}
		}
	}
}

func countAll(src []byte, tokens []string) (count int) {
	for _, token := range tokens {
		count += bytes.Count(src, []byte(token))
	}
	return count
}

// firstBytes returns the set of the bytes that start a token.
func firstBytes(tokens ...[]string) (set [256]bool) {
	for _, token := range slices.Concat(tokens...) {
		set[token[0]] = true
	}
	return set
}

// prefixAmong returns the first of tokens that text starts with, or "".
func prefixAmong(text []byte, tokens []string) string {
	for _, token := range tokens {
		if len(text) >= len(token) && string(text[:len(token)]) == token {
			return token
		}
	}
	return ""
}
