package lsp

import (
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file answers where a name is defined, and where it is used.

// A cursor is the place of a request, in a document whose names are resolved.
type cursor struct {
	*resolved
	doc    *document
	offset int
}

// cursorAt returns nil if the document's names cannot be resolved.
func (s *server) cursorAt(at protocol.TextDocumentPositionParams) (*cursor, error) {
	doc, err := s.document(at.TextDocument.URI)
	if err != nil || doc.resolved() == nil {
		return nil, err
	}
	return &cursor{doc.resolved(), doc, doc.offsetOf(at.Position)}, nil
}

func (s *server) definition(params *protocol.DefinitionParams) (any, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	m, found := c.mentionAt(c.offset)
	if !found {
		// A language need not tell its resolver of the names that no scope has.
		if m.Range, found = c.nodeAt(c.offset, flat.Identifier); !found {
			return nil, nil
		}
		m.variable, m.access = names.None, names.Member
	}
	if m.variable == names.None {
		return s.taggedDefinitions(c, m), nil
	}
	d := c.Definitions[m.variable]
	if d.Kind == names.Import {
		if elsewhere := s.taggedDefinitions(c, m); len(elsewhere) > 0 {
			return elsewhere, nil
		}
	}
	return c.doc.locations([]position.Range{d.Range}), nil
}

// taggedDefinitions looks for a name in the tags of its own file, and then in those of the workspace.
func (s *server) taggedDefinitions(c *cursor, m mention) []protocol.Location {
	name := c.nodes.Slice(m.Range)
	own := c.doc.tagsNamed(name)
	if m.access != names.Member {
		isLocal := c.placesOfLocals(m.Key) // the resolver has found them to be out of scope
		own = slices.DeleteFunc(own, func(r position.Range) bool { return isLocal[r] })
	}
	if len(own) > 0 {
		return c.doc.locations(own)
	}
	return s.workspaceDefinitions(c.doc.language, name, c.doc)
}

// placesOfLocals returns where a key is defined as something that can only be reached through its scope.
func (x *resolved) placesOfLocals(key int) map[position.Range]bool {
	places := map[position.Range]bool{}
	for _, d := range x.Definitions {
		if d.Key == key && d.Kind != names.Type && d.Kind != names.Constructor {
			places[d.Range] = true
		}
	}
	return places
}

func (s *server) references(params *protocol.ReferenceParams) (any, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	var places []position.Range
	for _, m := range c.allMentions() {
		if params.Context.IncludeDeclaration || !m.isDefinition {
			places = append(places, m.Range)
		}
	}
	return c.doc.locations(places), nil
}

func (s *server) highlights(params *protocol.DocumentHighlightParams) (any, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	highlights, locate := []protocol.DocumentHighlight{}, c.doc.locator()
	for _, m := range c.allMentions() {
		kind := protocol.DocumentHighlightKindRead
		if m.writes() {
			kind = protocol.DocumentHighlightKindWrite
		}
		highlights = append(highlights, protocol.DocumentHighlight{Range: locate(decode.Range(m.Range)), Kind: &kind})
	}
	return highlights, nil
}

// allMentions returns those of the name at the cursor, if there is one.
func (c *cursor) allMentions() []mention {
	if m, found := c.mentionAt(c.offset); found {
		return c.mentionsLike(m)
	}
	return nil
}

func (doc *document) locations(places []position.Range) []protocol.Location {
	locations, locate := []protocol.Location{}, doc.locator()
	for _, r := range places {
		locations = append(locations, protocol.Location{URI: doc.uri, Range: locate(decode.Range(r))})
	}
	return locations
}
