package lsp

import (
	"context"
	"slices"
	"strings"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// maxFixes bounds the work for a selection that holds many diagnostics.
const maxFixes = 20

// applyCommand makes an edit, for a client whose code actions cannot carry one.
const applyCommand = "literals.applyEdit"

// A change is one replacement that an action may offer.
type change struct {
	title string
	decode.Range
	text string
}

// An action is a change that is to be offered.
type action struct {
	change
	kind  protocol.CodeActionKind
	fixes []decode.Diagnostic
}

// An edit is a change in the client's terms, to one version of a document.
type edit struct {
	URI     string `json:"uri"`
	Version int32  `json:"version"`
	protocol.TextEdit
}

func (s *server) codeActions(params *protocol.CodeActionParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.Document == nil {
		return nil, err
	}
	offered := []any{}
	if !s.client.actionLiterals && !s.client.appliesEdits {
		return offered, nil
	}
	locate := doc.locator()
	for _, a := range doc.actions(doc.span(params.Range), params.Context.Only) {
		if doc.arrivesWhole(a.change) {
			offered = append(offered, doc.offer(a, locate))
		}
	}
	return offered, nil
}

// actions returns what can safely be done at r. It looks only for the kinds that are wanted.
func (doc *document) actions(r decode.Range, only []protocol.CodeActionKind) (actions []action) {
	if isWanted(protocol.CodeActionKindQuickFix, only) {
		actions = doc.quickFixes(r)
	}
	if isWanted(protocol.CodeActionKindRefactorRewrite, only) {
		actions = append(actions, doc.rewrites(r.Start)...)
	}
	return actions
}

func (doc *document) quickFixes(r decode.Range) (actions []action) {
	var e *excerpt
	tried := 0
	for _, d := range doc.File().Diagnostics {
		if d.Start > r.End || tried == maxFixes {
			break
		}
		if d.End < r.Start {
			continue
		}
		tried++
		c, ok := doc.fix(d)
		if !ok {
			continue
		}
		e = doc.excerptAround(c.Range, e)
		if fixes := []decode.Diagnostic{d}; e.allows(c, fixes) {
			actions = append(actions, action{c, protocol.CodeActionKindQuickFix, fixes})
		}
	}
	return actions
}

func (doc *document) rewrites(offset int) (actions []action) {
	if l, found := doc.literalAt(offset); found {
		for _, c := range doc.respellings(l) {
			actions = append(actions, action{change: c, kind: protocol.CodeActionKindRefactorRewrite})
		}
	}
	return actions
}

func isWanted(kind protocol.CodeActionKind, only []protocol.CodeActionKind) bool {
	includes := func(wanted string) bool { return strings.HasPrefix(kind+".", wanted+".") }
	return len(only) == 0 || slices.ContainsFunc(only, includes)
}

// arrivesWhole reports whether the client is sure to make c as it is meant.
// In the new text, Neovim would turn a lone CR into a line break.
func (doc *document) arrivesWhole(c change) bool {
	return doc.isUnambiguous(c.End) && position.FirstLoneCR([]byte(c.text)) < 0
}

// offer returns a in the form that the client takes.
func (doc *document) offer(a action, locate func(decode.Range) protocol.Range) any {
	e := edit{doc.uri, doc.version, protocol.TextEdit{Range: locate(a.Range), NewText: a.text}}
	if !doc.client.actionLiterals {
		return protocol.Command{Title: a.title, Command: applyCommand, Arguments: []any{e}}
	}
	offered := protocol.CodeAction{Title: a.title, Kind: &a.kind}
	offered.Edit = ptr(doc.client.workspaceEdit(e.URI, e.Version, e.TextEdit))
	for _, d := range a.fixes {
		offered.Diagnostics = append(offered.Diagnostics, diagnostic(d, locate(d.Range)))
	}
	return offered
}

func (c *client) workspaceEdit(uri string, version int32, edits ...protocol.TextEdit) protocol.WorkspaceEdit {
	if !c.versionedEdits {
		return protocol.WorkspaceEdit{Changes: map[string][]protocol.TextEdit{uri: edits}}
	}
	var versioned protocol.TextDocumentEdit
	for _, e := range edits {
		versioned.Edits = append(versioned.Edits, e)
	}
	versioned.TextDocument.URI, versioned.TextDocument.Version = uri, &version
	return protocol.WorkspaceEdit{DocumentChanges: []any{versioned}}
}

type commandParams struct {
	Command   string
	Arguments []edit
}

func (s *server) executeCommand(params *commandParams) (any, error) {
	if params.Command != applyCommand || len(params.Arguments) != 1 {
		return nil, rpcError(jsonrpc2.CodeInvalidParams, "the only command is %s, with one argument", applyCommand)
	}
	e := params.Arguments[0]
	doc, err := s.document(e.URI)
	if err != nil {
		return nil, err
	}
	if doc.version != e.Version {
		return nil, rpcError(codeContentModified, "the text has changed since this action was offered")
	}
	// The answer is not awaited, since it cannot be read until this returns.
	request := protocol.ApplyWorkspaceEditParams{Edit: s.client.workspaceEdit(e.URI, e.Version, e.TextEdit)}
	_, err = s.conn.DispatchCall(context.Background(), protocol.ServerWorkspaceApplyEdit, request)
	return nil, err
}
