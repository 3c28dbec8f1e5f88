package decode

import (
	"slices"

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
	doc.tree = syntax.Parse(s.grammar, doc.src, nil)
	doc.file, err = s.decodeFile(doc.tree, doc.src)
	return doc, err
}

// File returns the literals and diagnostics.
func (doc *Document) File() *File { return doc.file }

// Tree returns the syntax tree, which belongs to the document.
func (doc *Document) Tree() *sitter.Tree { return doc.tree }

// Close frees the tree. The values stay valid.
func (doc *Document) Close() {
	doc.tree.Close()
	doc.tree = nil
}
