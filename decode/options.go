package decode

import (
	"fmt"
	"math"
	"runtime"
)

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
