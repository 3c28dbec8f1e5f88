package literal

import (
	"bytes"
	"slices"
	"sort"
	"sync"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// In a tree with errors, a node may be a false one: recovery can take the text between two strings for a string.
// So in a language that has a scan, Node looks the node up among the literals of the whole source.

// A wholeScan is kept for the next call, which is most likely for another node of the same tree.
type wholeScan struct {
	tree treeKey
	src  []byte // the caller's
	text []byte // a copy, which shows if the caller has changed that
	file *File
}

// A treeKey tells trees apart. A root's id is an address, which a later tree may get too.
type treeKey struct {
	language Language
	rootID   uintptr
	root     Range
}

var wholeScans sync.Pool

// nodeByScan returns what the whole source has at a node, or nil if that node can be read alone.
func (s *settings) nodeByScan(node *sitter.Node, src []byte) *File {
	if !s.language.entry().IsScanned || s.walk.Kinds().RoleOf(node.KindId()) != flat.Foreign {
		return nil
	}
	root, at := syntax.RootOf(node), Range(walk.RangeOf(node))
	if !root.HasError() {
		return nil
	}
	tree := treeKey{s.language, root.Id(), Range(walk.RangeOf(root))}
	scan, _ := wholeScans.Get().(*wholeScan)
	if scan == nil || scan.tree != tree || !scan.isOf(src, at) {
		found, err := s.walk.DecodeTree(root, src)
		if err != nil {
			return nil
		}
		scan = &wholeScan{tree, src, slices.Clone(src), newFile(found)}
	}
	defer wholeScans.Put(scan)
	return scan.file.around(at)
}

// isOf reports whether src is the very slice that was scanned, with no change near a range.
func (w *wholeScan) isOf(src []byte, at Range) bool {
	const near = 32 << 10
	start, end := max(0, at.Start-near), min(len(src), at.End+near)
	isSameSlice := len(src) == len(w.src) && len(src) > 0 && &src[0] == &w.src[0]
	return isSameSlice && bytes.Equal(src[start:end], w.text[start:end])
}

// around returns a file of the literal that is at a range, or of the number that the range is a part of.
// If there is none, the file has the diagnostics there, or the limit that came before.
func (f *File) around(at Range) *File {
	after := sort.Search(len(f.Literals), func(i int) bool { return f.Literals[i].Start > at.Start })
	if after > 0 {
		l := f.Literals[after-1]
		if _, _, isNumber := l.asComplex(); l.Range == at || isNumber && at.End <= l.End {
			return &File{Literals: []Literal{l}}
		}
	}
	first := sort.Search(len(f.Diagnostics), func(i int) bool { return f.Diagnostics[i].Start >= at.Start })
	if first > 0 && (f.Diagnostics[first-1].End > at.Start || f.Diagnostics[first-1].Code == CodeLimit) {
		first--
	}
	last := sort.Search(len(f.Diagnostics), func(i int) bool { return f.Diagnostics[i].Start >= at.End })
	return &File{Diagnostics: f.Diagnostics[first:max(first, last)]}
}
