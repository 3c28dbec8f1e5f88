// Package input finds the files that a command is pointed at, and reads them as people save them.
package input

import (
	"io"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

const byteOrderMark = "\uFEFF"

// A Config says which files are wanted and how they are read.
type Config struct {
	Language decode.Language // "" to go by the extension
	Encoding Encoding        // of files with no byte order mark
	MaxSize  int
	Markdown bool // folders yield their Markdown files too, and standard input is one
	Hidden   bool // folders yield their hidden entries too
	NoIgnore bool // folders yield their ignored entries too
	OnceEach bool // a file that is reached twice is read once
	Globs    Globs
	Stdin    io.Reader
}

// LanguageNames lists what --lang takes.
func LanguageNames() []string {
	var names []string
	for _, language := range decode.Languages() {
		names = append(names, string(language))
	}
	return names
}

// narrow returns the language in which to read code that is marked as found.
// A language that was asked for takes over its own dialects, and rules out the rest.
func (c *Config) narrow(found decode.Language) (decode.Language, bool) {
	if c.Language == "" {
		return found, true
	}
	return c.Language, found == c.Language || found == grammars.OtherDialect(c.Language)
}

// LanguagesOf returns the languages that may be met under paths, and in the file list unless that is "".
func (c *Config) LanguagesOf(paths []string, list string) []decode.Language {
	if c.Language != "" {
		return []decode.Language{c.Language}
	}
	var languages []decode.Language
	for _, path := range paths {
		language, known := decode.LanguageOf(path)
		if !known || !IsRegular(path) {
			return decode.Languages()
		}
		if !slices.Contains(languages, language) {
			languages = append(languages, language)
		}
	}
	if list != "" || languages == nil {
		return decode.Languages()
	}
	return languages
}
