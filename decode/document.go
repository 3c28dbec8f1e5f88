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

// A Document is a source that takes edits and keeps its values current. An edit
// parses and decodes again only the top-level statements that it affects.
// A Document is not safe for concurrent use.
type Document struct {
	*settings
	src  []byte
	file *File
	cuts []int // where src can be split, in order; see decoder.cuts

	// The whole tree is told of every edit, but parsed again only on demand. Even
	// incrementally, that takes tree-sitter a step for each top-level statement.
	tree     *sitter.Tree
	stale    bool
	reusable bool // it was parsed from UTF-8, so no edit has changed the masking of bytes around it
}

// NewDocument parses and decodes a copy of src. Its errors are those of
// [Source]. If the document is not nil, the caller closes it.
func NewDocument(language Language, src []byte, opts ...Option) (*Document, error) {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return nil, err
	}
	doc := &Document{settings: s, src: slices.Clone(src), stale: true}
	doc.decodeAll()
	return doc, doc.file.limitError()
}

// Edit replaces a range of the source with text, and updates the values. Its
// errors are those of [Source]. If the range is outside the source, or the
// result would be past the size limit, nothing changes.
func (doc *Document) Edit(r Range, text string) error {
	if r.Start < 0 || r.Start > r.End || r.End > len(doc.src) {
		return fmt.Errorf("cannot edit bytes %d to %d of a source of %d", r.Start, r.End, len(doc.src))
	}
	growth := len(text) - (r.End - r.Start)
	if err := doc.checkSize(len(doc.src) + growth); err != nil {
		return err
	}
	if doc.tree != nil {
		doc.editTree(r, text)
	}
	first, last := doc.cutsAround(r)
	isLocal := first < last && !reachesFar(doc.file.Diagnostics, doc.src, doc.between(first, last))

	doc.src, doc.stale = slices.Replace(doc.src, r.Start, r.End, []byte(text)...), true
	if !isLocal || !doc.decodeBetween(first, last, growth) {
		doc.decodeAll()
	}
	return doc.file.limitError()
}

// editTree tells the tree of an edit. A token depends on the character after it, but tree-sitter
// notes only that character's first byte, so an edit inside a character has to start there.
func (doc *Document) editTree(r Range, text string) {
	from := r.Start
	for from > max(0, r.Start-utf8.UTFMax) && from < len(doc.src) && !utf8.RuneStart(doc.src[from]) {
		from--
	}
	start := pointAfter(sitter.Point{}, doc.src[:from])
	edited := pointAfter(start, doc.src[from:r.Start])
	doc.tree.Edit(&sitter.InputEdit{
		StartByte: uint(from), OldEndByte: uint(r.End), NewEndByte: uint(r.Start + len(text)),
		StartPosition:  start,
		OldEndPosition: pointAfter(start, doc.src[from:r.End]),
		NewEndPosition: pointAfter(edited, []byte(text)),
	})
}

// pointAfter returns where text ends if it starts at p.
func pointAfter(p sitter.Point, text []byte) sitter.Point {
	if last := bytes.LastIndexByte(text, '\n'); last >= 0 {
		return sitter.Point{Row: p.Row + uint(bytes.Count(text, []byte{'\n'})), Column: uint(len(text) - last - 1)}
	}
	return sitter.Point{Row: p.Row, Column: p.Column + uint(len(text))}
}

// Source returns the text. It may not be changed, and is valid until the next edit.
func (doc *Document) Source() []byte { return doc.src }

// File returns the literals and diagnostics. An edit changes it in place, but not a Literal copied out of it.
func (doc *Document) File() *File { return doc.file }

// Tree returns the syntax tree, after an incremental parse if there have been
// edits. It is valid until the next one. Only Go can lack a tree: source so
// broken that tree-sitter-go's recovery is past its limit of time.
func (doc *Document) Tree() (*sitter.Tree, error) {
	if doc.refreshTree(); doc.tree == nil {
		return nil, fmt.Errorf("parsing this is %w of %v", ErrLimit, syntax.Long.Allowance(len(doc.src)).Round(time.Millisecond))
	}
	return doc.tree, nil
}

// Close frees the tree. The values stay valid.
func (doc *Document) Close() {
	doc.tree.Close()
	doc.tree, doc.stale = nil, true
}

func (doc *Document) refreshTree() {
	if !doc.stale {
		return
	}
	valid := utf8.Valid(doc.src)
	if !valid || !doc.reusable {
		doc.Close()
	}
	old := doc.tree
	defer old.Close()
	doc.tree, doc.stale, doc.reusable = doc.parse(doc.src, old, syntax.Long), false, valid
}

func (doc *Document) decodeAll() {
	doc.refreshTree()
	d := doc.fileDecoder(doc.tree, doc.src)
	if doc.cuts = nil; !doc.needsRescan(doc.tree) {
		doc.cuts = slices.Concat([]int{0}, d.cuts(), []int{len(doc.src)})
	}
	doc.file = d.run()
}
