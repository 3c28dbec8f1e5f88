package lsp

import (
	"errors"
	"fmt"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
)

func (s *server) prepareRename(params *protocol.PrepareRenameParams) (any, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	m, found := c.mentionAt(c.offset)
	if !found {
		return nil, nil
	}
	if err := c.checkRenamable(m); err != nil {
		return nil, refusedRename(err)
	}
	return c.doc.locator()(decode.Range(m.Range)), nil
}

func (s *server) rename(params *protocol.RenameParams) (any, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	changes, err := c.rename(params.NewName)
	if err == nil {
		err = s.checkCallers(c)
	}
	if err != nil {
		return nil, refusedRename(err)
	}
	var edits []protocol.TextEdit
	locate := c.doc.locator()
	for _, change := range changes {
		edits = append(edits, protocol.TextEdit{Range: locate(change.Range), NewText: change.text})
	}
	return s.client.workspaceEdit(c.doc.uri, c.doc.version, edits...), nil
}

func refusedRename(reason error) error {
	return rpcError(codeRequestFailed, "cannot rename: %v", reason)
}

// rename returns the changes that give another name to what is at the cursor, in order, once they are proved.
func (c *cursor) rename(name string) ([]change, error) {
	m, found := c.mentionAt(c.offset)
	if !found {
		return nil, errors.New("there is no name here")
	}
	if err := c.checkRenamable(m); err != nil {
		return nil, err
	}
	if err := c.doc.checkName(name); err != nil {
		return nil, err
	}
	var changes []change
	for _, place := range c.mentionsLike(m) {
		text := name
		if c.rules.Respell != nil {
			text = c.rules.Respell(name, c.nodes.Slice(place.Range))
		}
		changes = append(changes, change{Range: decode.Range(place.Range), text: text})
	}
	if !c.doc.arrivesWhole(changes[len(changes)-1]) {
		return nil, errors.New("the name comes after a lone CR, and editors differ on whether that ends a line")
	}
	if err := c.doc.proveRename(name, changes); err != nil {
		return nil, err
	}
	return changes, nil
}

// checkRenamable says why m has to keep its name, whatever the new one is.
func (x *resolved) checkRenamable(m mention) error {
	name := display.Brief(x.nodes.Slice(m.Range))
	if m.variable == names.None {
		return fmt.Errorf("%s has no definition in this file", name)
	}
	for i, d := range x.Definitions {
		switch {
		case x.variableOf(i) != m.variable:
		case d.IsExported:
			return fmt.Errorf("other files can see %s", name)
		case d.Pinned != "":
			return fmt.Errorf("%s has to keep its name: %s", name, d.Pinned)
		}
	}
	return x.checkUnshared(m)
}

// checkUnshared refuses a variable if one of its mentions also names something else.
func (x *resolved) checkUnshared(m mention) error {
	starts := map[int]bool{}
	for _, own := range x.mentionsLike(m) {
		starts[own.Start] = true
	}
	shared := x.mentions(func(other mention) bool {
		return other.Key == m.Key && other.variable != m.variable && starts[other.Start]
	})
	if len(shared) > 0 {
		return fmt.Errorf("%s stands for two things at once", x.describe(shared[0].Range))
	}
	return nil
}

// checkName says why a text cannot be a name anywhere.
func (doc *document) checkName(name string) error {
	if slices.Contains(doc.nameRules().Keywords, name) {
		return fmt.Errorf("%s is a keyword", name)
	}
	nodes, _, err := doc.parse([]byte(name))
	if err != nil {
		return err
	}
	for node := range nodes.Nodes {
		if mayBeName(nodes, node) && nodes.Source(node) == name {
			return nil
		}
	}
	return notAName(name)
}

func notAName(text string) error { return fmt.Errorf(`"%s" is not a name`, display.Brief(text)) }
