package decode

import (
	"bytes"
	"fmt"
	"slices"
	"time"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Document is a source together with its tree and its values. It is not safe for concurrent use.
type Document struct {
	*settings
	src  []byte
	tree *sitter.Tree
	file *File
}

// NewDocument parses and decodes a copy of src. Its errors are those of
// [Source]. If the document is not nil, the caller closes it.
func NewDocument(language Language, src []byte, opts ...Option) (*Document, error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return nil, err
	}
	doc := &Document{settings: s, src: slices.Clone(src)}
	doc.tree = s.parse(doc.src, nil, syntax.Long)
	doc.file, err = s.decodeFile(doc.tree, doc.src)
	return doc, err
}

// Edit replaces a range of the source with text, and updates the tree and the values.
// Its errors are those of [Source]. If the range is outside the source, or
// the result would be past the size limit, nothing changes.
func (doc *Document) Edit(r Range, text string) error {
	if r.Start < 0 || r.Start > r.End || r.End > len(doc.src) {
		return fmt.Errorf("cannot edit bytes %d to %d of a source of %d", r.Start, r.End, len(doc.src))
	}
	if err := doc.checkSize(len(doc.src) - (r.End - r.Start) + len(text)); err != nil {
		return err
	}
	start := pointAfter(sitter.Point{}, doc.src[:r.Start])
	edit := &sitter.InputEdit{
		StartByte: uint(r.Start), OldEndByte: uint(r.End), NewEndByte: uint(r.Start + len(text)),
		StartPosition:  start,
		OldEndPosition: pointAfter(start, doc.src[r.Start:r.End]),
		NewEndPosition: pointAfter(start, []byte(text)),
	}
	if doc.tree != nil {
		doc.tree.Edit(edit)
	}
	old := doc.tree
	defer old.Close()
	reusable := old
	if !utf8.Valid(doc.src) {
		reusable = nil
	}
	doc.src = slices.Replace(doc.src, r.Start, r.End, []byte(text)...)
	if !utf8.Valid(doc.src) {
		reusable = nil
	}
	doc.tree = doc.parse(doc.src, reusable, syntax.Long)
	var err error
	doc.file, err = doc.decodeFile(doc.tree, doc.src)
	return err
}

// pointAfter returns where text ends if it starts at p.
func pointAfter(p sitter.Point, text []byte) sitter.Point {
	if last := bytes.LastIndexByte(text, '\n'); last >= 0 {
		return sitter.Point{Row: p.Row + uint(bytes.Count(text, []byte{'\n'})), Column: uint(len(text) - last - 1)}
	}
	return sitter.Point{Row: p.Row, Column: p.Column + uint(len(text))}
}

// Source returns the current text, which is valid until the next edit and may not be changed.
func (doc *Document) Source() []byte { return doc.src }

// File returns the literals and diagnostics.
func (doc *Document) File() *File { return doc.file }

// Tree returns the syntax tree, which is valid until the next edit. Only Go can
// lack one: source so broken that tree-sitter-go's recovery is past its limit of time.
func (doc *Document) Tree() (*sitter.Tree, error) {
	if doc.tree == nil {
		return nil, fmt.Errorf("parsing this is %w of %v", ErrLimit, syntax.Long.Allowance(len(doc.src)).Round(time.Millisecond))
	}
	return doc.tree, nil
}

// Close frees the tree. The values stay valid.
func (doc *Document) Close() {
	doc.tree.Close()
	doc.tree = nil
}
