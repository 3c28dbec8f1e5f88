package decode

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// The limits. Below them time and memory are linear in the input, but for
// converting one long number between bases.
const (
	// DefaultMaxSize is the most bytes in a source, unless [WithMaxSize] says otherwise.
	DefaultMaxSize = 32 << 20
	// MaxDepth is how deep vectors and interpolations may nest. Each level repeats the text of those inside it.
	MaxDepth = 256
	// MaxNumberLength is the most characters in a number.
	MaxNumberLength = 1_000_000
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

// absurdDepth is a nesting that costs so much to parse that the rest of the file is not worth it.
const absurdDepth = 100_000

// refuseAbyss decodes src only as far as its brackets first seem absurdly deep. If
// they are indeed past MaxDepth there, and not in strings, that part is the result.
func (s *settings) refuseAbyss(src []byte) (*File, error) {
	if s.rescan != nil || bytes.Count(src, []byte("["))+bytes.Count(src, []byte("⟨"))+bytes.Count(src, []byte(`\(`)) < absurdDepth {
		return nil, nil
	}
	depth := 0
	for at, c := range string(src) {
		switch c {
		case '[', '⟨', '(':
			depth++
		case ']', '⟩', ')':
			depth = max(0, depth-1)
		}
		if depth > absurdDepth {
			file, err := s.parseAndDecode(src[:at])
			var refusal Diagnostic
			if !errors.As(err, &refusal) || refusal.End-refusal.Start > MaxNumberLength { // a long number is no reason to stop
				break
			}
			// What follows the refusal, and what encloses it, was judged without its end.
			file.Literals = slices.DeleteFunc(file.Literals, func(l Literal) bool { return l.End > refusal.Start })
			file.Diagnostics = slices.DeleteFunc(file.Diagnostics, func(d Diagnostic) bool {
				return d != refusal && (d.Start >= refusal.Start || d.Code == CodeUnclosedBracket || d.Code == CodeUnclosedInterpolation)
			})
			return file, err
		}
	}
	return nil, nil
}
