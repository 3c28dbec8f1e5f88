package literal

import (
	"fmt"
	"math"
	"runtime"

	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// An Option changes how a source is decoded.
type Option func(*settings)

// WithSymbols makes plain names literals too, in a language that has symbols, such as Epsil.
func WithSymbols() Option {
	return func(s *settings) { s.walk.Symbols = true }
}

// WithSyntaxCheck adds the diagnostics of the syntax check: an error for what the language's own parser would
// refuse, and a warning for what it lets through but is surely a slip. Values do not change. It has no effect
// on [Node], nor on a language that has no such check, as those of [Register] have not.
//
// BQN's names and Go's syntax are judged over the whole source, so there each edit of a [Document] reads all again.
func WithSyntaxCheck() Option {
	return func(s *settings) { s.walk.Syntax = walk.AllSyntax }
}

// WithLocalSyntaxCheck is [WithSyntaxCheck] less what is judged over the whole
// source. Each edit of a [Document] then costs about as much as its statement.
func WithLocalSyntaxCheck() Option {
	return func(s *settings) { s.walk.Syntax = walk.LocalSyntax }
}

// WithMaxSize sets the most bytes in a source. Tree-sitter itself stops at 2 GiB.
func WithMaxSize(bytes int) Option {
	return func(s *settings) { s.maxSize = min(bytes, math.MaxInt32) }
}

// WithNewline sets the text of an escape for the system's line end, such as FOL's \p.
// It is otherwise "\r\n" on Windows and "\n" elsewhere.
func WithNewline(newline string) Option {
	return func(s *settings) { s.walk.Newline = newline }
}

type settings struct {
	walk     walk.Settings
	language Language
	maxSize  int
}

func newSettings(language Language, size int, opts []Option) (*settings, error) {
	entry := language.entry()
	if entry == nil {
		return nil, fmt.Errorf("unknown language %q", language)
	}
	s := &settings{walk.Settings{Dialect: entry.Dialect, Newline: "\n"}, language, DefaultMaxSize}
	if runtime.GOOS == "windows" {
		s.walk.Newline = "\r\n"
	}
	for _, opt := range opts {
		opt(s)
	}
	return s, s.checkSize(size)
}
