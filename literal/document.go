package literal

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A Document is a source that takes edits and keeps its values current.
// It is not safe for concurrent use.
//
// It keeps a list of cuts: the places where a top-level statement starts a line. The text between
// two cuts means the same alone as in its file, so an edit reads again only the text between the cuts around it.
type Document struct {
	settings *settings
	walk     *walk.Settings

	src  []byte
	file File
	cuts []int // in order, from 0 to the length of src; nil if a nest is too deep for the text to be read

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
	doc := &Document{settings: s, walk: &s.walk, src: slices.Clone(src), stale: true}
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
	if err := doc.settings.checkSize(len(doc.src) + growth); err != nil {
		return err
	}
	if doc.tree != nil {
		doc.editTree(r, text)
	}
	first, last := doc.cutsAround(r)
	isLocal := first < last && !doc.walk.ChecksWholeFile() &&
		!doc.mayReachFar(doc.file.Diagnostics, doc.src, doc.between(first, last))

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
func (doc *Document) File() *File { return &doc.file }

// Tree returns the syntax tree, after an incremental parse if there have been edits.
// The document owns it: it is valid until the next edit, and the caller must not close or edit it.
// Its Clone method gives a tree of the caller's own.
//
// The error matches [ErrLimit]. There is no tree of a nest past 100,000 levels,
// or of a text so broken that its grammar's recovery is past the limit of time or memory.
func (doc *Document) Tree() (*sitter.Tree, error) {
	if doc.cuts == nil {
		return nil, doc.nestRefusal()
	}
	if doc.currentTree() == nil {
		limit := syntax.DescribeLimit(doc.walk.Reader.TimeLimit(len(doc.src)), len(doc.src))
		return nil, fmt.Errorf("parsing this is %w of %v", ErrLimit, limit)
	}
	return doc.tree, nil
}

// nestRefusal returns the diagnostic that ended the reading of the text.
func (doc *Document) nestRefusal() error {
	for _, d := range slices.Backward(doc.file.Diagnostics) {
		if d.Code == CodeLimit {
			return d
		}
	}
	return ErrLimit
}

// Close frees the tree. The values stay valid. It does nothing to a nil document.
func (doc *Document) Close() {
	if doc != nil {
		doc.tree.Close()
		doc.tree, doc.stale = nil, true
	}
}

func (doc *Document) currentTree() *sitter.Tree {
	if !doc.stale {
		return doc.tree
	}
	valid := utf8.Valid(doc.src)
	if !valid || !doc.reusable {
		doc.Close()
	}
	old, limit := doc.tree, doc.walk.Reader.TimeLimit(len(doc.src))
	defer old.Close()
	doc.tree = syntax.ParseWithin(limit, doc.walk.Grammar, doc.src, old)
	if old != nil && doc.tree != nil && doc.tree.RootNode().HasError() {
		// Recovery depends on the old tree, and no value may depend on the edits that led to a text.
		doc.tree.Close()
		doc.tree = syntax.ParseWithin(limit, doc.walk.Grammar, doc.src, nil)
	}
	doc.stale, doc.reusable = false, valid
	return doc.tree
}

func (doc *Document) decodeAll() {
	doc.cuts = nil
	if refusal := doc.walk.RefuseEarly(doc.src); refusal != nil {
		doc.file = *newFile(refusal)
		return
	}
	d := doc.walk.NewDecoder(doc.src, position.Range{End: len(doc.src)})
	doc.walk.Reader.ReadDocument(d, doc.currentTree)
	if d.IsTooDeep() {
		doc.file = *newFile(d.Run())
		return
	}
	cuts := doc.walk.Reader.Cuts(d)
	found := d.Run()
	doc.cuts = slices.Concat([]int{0}, found.SafeCuts(cuts), []int{len(doc.src)})
	doc.file = *newFile(found)
}
