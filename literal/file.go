package literal

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A File is what one source holds.
type File struct {
	Literals    []Literal    // in source order, outer before inner
	Diagnostics []Diagnostic // in source order
}

// newFile copies what the engine has found, and releases that.
func newFile(found *walk.File) *File {
	defer found.Release()
	file := &File{Literals: slices.Grow([]Literal(nil), len(found.Literals))}
	for i := range found.Literals {
		file.Literals = append(file.Literals, sealed(&found.Literals[i]))
	}
	file.Diagnostics = slices.Grow(file.Diagnostics, len(found.Diagnostics))
	for _, d := range found.Diagnostics {
		file.Diagnostics = append(file.Diagnostics, diagnosticOf(d))
	}
	return file
}

// only returns the literal that covers r, provided that the file has no error.
func (f *File) only(r Range) (Literal, error) {
	if err := f.firstError(); err != nil {
		return Literal{}, err
	}
	if len(f.Literals) == 0 || f.Literals[0].Start > r.Start || f.Literals[0].End < r.End {
		return Literal{}, ErrNotLiteral
	}
	return f.Literals[0], nil
}

func (f *File) firstError() error {
	for _, d := range f.Diagnostics {
		if d.Severity == Error {
			return d
		}
	}
	return nil
}
