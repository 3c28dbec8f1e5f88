// Package input finds the files that a command is pointed at, and reads them.
package input

import (
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// A Config says which files are wanted and how they are read.
type Config struct {
	Language decode.Language // "" to go by the extension
	MaxSize  int
	Stdin    io.Reader
}

// An Entry is a file to read, or a path that could not be listed.
type Entry struct {
	Path string
	Err  error
}

// Walk yields each named file, and the files of our languages in each named folder, sorted by name.
func (c *Config) Walk(paths iter.Seq[Entry]) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for entry := range paths {
			if info, err := os.Stat(entry.Path); entry.Path == Stdin || err != nil || !info.IsDir() {
				if !yield(entry) {
					return
				}
				continue
			}
			err := filepath.WalkDir(entry.Path, func(path string, d fs.DirEntry, err error) error {
				if (err != nil || d.Type().IsRegular() && c.wants(path)) && !yield(Entry{path, err}) {
					return io.EOF
				}
				return nil
			})
			if err != nil {
				return
			}
		}
	}
}

// wants reports whether a file found in a folder is to be read.
func (c *Config) wants(path string) bool {
	language, known := decode.LanguageOf(path)
	return known && (c.Language == "" || related(c.Language, language))
}

// related reports whether two languages are dialects of one, so that a file of either may hold the other.
func related(a, b decode.Language) bool {
	return a.Grammar().Inner == b.Grammar().Inner || slices.Equal(a.Extensions(), b.Extensions())
}

// LanguageNames lists what --lang takes.
func LanguageNames() []string {
	var names []string
	for _, language := range decode.Languages() {
		names = append(names, string(language))
	}
	return names
}
