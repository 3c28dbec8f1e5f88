// Package register keeps what each language's package has said of its language.
package register

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A Language is all that is known of one language. It does not change once it has been added.
type Language struct {
	Name       string
	Extensions []string // in lower case, each with its dot
	Aliases    []string // its other names on a Markdown fence

	Dialect  *walk.Dialect      // how its literals are read
	Notation *notation.Notation // how they are written; nil if they cannot be
	Patterns *term.Rules        // how its code is matched and rewritten; nil if it cannot be
	Names    *names.Rules       // how its names are resolved; nil if they cannot be

	// OnRequest says that the command reads it in a folder or in Markdown only when it is asked to.
	OnRequest bool
	// IsScanned says that it was added with a scan, so its literals need not be nodes of its tree.
	IsScanned bool
	// OtherDialect names the language that is another form of this one, if there is one.
	OtherDialect string
	// OwnGrammar is the name in tree-sitter.json of its grammar, if that is one of ours.
	OwnGrammar string
	// Highlights is the query that colours it, if its grammar is not ours.
	Highlights string
	// Unnameable returns the ranges of src, in order, in which no name could stand for a literal that starts
	// there. It may be nil.
	Unnameable func(src []byte) []position.Range
	// IsGenerated reports whether a tool makes or copies a file, and would undo a change to it. It may be nil.
	// The path is absolute and has no link in it, or is empty if the text is not from a file.
	IsGenerated func(path string, src []byte) bool
	// Encoding returns the name of the encoding that the bytes of a file declare, or "". It may be nil.
	Encoding func(data []byte) string
	// Sieve is nil if every source has to be read.
	Sieve *Sieve
}

// A Sieve tells from the bytes of a source what literals it cannot have.
type Sieve struct {
	// MayHaveNumber reports whether src may have a number from low to high.
	MayHaveNumber func(src []byte, low, high exact.Number) bool
	// MayDisguise reports whether a text in src may hold a word, in either case, that is not written as it is.
	MayDisguise func(src []byte, word string) bool
}

// HasExtensionOf reports whether the extension of path, in either case, is one of the language's.
func (l *Language) HasExtensionOf(path string) bool {
	return slices.Contains(l.Extensions, strings.ToLower(filepath.Ext(path)))
}

var (
	adding    sync.Mutex
	languages atomic.Pointer[[]*Language] // each list is left as it is, so that readers need no lock
)

// Add registers a language, unless its name is taken.
func Add(language *Language) error {
	adding.Lock()
	defer adding.Unlock()
	if Find(language.Name) != nil {
		return errors.New("a language of that name is registered already")
	}
	longer := append(slices.Clip(All()), language)
	languages.Store(&longer)
	return nil
}

// MustAdd is Add for the init function of a language's package.
func MustAdd(language *Language) {
	if err := Add(language); err != nil {
		panic(fmt.Sprintf("cannot register %q: %v", language.Name, err))
	}
}

// All returns the languages in the order in which they were added. The list may not be changed.
func All() []*Language {
	if list := languages.Load(); list != nil {
		return *list
	}
	return nil
}

// Find returns the language of that name, or nil.
func Find(name string) *Language {
	for _, language := range All() {
		if language.Name == name {
			return language
		}
	}
	return nil
}
