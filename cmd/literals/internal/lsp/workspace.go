package lsp

import (
	"cmp"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/tags"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// This file answers from the tags of all files: the open documents, and the rest of the client's folders.

// maxWorkspaceResults is more than anyone reads. A client asks again as the query grows.
const maxWorkspaceResults = 1000

// A taggedFile is what one file defines.
type taggedFile struct {
	uri      string
	language decode.Language
	tags     []tag
}

// A tag is the name of a definition, at the client's position.
type tag struct {
	name string
	kind protocol.SymbolKind
	at   protocol.Range
}

// tagsOf returns none for a text that is past a limit.
func tagsOf(language decode.Language, text *decode.Document, r ruler) []tag {
	definitions, _ := tags.Definitions(language, text)
	slices.SortStableFunc(definitions, func(a, b tags.Definition) int { return a.Name.Start - b.Name.Start })
	locate := r.locator(text.Source())
	found := make([]tag, len(definitions))
	for i, d := range definitions {
		found[i] = tag{
			name: string(text.Source()[d.Name.Start:d.Name.End]),
			kind: cmp.Or(symbolKinds[d.Kind], protocol.SymbolKindVariable),
			at:   locate(d.Name),
		}
	}
	return found
}

func (doc *document) tagged() taggedFile {
	if doc.cache.tagged == nil {
		doc.cache.tagged = &taggedFile{doc.uri, doc.language, tagsOf(doc.language, doc.Document, doc.ruler)}
	}
	return *doc.cache.tagged
}

// taggedFiles returns the files in the order of their URIs, but for except, which may be nil.
// An open document takes the place of its file.
func (s *server) taggedFiles(except *document) []taggedFile {
	onDisk, _ := s.index.current(s.client)
	var files []taggedFile
	for _, doc := range s.documents {
		delete(onDisk, realPathOf(doc.uri))
		if doc != except && doc.Document != nil && hasTags(doc.language) {
			files = append(files, doc.tagged())
		}
	}
	for _, file := range onDisk {
		files = append(files, file.taggedFile)
	}
	slices.SortFunc(files, func(a, b taggedFile) int { return strings.Compare(a.uri, b.uri) })
	return files
}

func hasTags(language decode.Language) bool {
	_, isOurs := grammars.Of(language)
	return isOurs
}

// workspaceDefinitions returns each place where a file of language, in either dialect, defines name.
func (s *server) workspaceDefinitions(language decode.Language, name string, except *document) []protocol.Location {
	key := func(name string) string { return name }
	if rules := grammars.Describe(language).Names; rules != nil {
		key = rules.Key
	}
	wanted := key(name)
	var found []protocol.Location
	for _, file := range s.taggedFiles(except) {
		if grammars.NameOf(file.language) != grammars.NameOf(language) {
			continue
		}
		for _, t := range file.tags {
			if len(found) < maxWorkspaceResults && key(t.name) == wanted {
				found = append(found, protocol.Location{URI: file.uri, Range: t.at})
			}
		}
	}
	return found
}

func (s *server) workspaceSymbols(params *protocol.WorkspaceSymbolParams) (any, error) {
	query := strings.ToLower(params.Query)
	var byFit [noFit][]protocol.SymbolInformation
	for _, file := range s.taggedFiles(nil) {
		for _, t := range file.tags {
			if f := fitOf(strings.ToLower(t.name), query); f != noFit && len(byFit[f]) < maxWorkspaceResults {
				byFit[f] = append(byFit[f], protocol.SymbolInformation{
					Name:     display.Escape(t.name),
					Kind:     t.kind,
					Location: protocol.Location{URI: file.uri, Range: t.at},
				})
			}
		}
	}
	symbols := append([]protocol.SymbolInformation{}, slices.Concat(byFit[:]...)...)
	return symbols[:min(len(symbols), maxWorkspaceResults)], nil
}

// A fit is how a name holds a query. The best comes first.
type fit int

const (
	wholeFit fit = iota
	startFit
	partFit
	scatteredFit // it has the query's characters in order
	noFit
)

func fitOf(name, query string) fit {
	switch {
	case name == query:
		return wholeFit
	case strings.HasPrefix(name, query):
		return startFit
	case strings.Contains(name, query):
		return partFit
	}
	for _, c := range query {
		var isFound bool
		if _, name, isFound = strings.Cut(name, string(c)); !isFound {
			return noFit
		}
	}
	return scatteredFit
}
