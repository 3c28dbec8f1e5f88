package decode

import (
	"strings"
	"time"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A reader finds the nodes that a decoder walks.
type reader interface {
	// readText gives d the nodes of its window.
	readText(d *decoder)
	// readDocument is readText for a caller that will keep the tree, if it is asked for that.
	readDocument(d *decoder, tree func() *sitter.Tree)
	// cuts returns the offsets, but for 0, at which d's text can be split. See [Document].
	cuts(d *decoder) []int
	// tokenStarts returns where each token of d's text starts, but for comments and line ends.
	tokenStarts(d *decoder) []int
	// distrusts reports whether a node of a caller's tree is to be read from its text instead, and what range of that.
	distrusts(node *sitter.Node, src []byte) (Range, bool)
	// timeLimit returns how long the tree of size bytes may take, or 0 for no limit.
	timeLimit(size int) time.Duration
}

// read returns a decoder that has the nodes of src.
func (s *settings) read(src []byte) *decoder {
	d := newDecoder(s, src, Range{0, len(src)})
	s.reader.readText(d)
	return d
}

func (s *settings) decodeText(src []byte) *File {
	if refusal := s.refuseEarly(src); refusal != nil {
		return refusal
	}
	return s.read(src).runUnlessTooDeep()
}

// A treeReader is the reader of our own grammars, which give any text a sound tree in linear time.
type treeReader struct{}

func (treeReader) readText(d *decoder) {
	d.nodes = syntax.ParseFlat(d.nodes, d.grammar, d.src)
	d.measureNesting()
}

func (treeReader) readDocument(d *decoder, tree func() *sitter.Tree) {
	d.nodes = syntax.Flatten(d.nodes, tree().RootNode())
	d.measureNesting()
}

// cuts returns where a top-level statement starts a line.
func (treeReader) cuts(d *decoder) []int {
	var cuts []int
	for child := range d.children(0) {
		role := d.role(child)
		isStatement := role != roleComment && role != roleUnclosedComment && role != roleInvalid
		if isStatement && d.source(child) != "" && d.canCutAt(d.span(child).Start) {
			cuts = append(cuts, d.span(child).Start)
		}
	}
	return cuts
}

func (treeReader) tokenStarts(d *decoder) (starts []int) {
	for i := firstChild(0); i < len(d.nodes); {
		if d.role(i) == roleComment {
			i = d.after(i)
			continue
		}
		if d.isLeaf(i) && strings.TrimSpace(d.source(i)) != "" {
			starts = append(starts, d.span(i).Start)
		}
		i++
	}
	return starts
}

func (treeReader) distrusts(*sitter.Node, []byte) (Range, bool) { return Range{}, false }

func (treeReader) timeLimit(int) time.Duration { return 0 }

const byteOrderMark = "\uFEFF"

// canCutAt reports whether a statement starts a line, and would mean the same if it started the file.
func (d *decoder) canCutAt(start int) bool {
	if start == 0 || d.src[start-1] != '\n' {
		return false
	}
	first := d.src[start]
	return first != byteOrderMark[0] && strings.IndexByte(d.specialAtStart, first) < 0
}
