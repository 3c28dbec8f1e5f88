package decode

import "github.com/treesitterliterals/tree-sitter-literals/literal"

// An Option changes how a source is decoded.
type Option = literal.Option

// WithSymbols adds the plain names of Cortex and Epsil to the symbols between backticks.
func WithSymbols() Option { return literal.WithSymbols() }

// WithSyntaxCheck adds the diagnostics of the syntax check: an error for what the language's own parser would
// refuse, and a warning for what it lets through but is surely a slip. Values do not change. It has no effect
// on [Node], nor on a language that has no such check, as those of [literal.Register] have not.
//
// BQN's names and Go's syntax are judged over the whole source, so there each edit of a [Document] reads all again.
func WithSyntaxCheck() Option { return literal.WithSyntaxCheck() }

// WithLocalSyntaxCheck is [WithSyntaxCheck] less what is judged over the whole
// source. Each edit of a [Document] then costs about as much as its statement.
func WithLocalSyntaxCheck() Option { return literal.WithLocalSyntaxCheck() }

// WithMaxSize sets the most bytes in a source. Tree-sitter itself stops at 2 GiB.
func WithMaxSize(bytes int) Option { return literal.WithMaxSize(bytes) }

// WithNewline sets the text of FOL's \p, which is otherwise "\r\n" on Windows and "\n" elsewhere.
func WithNewline(newline string) Option { return literal.WithNewline(newline) }

// The limits. Below them time and memory are linear in the input, but for
// converting one long number between bases.
const (
	// DefaultMaxSize is the most bytes in a source, 32 MiB, unless [WithMaxSize] says otherwise.
	DefaultMaxSize = literal.DefaultMaxSize
	// MaxDepth is how deep vectors and interpolations may nest: 256.
	MaxDepth = literal.MaxDepth
	// MaxNumberLength is the most characters in a number: 1,000,000.
	MaxNumberLength = literal.MaxNumberLength
)

// ErrLimit matches, under [errors.Is], each refusal of an input past a limit.
var ErrLimit = literal.ErrLimit
