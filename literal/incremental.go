package literal

import (
	"bytes"
	"slices"
	"sort"
)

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

// mayReachFar reports whether r, of src, may bear on statements other than its neighbours.
func (doc *Document) mayReachFar(diagnostics []Diagnostic, src []byte, r Range) bool {
	return holds(src[r.Start:r.End], doc.walk.FarMark) || doc.countOpenQuotes(diagnostics, src, Range{0, len(src)}) > 0
}

// countOpenQuotes counts the far quotes in r, of src, that are left open.
func (doc *Document) countOpenQuotes(diagnostics []Diagnostic, src []byte, r Range) (count int) {
	quote := doc.walk.FarQuote
	if quote == "" {
		return 0
	}
	for _, d := range diagnostics {
		if d.Code == CodeUnclosedString && src[d.Start] == quote[0] && r.Start <= d.Start && d.Start < r.End {
			count++
		}
	}
	return count
}

// firstLineEnd returns where the line after a cut ends, once an edit has moved it by growth.
// That line is enough to show whether a statement still starts there.
func (doc *Document) firstLineEnd(cut, growth int) int {
	start, stop := doc.cuts[cut]+growth, doc.cuts[min(len(doc.cuts)-1, cut+1)]+growth
	if length := bytes.IndexByte(doc.src[start:stop], '\n'); length >= 0 {
		return start + length + 1
	}
	return stop
}

// decodeBetween updates the values from cut first on, which an edit has made
// growth bytes longer. It goes beyond cut last for as long as the edit has
// changed where statements start, and gives up once that is much of the file.
func (doc *Document) decodeBetween(first, last, growth int) bool {
	const small = 4096 // never too much
	const widening = 8 // how many times as many statements each further try takes
	for end := len(doc.cuts) - 1; ; last = min(end, first+widening*(last-first)) {
		old := doc.between(first, last)
		size := old.End + growth - old.Start
		if size > max(small, len(doc.src)/4) {
			return false
		}
		file, cuts, outcome := doc.decodePart(doc.src[old.Start:doc.firstLineEnd(last, growth)], size, last == end)
		switch outcome {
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
	file, cuts := doc.readPart(part)
	if file == nil {
		return nil, nil, needsAll
	}
	inside, isCut := slices.BinarySearch(cuts, size)
	if !isCut && !endsFile {
		return nil, nil, needsMore
	}
	file.Literals = slices.DeleteFunc(file.Literals, func(l Literal) bool { return l.Start >= size })
	file.Diagnostics = slices.DeleteFunc(file.Diagnostics, func(d Diagnostic) bool { return d.Start >= size })
	if doc.mayReachFar(file.Diagnostics, part, Range{0, size}) {
		return nil, nil, needsAll
	}
	return file, cuts[:inside], decoded
}

// readPart decodes part alone, and returns its cuts. It returns neither for a nest that is too deep.
func (doc *Document) readPart(part []byte) (*File, []int) {
	if doc.walk.SeemsTooDeep(part) {
		return nil, nil
	}
	d := doc.walk.Read(part)
	if d.IsTooDeep() {
		return nil, nil
	}
	cuts := doc.walk.Reader.Cuts(d)
	found := d.Run()
	cuts = found.SafeCuts(cuts)
	return newFile(found), cuts
}

// splice puts the values of part, which count from the start of old, in place of those in old.
func (doc *Document) splice(old Range, growth int, part *File) {
	ofLiteral := func(l *Literal) *Range { return &l.Range }
	ofDiagnostic := func(d *Diagnostic) *Range { return &d.Range }
	doc.file.Literals = splice(doc.file.Literals, part.Literals, old, growth, ofLiteral)
	doc.file.Diagnostics = splice(doc.file.Diagnostics, part.Diagnostics, old, growth, ofDiagnostic)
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
