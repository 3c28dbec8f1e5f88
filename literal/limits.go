package literal

import (
	"errors"
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// The limits. Below them time and memory are linear in the input, but for
// converting one long number between bases.
const (
	// DefaultMaxSize is the most bytes in a source, unless [WithMaxSize] says otherwise.
	DefaultMaxSize = 32 << 20
	// MaxDepth is how deep vectors and interpolations may nest: 256.
	// Each level repeats the text of those inside it.
	MaxDepth = walk.MaxDepth
	// MaxNumberLength is the most characters in a number: 1,000,000.
	MaxNumberLength = walk.MaxNumberLength
)

// ErrLimit matches, under [errors.Is], each refusal of an input past a limit.
var ErrLimit = errors.New("over the limit")

func (s *settings) checkSize(size int) error {
	if size > s.maxSize {
		return fmt.Errorf("a source of %d bytes is %w of %s", size, ErrLimit, display.Size(s.maxSize))
	}
	return nil
}

// limitError returns the first refusal among the diagnostics.
func (f *File) limitError() error {
	for _, d := range f.Diagnostics {
		if d.Code == CodeLimit {
			return d
		}
	}
	return nil
}
