package search

import (
	"cmp"
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A valueFinder gives the values of the nodes of one file.
type valueFinder struct {
	language decode.Language
	src      []byte
	text     string
	opts     []decode.Option
	tree     *sitter.Tree
	file     *decode.File

	scansForValues bool

	withSymbols *decode.File // the file with its plain symbols too, once that is needed
}

// of returns the value of node, or else only its range and source.
func (v *valueFinder) of(node *sitter.Node) decode.Literal {
	r := decode.Range{Start: int(node.StartByte()), End: int(node.EndByte())}
	if l, found := v.literal(node, r); found {
		return l
	}
	return decode.Literal{Range: r, Source: v.text[r.Start:r.End]}
}

func (v *valueFinder) literal(node *sitter.Node, r decode.Range) (decode.Literal, bool) {
	if node.ChildCount() > 0 {
		return literalAt(v.file, r)
	}
	if v.scansForValues && node.IsNamed() { // its node may be a false one, and the file knows better
		return leafInFile(v.file, r)
	}
	if node.IsNamed() && r.Start > 0 && (v.src[r.Start-1] == '+' || v.src[r.Start-1] == '-') {
		return v.leafAfterSign(r)
	}
	l, err := decode.Node(v.language, node, v.src, v.opts...) // the leaf may be a plain symbol
	return l, err == nil
}

// leafAfterSign returns the value of a leaf, with the sign if that belongs to it. For such a leaf
// decode.Node looks at its siblings, which tree-sitter finds from the root: in a long sum, that is quadratic.
func (v *valueFinder) leafAfterSign(r decode.Range) (decode.Literal, bool) {
	if v.withSymbols == nil {
		opts := append(slices.Clip(v.opts), decode.WithSymbols())
		file, _ := decode.Tree(v.language, v.tree, v.src, opts...) // Find has met any error already
		v.withSymbols = cmp.Or(file, v.file)
	}
	return leafInFile(v.withSymbols, r)
}

// leafInFile returns the literal of file that spans r, with or without a sign before that.
func leafInFile(file *decode.File, r decode.Range) (decode.Literal, bool) {
	if l, found := literalAt(file, r); found {
		return l, true
	}
	return literalAt(file, decode.Range{Start: r.Start - 1, End: r.End})
}

// literalAt returns the literal of file that spans r.
func literalAt(file *decode.File, r decode.Range) (decode.Literal, bool) {
	at, found := slices.BinarySearchFunc(file.Literals, r, func(l decode.Literal, r decode.Range) int {
		return cmp.Or(l.Start-r.Start, r.End-l.End)
	})
	if !found {
		return decode.Literal{}, false
	}
	return file.Literals[at], true
}
