package syntax

import (
	"slices"
	"sort"
	"sync"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// This file finds the included ranges of a tree. Tree-sitter's API copies them all for each
// question, so they are read in place, once that has agreed with the API on a sample.

// An IncludedRange is a part of the source that a tree was parsed from. It has the layout of a TSRange.
type IncludedRange struct {
	_          [4]uint32 // two points
	Start, End uint32    // byte offsets
}

// treeLayout is a TSTree of tree-sitter 0.25, which is not public.
type treeLayout struct {
	_          uint64 // the root
	language   unsafe.Pointer
	ranges     *IncludedRange
	rangeCount uint32
}

// IncludedRanges returns the ranges of the tree of node that touch the bytes from start to end.
// They are valid for as long as the tree is.
func IncludedRanges(node *sitter.Node, start, end int) []IncludedRange {
	read := copyRanges
	if canReadRangesInPlace(node.Language()) {
		read = rangesInPlace
	}
	all := read(node)
	first := sort.Search(len(all), func(i int) bool { return int64(all[i].End) >= int64(start) })
	all = all[first:]
	return all[:sort.Search(len(all), func(i int) bool { return int64(all[i].Start) > int64(end) })]
}

func copyRanges(node *sitter.Node) (ranges []IncludedRange) {
	for _, r := range goTree(cNode(node).tree).IncludedRanges() {
		ranges = append(ranges, IncludedRange{Start: uint32(r.StartByte), End: uint32(r.EndByte)})
	}
	return ranges
}

func layoutOf(node *sitter.Node) *treeLayout { return (*treeLayout)(unsafe.Pointer(cNode(node).tree)) }

func rangesInPlace(node *sitter.Node) []IncludedRange {
	layout := layoutOf(node)
	return unsafe.Slice(layout.ranges, layout.rangeCount)
}

var rangeLayout struct {
	tried sync.Once
	fits  bool
}

// canReadRangesInPlace tells whether the linked tree-sitter has our layout. Any language will do for the sample.
func canReadRangesInPlace(language *sitter.Language) bool {
	rangeLayout.tried.Do(func() {
		parser := sitter.NewParser()
		defer parser.Close()
		sample := []sitter.Range{{StartByte: 1, EndByte: 2}, {StartByte: 3, EndByte: 5}, {StartByte: 6, EndByte: 7}}
		if parser.SetLanguage(language) != nil || parser.SetIncludedRanges(sample) != nil {
			return
		}
		tree := parser.Parse([]byte("        "), nil)
		defer tree.Close()
		root := tree.RootNode()
		layout := layoutOf(root)
		rangeLayout.fits = layout.language == unsafe.Pointer(language.Inner) &&
			int(layout.rangeCount) == len(sample) && slices.Equal(rangesInPlace(root), copyRanges(root))
	})
	return rangeLayout.fits
}
