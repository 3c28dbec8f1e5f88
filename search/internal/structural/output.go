package structural

import (
	"bytes"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// An Edit puts Text in place of a range of the source.
type Edit struct {
	position.Range
	Text string
}

// An output is the new text of a source while it is being written.
type output struct {
	source  *Source
	lineEnd string
	erased  []position.Range // what is never copied, in order

	text     []byte
	copiedTo int      // the offset in the source that text ends with, or -1
	indents  reindent // for the lines that are copied
	comments []string // those that have lost their place, and wait for the next line end

	isInSite            bool
	edits               []Edit
	sourceDone, ownDone int // up to where edits accounts for the source and for text
}

// A reindent gives the lines that start with one indent another.
type reindent struct{ from, to string }

func (r reindent) apply(text string) string {
	if r.from == r.to || !strings.Contains(text, "\n") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := 1; i < len(lines); i++ {
		isEmpty := i < len(lines)-1 && strings.TrimSpace(lines[i]) == ""
		if rest, found := strings.CutPrefix(lines[i], r.from); found && !isEmpty {
			lines[i] = r.to + rest
		}
	}
	return strings.Join(lines, "\n")
}

// indentOfLastLine returns the blanks that start the line that text ends in.
func indentOfLastLine[T string | []byte](text T) string {
	start := len(text)
	for start > 0 && text[start-1] != '\n' {
		start--
	}
	end := start
	for end < len(text) && (text[end] == ' ' || text[end] == '\t') {
		end++
	}
	return string(text[start:end])
}

// write appends new text, and returns where that is.
func (o *output) write(text string) position.Range {
	if text == "" {
		return position.Range{Start: len(o.text), End: len(o.text)}
	}
	if o.source.Language.wouldFuse(o.text, text) {
		o.text = append(o.text, ' ')
	}
	o.text, o.copiedTo = append(o.text, text...), -1
	return position.Range{Start: len(o.text) - len(text), End: len(o.text)}
}

// copy appends a range of the source, and returns where that now is.
func (o *output) copy(r position.Range, mayReindent bool) position.Range {
	text := o.source.Slice(r)
	if mayReindent {
		text = o.indents.apply(text)
	}
	if o.copiedTo != r.Start && o.source.Language.wouldFuse(o.text, text) {
		o.text = append(o.text, ' ')
	}
	if !o.isInSite {
		o.noteEdit(r.Start)
		o.sourceDone, o.ownDone = r.End, len(o.text)+len(text)
	}
	o.text, o.copiedTo = append(o.text, text...), r.End
	return position.Range{Start: len(o.text) - len(text), End: len(o.text)}
}

// takeBackBlanks cuts text to a length. The blanks that go may have been copied from the source.
func (o *output) takeBackBlanks(length int) {
	copied := max(o.ownDone-length, 0)
	o.text, o.sourceDone, o.ownDone = o.text[:length], o.sourceDone-copied, o.ownDone-copied
}

// copyGap copies what stands between two tokens of the source.
func (o *output) copyGap(gap position.Range) {
	at := sort.Search(len(o.erased), func(i int) bool { return o.erased[i].End > gap.Start })
	for ; at < len(o.erased) && o.erased[at].Start < gap.End; at++ {
		o.copyKeptGap(position.Range{Start: gap.Start, End: o.erased[at].Start})
		gap.Start = o.erased[at].End
	}
	o.copyKeptGap(gap)
}

func (o *output) copyKeptGap(gap position.Range) {
	if gap.Start >= gap.End {
		return
	}
	if lineEnd, found := o.placeForComments(gap); found {
		before := position.Range{Start: gap.Start, End: lineEnd}
		o.copy(before, true)
		o.writeComments(len(o.source.commentsIn(before)) > 0)
		gap.Start = lineEnd
	}
	o.copy(gap, true)
}

// placeForComments returns the first line end of a gap that is in no comment, if any comments wait for one.
func (o *output) placeForComments(gap position.Range) (lineEnd int, found bool) {
	if len(o.comments) == 0 {
		return 0, false
	}
	for _, comment := range append(slices.Clip(o.source.commentsIn(gap)), position.Range{Start: gap.End}) {
		if at := strings.IndexAny(o.source.Text[gap.Start:comment.Start], "\r\n"); at >= 0 {
			return gap.Start + at, true
		}
		gap.Start = comment.End
	}
	return 0, false
}

// writeComments ends the line with the comments that wait. Each after the line's first gets a line of its own.
func (o *output) writeComments(lineHasOne bool) {
	for _, comment := range o.comments {
		indent := indentOfLastLine(o.text)
		switch before := bytes.TrimRight(o.text, " \t"); {
		case lineHasOne:
			o.write(o.lineEnd + indent)
		case len(before) == len(o.text) && len(before) > 0 && before[len(before)-1] != '\n':
			o.write(" ")
		}
		o.write(comment)
		lineHasOne = true
	}
	o.comments = nil
}

// noteEdit accounts for the source up to an offset, and for all that has been written in its place.
// The edit leaves out the characters that both start and end with.
func (o *output) noteEdit(end int) {
	old, text := position.Range{Start: o.sourceDone, End: end}, o.text[o.ownDone:]
	for c, size := utf8.DecodeRune(text); c != utf8.RuneError && strings.HasPrefix(o.source.Slice(old), string(c)); {
		old.Start, text = old.Start+size, text[size:]
		c, size = utf8.DecodeRune(text)
	}
	c, size := utf8.DecodeLastRune(text)
	for c != utf8.RuneError && strings.HasSuffix(o.source.Slice(old), string(c)) {
		old.End, text = old.End-size, text[:len(text)-size]
		c, size = utf8.DecodeLastRune(text)
	}
	if o.source.Slice(old) != string(text) {
		o.edits = append(o.edits, Edit{old, string(text)})
	}
}
