package decode

import (
	"bytes"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// maxLevels is how deep brackets and interpolations of any kind may nest. Each level costs the
// parser about a kilobyte, so the file is read only as far as the opener that passes this.
const maxLevels = 100_000

// measureNesting looks among the nodes of a tree for an opener past maxLevels.
func (d *decoder) measureNesting() {
	if len(d.window) <= maxLevels {
		return
	}
	var ends []int // of the open levels, as indexes
	for i := 1; i < len(d.nodes); i++ {
		parent := i - 1
		if !d.opensParent(i) && d.role(parent) != roleInterpolation {
			continue
		}
		for len(ends) > 0 && ends[len(ends)-1] <= parent {
			ends = ends[:len(ends)-1]
		}
		ends = append(ends, d.after(parent))
		if len(ends) > maxLevels {
			d.tooDeepAt = d.span(i)
			return
		}
	}
}

func (d *decoder) isTooDeep() bool { return d.tooDeepAt != Range{} }

// runUnlessTooDeep is run, or the refusal of a nest past maxLevels.
func (d *decoder) runUnlessTooDeep() *File {
	if d.isTooDeep() {
		return d.refuseNest()
	}
	return d.run()
}

// refuseNest decodes the text up to the opener that is too deep, and no further.
func (d *decoder) refuseNest() *File {
	opener := d.tooDeepAt
	if opener.End < len(d.src) {
		d = d.read(d.src[:opener.End])
	}
	file := d.run()

	// What encloses the opener was judged without its end.
	file.Literals = slices.DeleteFunc(file.Literals, func(l Literal) bool { return l.End >= opener.End })
	file.Diagnostics = slices.DeleteFunc(file.Diagnostics, func(found Diagnostic) bool {
		return found.Code == CodeUnclosedBracket || found.Code == CodeUnclosedInterpolation
	})
	levels := display.Count(maxLevels)
	for i, found := range file.Diagnostics {
		if found.Code == CodeLimit && found.Start == d.skipped.Start && d.skipped.End >= opener.End {
			// It is the same nest, and one refusal of it will do.
			file.Diagnostics[i].Message += fmt.Sprintf("; past %s levels, the rest of the file is not read", levels)
			return file
		}
	}
	message := fmt.Sprintf("brackets nest deeper than the limit of %s, so the rest of the file is not read", levels)
	file.Diagnostics = append(file.Diagnostics, Diagnostic{opener, Error, CodeLimit, message})
	return file
}

// refuseEarly returns the refusal of a nest past maxLevels, if that shows without parsing all of src.
func (s *settings) refuseEarly(src []byte) *File {
	for end := range s.suspectedNests(src) {
		d := s.read(src[:end])
		if !d.isTooDeep() {
			continue
		}
		// The nest may yet be the content of a string that is closed further on.
		refusal := d.refuseNest()
		closesLater := func(found Diagnostic) bool {
			return found.Code == CodeUnclosedString && bytes.IndexByte(src[end:], src[found.End-1]) >= 0
		}
		if !slices.ContainsFunc(refusal.Diagnostics, closesLater) {
			return refusal
		}
	}
	return nil
}

func (s *settings) seemsTooDeep(src []byte) bool {
	for range s.suspectedNests(src) {
		return true
	}
	return false
}

// suspectedNests yields the lengths at which src may have passed maxLevels. Each is at least twice the
// one before, so parsing them all takes linear time.
//
// It guesses high: every opener counts, but no closer that its line shows to be in a string or a comment.
func (s *settings) suspectedNests(src []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		if len(src) <= maxLevels {
			return
		}
		openers := slices.AppendSeq(slices.Clip(s.holeOpeners), maps.Keys(s.brackets))
		if countAll(src, openers) <= maxLevels {
			return
		}
		closers := slices.Collect(maps.Values(s.brackets))
		isMark := firstBytes(openers, closers, s.commentOpeners, []string{"\n", `"`, "'"})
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
				if end := at + len(opener); depth > maxLevels && end >= 2*lastYielded {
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
			case prefixAmong(src[at:], s.commentOpeners) != "":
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
