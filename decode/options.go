package decode

import (
	"errors"
	"fmt"
	"math"
	"runtime"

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

// An Option changes how a source is decoded.
type Option func(*settings)

// WithSymbols adds the plain names of Cortex and Epsil to the symbols between backticks.
func WithSymbols() Option {
	return func(s *settings) { s.symbols = true }
}

// WithMaxSize sets the most bytes in a source. Tree-sitter itself stops at 2 GiB.
func WithMaxSize(bytes int) Option {
	return func(s *settings) { s.maxSize = min(bytes, math.MaxInt32) }
}

// WithNewline sets the text of FOL's \p, which is otherwise "\r\n" on Windows and "\n" elsewhere.
func WithNewline(newline string) Option {
	return func(s *settings) { s.newline = newline }
}

type settings struct {
	*dialect
	symbols bool
	maxSize int
	newline string
}

func newSettings(language Language, size int, opts []Option) (*settings, error) {
	if !language.valid() {
		return nil, fmt.Errorf("unknown language %q", language)
	}
	s := &settings{dialect: language.dialect(), maxSize: DefaultMaxSize, newline: "\n"}
	if runtime.GOOS == "windows" {
		s.newline = "\r\n"
	}
	for _, opt := range opts {
		opt(s)
	}
	return s, s.checkSize(size)
}

func (s *settings) checkSize(size int) error {
	if size > s.maxSize {
		return fmt.Errorf("a source of %d bytes is %w of %s", size, ErrLimit, display.Size(s.maxSize))
	}
	return nil
}
