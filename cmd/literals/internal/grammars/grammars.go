// Package grammars lists our grammars as tree-sitter.json does, with their embedded files.
package grammars

import (
	"encoding/json"
	"io/fs"
	"path"
	"sync"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A Grammar is an entry of tree-sitter.json.
type Grammar struct {
	Name           string   `json:"name"`
	Scope          string   `json:"scope"`
	Path           string   `json:"path"`
	FileTypes      []string `json:"file-types"`
	InjectionRegex string   `json:"injection-regex"`
	Highlights     string   `json:"highlights"`
}

// A Query is one of a grammar's query files, in Neovim's form.
type Query struct{ Path, Source string }

type manifest struct {
	Grammars []Grammar
	Metadata struct{ Version string }
}

// The files are part of the binary, so failing to read them is a fault of the build.
var load = sync.OnceValue(func() (m manifest) {
	if err := json.Unmarshal([]byte(read("tree-sitter.json")), &m); err != nil {
		panic(err)
	}
	return m
})

func read(name string) string {
	data, err := fs.ReadFile(literals.Sources, name)
	if err != nil {
		panic(err)
	}
	return string(data)
}

// All returns the grammars.
func All() []Grammar { return load().Grammars }

// Version returns the version that the grammars are published under.
func Version() string { return load().Metadata.Version }

// Of returns the grammar that parses language, unless that is not ours.
func Of(language decode.Language) (Grammar, bool) {
	for _, g := range All() {
		if g.Name == NameOf(language) {
			return g, true
		}
	}
	return Grammar{}, false
}

// HighlightQuery returns the text of g's highlights.scm.
func (g Grammar) HighlightQuery() string { return read(g.Highlights) }

// Queries returns all of g's queries.
func (g Grammar) Queries() []Query {
	paths, _ := fs.Glob(literals.Sources, path.Join(path.Dir(g.Highlights), "*.scm")) // the pattern is well formed
	queries := make([]Query, len(paths))
	for i, name := range paths {
		queries[i] = Query{name, read(name)}
	}
	return queries
}
