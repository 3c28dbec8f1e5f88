package decode

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A decoder walks a flattened tree. Its methods name a node by its index.
type decoder struct {
	*settings
	scratch
	roles []role

	src    []byte
	window string // a copy of the part of src being decoded, which the values share
	base   int    // where that part starts

	diagnostics []Diagnostic
	invalidUTF8 bool // the window has some

	rootIsSigned bool // node 0 is a number whose sign lies before it

	errors int  // how many there have been, muted ones too
	muted  bool // in an unclosed interpolation, whose code is not to be judged

	depth        int   // of vectors and interpolations
	pastMaxDepth bool  // the outermost of them has passed MaxDepth
	skipped      Range // the node at which one last did
	tooDeepAt    Range // the first opener past maxLevels, if there is one

	unclosedAt   int         // the end of the last bracket left open, or -1
	unclosedEnds map[int]int // the end of each, by its start
	swallowed    []Range     // the text that strings and comments left open have taken

	scannedCuts []int // for a reader that meets its cuts along with its nodes
}

// scratch is the memory that one decoder hands on to the next.
type scratch struct {
	nodes    []syntax.Node
	literals []Literal
	elements []Literal // a stack: those of the vectors being read
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

func newDecoder(s *settings, src []byte, r Range) *decoder {
	window := string(src[r.Start:r.End])
	return &decoder{
		settings:    s,
		scratch:     *scratchPool.Get().(*scratch),
		roles:       s.kinds().roles,
		src:         src,
		window:      window,
		base:        r.Start,
		invalidUTF8: !utf8.ValidString(window),
		unclosedAt:  -1,
	}
}

// run decodes the nodes. The decoder is then spent.
func (d *decoder) run() *File {
	d.reportInvalidUTF8()
	d.walk(0, len(d.nodes))
	slices.SortStableFunc(d.diagnostics, func(a, b Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
	d.dropEchoes()
	file := &File{Literals: append([]Literal(nil), d.literals...), Diagnostics: d.diagnostics}

	clear(d.literals)
	scratchPool.Put(&scratch{d.nodes[:0], d.literals[:0], d.elements[:0]})
	return file
}

// walk decodes the nodes from i up to end. It recurses only into literals, so
// MaxDepth bounds the stack however deep the brackets go.
func (d *decoder) walk(i, end int) {
	for i < end {
		i = d.visit(i)
	}
}

// visit handles one node and returns the next one to visit.
func (d *decoder) visit(i int) int {
	switch d.role(i) {
	case roleNumber:
		d.readNumber(i)
	case roleString:
		d.text(d, i)
	case roleVector:
		d.readVector(i)
	case roleBoolean:
		d.add(d.span(i), Literal{Kind: Boolean, boolean: strings.EqualFold(d.source(i), "true")})
	case roleNull:
		d.add(d.span(i), Literal{Kind: Null})
	case roleIdentifier:
		if d.identifier != nil {
			d.identifier(d, i)
		}
	default:
		d.check(i)
		return firstChild(i) // or the next node, if it is a leaf
	}
	return d.after(i)
}

// add records a literal, unless its source is not text.
func (d *decoder) add(r Range, l Literal) {
	d.insert(len(d.literals), r, l)
}

// insert records a literal before those that were found inside it, which start at index at.
func (d *decoder) insert(at int, r Range, l Literal) {
	l.Range, l.Source = r, d.slice(r)
	if d.invalidUTF8 && !utf8.ValidString(l.Source) {
		return
	}
	d.literals = append(d.literals, l)
	if at < len(d.literals)-1 {
		copy(d.literals[at+1:], d.literals[at:])
		d.literals[at] = l
	}
}

// literalAt returns the literal at index at, if there is one and it spans r.
func (d *decoder) literalAt(at int, r Range) (Literal, bool) {
	if at < len(d.literals) && d.literals[at].Range == r {
		return d.literals[at], true
	}
	return Literal{}, false
}

// report records f, if there is one, and tells whether it leaves the literal without a value.
func (d *decoder) report(r Range, f *fault) (fatal bool) {
	if f.fatal() {
		d.errors++
	}
	if f != nil && (!d.muted || f.code == CodeLimit) {
		d.diagnostics = append(d.diagnostics, Diagnostic{r, f.severity, f.code, f.message})
	}
	return f.fatal()
}

// enter goes one level deeper, into node i, unless that passes MaxDepth. Each true result needs a leave.
func (d *decoder) enter(i int) bool {
	if d.depth < MaxDepth {
		d.depth++
		return true
	}
	if !d.pastMaxDepth {
		refusal := errorf(CodeLimit, "vectors and interpolations nest deeper than the limit of %d", MaxDepth)
		d.report(d.span(firstChild(i)), refusal)
		d.skipped = d.span(i)
	}
	d.pastMaxDepth = true
	return false
}

// leave ends a level, and tells whether all inside it was within the limit.
func (d *decoder) leave() bool {
	within := !d.pastMaxDepth
	d.depth--
	d.pastMaxDepth = d.pastMaxDepth && d.depth > 0
	return within
}
