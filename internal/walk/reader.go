package walk

import (
	"strings"
	"time"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Reader finds the nodes that a decoder walks.
type Reader interface {
	// ReadText gives d the nodes of its window.
	ReadText(d *Decoder)
	// ReadDocument is ReadText for a caller that will keep the tree, if it is asked for that.
	ReadDocument(d *Decoder, tree func() *sitter.Tree)
	// Cuts returns the offsets, but for 0, at which d's text can be split into parts that mean the same alone.
	Cuts(d *Decoder) []int
	// TokenStarts returns where each token of d's text starts, but for comments and line ends.
	TokenStarts(d *Decoder) []int
	// Distrusts reports whether a node of a caller's tree is to be read from its text instead, and what range of that.
	Distrusts(node *sitter.Node, src []byte) (position.Range, bool)
	// TimeLimit returns how long the tree of size bytes may take, or 0 for no limit.
	TimeLimit(size int) time.Duration
}

// Read returns a decoder that has the nodes of src.
func (s *Settings) Read(src []byte) *Decoder {
	d := s.NewDecoder(src, position.Range{Start: 0, End: len(src)})
	s.Reader.ReadText(d)
	return d
}

// DecodeText parses and decodes src.
func (s *Settings) DecodeText(src []byte) *File {
	if refusal := s.RefuseEarly(src); refusal != nil {
		return refusal
	}
	return s.Read(src).Run()
}

// A TreeReader is the reader of our own grammars, which give any text a sound tree in linear time.
type TreeReader struct{}

func (TreeReader) ReadText(d *Decoder) {
	d.Nodes = syntax.ParseFlat(d.Nodes, 0, d.Grammar, d.Src)
	d.MeasureNesting()
}

func (TreeReader) ReadDocument(d *Decoder, tree func() *sitter.Tree) {
	d.Nodes = syntax.Flatten(d.Nodes, d.Grammar, tree().RootNode())
	d.MeasureNesting()
}

// Cuts returns where a top-level statement starts a line.
func (TreeReader) Cuts(d *Decoder) []int {
	var cuts []int
	for child := range d.Children(0) {
		role := d.Role(child)
		isStatement := role != flat.Comment && role != flat.UnclosedComment && role != flat.Invalid
		if isStatement && d.Source(child) != "" && d.CanCutAt(d.Span(child).Start) {
			cuts = append(cuts, d.Span(child).Start)
		}
	}
	return cuts
}

// remarkKinds are the kinds of node that are no comments, but no code either.
var remarkKinds = WordSet("shebang metadata")

func (TreeReader) TokenStarts(d *Decoder) []int {
	starts := make([]int, 0, len(d.Nodes))
	for i := flat.FirstChild(0); i < len(d.Nodes); {
		if d.Role(i) == flat.Comment || remarkKinds[d.KindName(i)] {
			i = d.After(i)
			continue
		}
		if d.IsLeaf(i) && strings.TrimSpace(d.Source(i)) != "" {
			starts = append(starts, d.Span(i).Start)
		}
		i++
	}
	return starts
}

func (TreeReader) Distrusts(*sitter.Node, []byte) (position.Range, bool) {
	return position.Range{}, false
}

func (TreeReader) TimeLimit(int) time.Duration { return 0 }

// BoundedRecovery is the TimeLimit of a grammar that recovers from errors, which can take quadratic time.
type BoundedRecovery struct{}

// TimeLimit is many times what valid source takes.
func (BoundedRecovery) TimeLimit(size int) time.Duration {
	return 2*time.Second + time.Duration(size)*10*time.Microsecond
}

const byteOrderMark = "\uFEFF"

// CanCutAt reports whether a statement starts a line, and would mean the same if it started the file.
func (d *Decoder) CanCutAt(start int) bool {
	if start == 0 || d.Src[start-1] != '\n' {
		return false
	}
	first := d.Src[start]
	return first != byteOrderMark[0] && strings.IndexByte(d.SpecialAtStart, first) < 0
}
