package decode

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// cuts returns the offsets after the first at which a top-level statement
// starts a line. The text from one parses alone as it does in its file.
func (d *decoder) cuts() []int {
	var cuts []int
	for child := range d.children(0) {
		start, role := d.span(child).Start, d.role(child)
		if start == 0 || d.src[start-1] != '\n' || role == roleComment || role == roleUnclosedComment || role == roleInvalid {
			continue
		}
		// Alone, these bytes could start a shebang, Enso's trailer or a byte order mark. In Go a line end is a node.
		if d.span(child).End > start && strings.IndexByte("#\xEF\n", d.src[start]) < 0 {
			cuts = append(cuts, start)
		}
	}
	return cuts
}

// cutsAround returns the indexes of the nearest cuts that an edit of r cannot
// move. The first line after a cut settles that a statement starts there.
func (doc *Document) cutsAround(r Range) (first, last int) {
	if doc.cuts == nil {
		return 0, 0
	}
	lineStart := bytes.LastIndexByte(doc.src[:r.Start], '\n') + 1
	first = max(0, sort.SearchInts(doc.cuts, lineStart)-1)
	last = min(len(doc.cuts)-1, sort.SearchInts(doc.cuts, r.End+1))
	return first, last
}

func (doc *Document) between(first, last int) Range { return Range{doc.cuts[first], doc.cuts[last]} }

// reachesFar reports whether r, of src, may bear on statements other than its
// neighbours: the scanners look to the end of the file for a LaTeX island's
// closer, and for a later heading of Enso's trailer.
func reachesFar(diagnostics []Diagnostic, src []byte, r Range) bool {
	return bytes.Contains(src[r.Start:r.End], []byte("#### METADATA")) || slices.ContainsFunc(diagnostics, func(d Diagnostic) bool {
		return d.Code == CodeUnclosedString && src[d.Start] == '$'
	})
}

// decodeBetween updates the values from cut first on, which an edit has made
// growth bytes longer. It goes beyond cut last for as long as the edit has
// changed where statements start, and gives up once that is much of the file.
func (doc *Document) decodeBetween(first, last, growth int) bool {
	const small = 4096 // never too much
	for end := len(doc.cuts) - 1; ; last = min(end, first+8*(last-first)) {
		old := doc.between(first, last)
		size := old.End + growth - old.Start
		if size > max(small, len(doc.src)/4) {
			return false
		}
		// The statement after shows whether it still is one. Our grammars need only its first line.
		stop := doc.cuts[min(end, last+1)] + growth
		if lineEnd := bytes.IndexByte(doc.src[old.End+growth:stop], '\n'); lineEnd >= 0 && doc.rescan == nil {
			stop = old.End + growth + lineEnd + 1
		}

		switch file, cuts, outcome := doc.decodePart(doc.src[old.Start:stop], size, last == end); outcome {
		case decoded:
			doc.splice(old, growth, file)
			for i := range cuts {
				cuts[i] += old.Start
			}
			for i := last; i <= end; i++ {
				doc.cuts[i] += growth
			}
			doc.cuts = slices.Replace(doc.cuts, first+1, last, cuts...)
			return true
		case needsAll:
			return false
		case needsMore:
		}
	}
}

type partOutcome int

const (
	decoded partOutcome = iota
	needsMore
	needsAll
)

// decodePart decodes the first size bytes of part, and returns the cuts inside them.
// Unless they end the file, a statement has to start after them.
func (doc *Document) decodePart(part []byte, size int, endsFile bool) (*File, []int, partOutcome) {
	tree := doc.parse(part, nil, syntax.Short)
	defer tree.Close()
	if doc.needsRescan(tree) {
		return nil, nil, needsAll
	}
	d := newDecoder(doc.settings, part, Range{0, size})
	d.nodes = syntax.Flatten(d.nodes, tree.RootNode())
	cuts := d.cuts()
	inside, found := slices.BinarySearch(cuts, size)
	if !found && !endsFile {
		return nil, nil, needsMore
	}
	if found {
		d.nodes = d.nodes[:sort.Search(len(d.nodes), func(i int) bool { return d.span(i).Start >= size })]
	}
	file := d.run()
	if reachesFar(file.Diagnostics, part, Range{0, size}) {
		return nil, nil, needsAll
	}
	return file, cuts[:inside], decoded
}

// splice puts the values of part, which count from the start of old, in place of those in old.
func (doc *Document) splice(old Range, growth int, part *File) {
	doc.file.Literals = splice(doc.file.Literals, part.Literals, old, growth, func(l *Literal) *Range { return &l.Range })
	doc.file.Diagnostics = splice(doc.file.Diagnostics, part.Diagnostics, old, growth, func(d *Diagnostic) *Range { return &d.Range })
}

func splice[T any](items, part []T, old Range, growth int, rangeOf func(*T) *Range) []T {
	index := func(offset int) int {
		return sort.Search(len(items), func(i int) bool { return rangeOf(&items[i]).Start >= offset })
	}
	shift := func(items []T, by int) {
		for i := range items {
			r := rangeOf(&items[i])
			*r = r.shifted(by)
		}
	}
	from, to := index(old.Start), index(old.End)
	shift(part, old.Start)
	shift(items[to:], growth)
	return slices.Replace(items, from, to, part...)
}
