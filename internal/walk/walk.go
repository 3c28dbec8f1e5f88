// Package walk decodes the literals of a flattened tree, by the rules that a [Dialect] gives it.
// It also judges the brackets and comments. It names no language.
package walk

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// MaxDepth is how deep vectors and interpolations may nest.
const MaxDepth = 256

// A Decoder walks a flattened tree.
type Decoder struct {
	*Settings
	flat.Tree

	literals    []value.Literal
	diagnostics []fault.Diagnostic

	InvalidUTF8 bool // the window has some

	Asked        *sitter.Node // node 0, if the caller has asked for that alone
	rootIsSigned bool         // node 0 is a number whose sign lies before it

	errors int  // how many there have been, muted ones too
	muted  bool // in an unclosed interpolation, whose code is not to be judged

	depth        int            // of vectors and interpolations
	pastMaxDepth bool           // the outermost of them has passed MaxDepth
	skipped      position.Range // the node at which one last did
	TooDeepAt    position.Range // the first opener past MaxLevels, if there is one

	unclosedAt   int              // the end of the last bracket left open, or -1
	unclosedEnds map[int]int      // the end of each, by its start
	swallowed    []position.Range // the text that strings and comments left open have taken

	ScannedCuts []int // for a reader that meets its cuts along with its nodes
}

// A File is what a decoder has found. The caller copies what it needs, and then releases it.
type File struct {
	Literals    []value.Literal    // in source order, outer before inner
	Diagnostics []fault.Diagnostic // in source order
	joined      []int              // where each statement starts, in order, whose syntax depends on the one before

	spareNodes []syntax.Node
}

var releasedFiles = sync.Pool{New: func() any { return new(File) }}

// SafeCuts removes from cuts those that the syntax check has looked across.
func (f *File) SafeCuts(cuts []int) []int {
	return slices.DeleteFunc(cuts, func(cut int) bool {
		_, isJoined := slices.BinarySearch(f.joined, cut)
		return isJoined
	})
}

// Release hands the memory of f on to the next decoder.
func (f *File) Release() {
	clear(f.Literals)
	f.Diagnostics = nil
	releasedFiles.Put(f)
}

// NewDecoder returns a decoder of a window of src, which has no nodes yet.
func (s *Settings) NewDecoder(src []byte, r position.Range) *Decoder {
	window, spare := string(src[r.Start:r.End]), releasedFiles.Get().(*File)
	return &Decoder{
		Settings:    s,
		Tree:        flat.Tree{Kinds: *s.Kinds(), Nodes: spare.spareNodes[:0], Src: src, Window: window, Base: r.Start},
		literals:    spare.Literals[:0],
		InvalidUTF8: !utf8.ValidString(window),
		unclosedAt:  -1,
	}
}

// Cover widens the window to hold r. It doubles the window, so that reading on and on takes linear time.
func (d *Decoder) Cover(r position.Range) {
	if end := d.Base + len(d.Window); r.Start < d.Base || r.End > end {
		if r.End > end {
			end = min(len(d.Src), r.End+len(d.Window))
		}
		d.Base = min(d.Base, r.Start)
		d.Window = string(d.Src[d.Base:end])
		d.InvalidUTF8 = !utf8.ValidString(d.Window)
	}
}

// run decodes the nodes. The decoder is then spent.
func (d *Decoder) run() *File {
	d.reportInvalidUTF8()
	if d.Walk != nil {
		d.Walk(d)
	} else {
		d.walk(0, len(d.Nodes))
	}
	slices.SortStableFunc(d.diagnostics, byStart)
	d.dropEchoes()
	joined := d.checkSyntax()
	return &File{d.literals, d.diagnostics, joined, d.Nodes}
}

// walk decodes the nodes from i up to end. It recurses only into literals, so
// MaxDepth bounds the stack however deep the brackets go.
func (d *Decoder) walk(i, end int) {
	for i < end {
		i = d.visit(i)
	}
}

// visit handles one node and returns the next one to visit.
func (d *Decoder) visit(i int) int {
	switch d.Role(i) {
	case flat.Number:
		d.ReadNumberIn(i, d.Span(i))
	case flat.String:
		d.Text(d, i)
	case flat.Vector:
		d.readVector(i)
	case flat.Boolean:
		d.Add(d.Span(i), value.Literal{Kind: value.Boolean, Boolean: strings.EqualFold(d.Source(i), "true")})
	case flat.Null:
		d.Add(d.Span(i), value.Literal{Kind: value.Null})
	case flat.Identifier:
		if d.Identifier != nil {
			d.Identifier(d, i)
		}
	default:
		d.check(i)
		return flat.FirstChild(i) // or the next node, if it is a leaf
	}
	return d.After(i)
}

// Add records a literal, unless its source is not text.
func (d *Decoder) Add(r position.Range, l value.Literal) {
	d.insert(len(d.literals), r, l)
}

// insert records a literal before those that were found inside it, which start at index at.
func (d *Decoder) insert(at int, r position.Range, l value.Literal) {
	l.Range, l.Source = r, d.Slice(r)
	if d.InvalidUTF8 && !utf8.ValidString(l.Source) {
		return
	}
	d.literals = append(d.literals, l)
	if at < len(d.literals)-1 {
		copy(d.literals[at+1:], d.literals[at:])
		d.literals[at] = l
	}
}

// literalAt returns the literal at index at, if there is one and it spans r.
func (d *Decoder) literalAt(at int, r position.Range) (value.Literal, bool) {
	if at < len(d.literals) && d.literals[at].Range == r {
		return d.literals[at], true
	}
	return value.Literal{}, false
}

// Recorded returns the literal that was last recorded at r, or nil if there is none.
func (d *Decoder) Recorded(r position.Range) *value.Literal {
	for i := len(d.literals) - 1; i >= 0 && d.literals[i].Start >= r.Start; i-- {
		if d.literals[i].Range == r {
			return &d.literals[i]
		}
	}
	return nil
}

// Checkpoint returns a function that forgets each literal which reaches past offset, and each later diagnostic.
func (d *Decoder) Checkpoint(offset int) (rewind func()) {
	count := len(d.diagnostics)
	return func() {
		d.literals = slices.DeleteFunc(d.literals, func(l value.Literal) bool { return l.End > offset })
		d.diagnostics = d.diagnostics[:count]
	}
}

// Report records f, if there is one, and tells whether it leaves the literal without a value.
func (d *Decoder) Report(r position.Range, f *fault.Fault) (fatal bool) {
	if f.IsFatal() {
		d.errors++
	}
	if f != nil && (!d.muted || f.Code == fault.Limit) {
		d.diagnostics = append(d.diagnostics, f.At(r))
	}
	return f.IsFatal()
}

// enter goes one level deeper, into whole, unless that passes MaxDepth. Each true result needs a leave.
func (d *Decoder) enter(opener, whole position.Range) bool {
	if d.depth < MaxDepth {
		d.depth++
		return true
	}
	if !d.pastMaxDepth {
		refusal := fault.Errorf(fault.Limit, "vectors and interpolations nest deeper than the limit of %d", MaxDepth)
		d.Report(opener, refusal)
		d.skipped = whole
	}
	d.pastMaxDepth = true
	return false
}

// leave ends a level, and tells whether all inside it was within the limit.
func (d *Decoder) leave() bool {
	within := !d.pastMaxDepth
	d.depth--
	d.pastMaxDepth = d.pastMaxDepth && d.depth > 0
	return within
}
