package lsp

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/tags"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file finds a name among a document's own tags. The query takes longer than opening the file,
// so it reads only the statements that have the name, unless those are much of the text.

// tagsNamed returns where the tags query finds a definition of name, in order.
func (doc *document) tagsNamed(name string) (found []position.Range) {
	key := doc.nameRules().Key(name)
	if doc.cache.tags != nil {
		return slices.Clone(doc.cache.tags[key])
	}
	const smallShare = 8 // an eighth, since those statements are parsed again
	statements, size := doc.statementsWith(key)
	if size > len(doc.Source())/smallShare {
		doc.cache.tags = doc.tagsByKey(doc.Document, 0)
		return slices.Clone(doc.cache.tags[key])
	}
	for _, r := range statements {
		if part, _ := decode.NewDocument(doc.language, doc.Source()[r.Start:r.End]); part != nil {
			found = append(found, doc.tagsByKey(part, r.Start)[key]...)
			part.Close()
		}
	}
	return found
}

// statementsWith returns the top-level statements in which a name has that key, and their size in all.
func (doc *document) statementsWith(key string) (statements []decode.Range, size int) {
	end := 0
	for _, start := range doc.nameStarts()[key] {
		if start < end {
			continue
		}
		r := doc.statementsAround(decode.Range{Start: start, End: start})
		r.Start = max(r.Start, end)
		statements, size, end = append(statements, r), size+r.End-r.Start, r.End
	}
	return statements, size
}

// nameStarts returns where each name of the text starts, by key and in order, whether or not any scope has it.
func (doc *document) nameStarts() map[string][]int {
	if doc.cache.nameStarts == nil {
		x, starts := doc.resolved(), map[string][]int{}
		for node := range x.nodes.Nodes {
			if mayBeName(x.nodes, node) {
				key := x.rules.Key(x.nodes.Source(node))
				starts[key] = append(starts[key], x.nodes.Span(node).Start)
			}
		}
		doc.cache.nameStarts = starts
	}
	return doc.cache.nameStarts
}

// tagsByKey returns the names that are defined in a part of the document, which starts at offset.
func (doc *document) tagsByKey(part *decode.Document, offset int) map[string][]position.Range {
	byKey, keyOf := map[string][]position.Range{}, doc.nameRules().Key
	definitions, _ := tags.Definitions(doc.language, part) // with no tree or no query, there are none
	for _, d := range definitions {
		key := keyOf(string(part.Source()[d.Name.Start:d.Name.End]))
		byKey[key] = append(byKey[key], position.Range(d.Name).Shifted(offset))
	}
	return byKey
}
