package lsp

import (
	"cmp"
	"context"
	"slices"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// maxDiagnostics is more than an editor can show, and bounds what each keystroke sends.
const maxDiagnostics = 1000

func (s *server) didOpen(params *protocol.DidOpenTextDocumentParams) (any, error) {
	s.forget(params.TextDocument.URI)
	doc := newDocument(s.client, params.TextDocument)
	s.documents[doc.uri] = doc
	return nil, s.publish(doc)
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	if s.client.reordersChanges && params.TextDocument.Version < doc.version {
		return nil, nil // a later text has overtaken this one
	}
	var edits []protocol.TextEdit
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			doc.replace(change.Text)
			edits = nil
		case protocol.TextDocumentContentChangeEvent:
			edits = append(edits, protocol.TextEdit{Range: *change.Range, NewText: change.Text})
		}
	}
	doc.change(edits)
	doc.version = params.TextDocument.Version
	s.checkWholeFileLater(doc)
	return nil, s.publish(doc)
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) (any, error) {
	uri := params.TextDocument.URI
	s.forget(uri)
	return nil, s.notify(protocol.PublishDiagnosticsParams{URI: uri, Diagnostics: []protocol.Diagnostic{}})
}

func (s *server) document(uri string) (*document, error) {
	if doc := s.documents[uri]; doc != nil {
		return doc, nil
	}
	return nil, rpcError(jsonrpc2.CodeInvalidParams, "%q is not open", uri)
}

func (s *server) forget(uri string) {
	if doc := s.documents[uri]; doc != nil {
		doc.Close()
		doc.wholeFile.forget()
		delete(s.documents, uri)
	}
}

func (s *server) publish(doc *document) error {
	params := protocol.PublishDiagnosticsParams{
		URI:         doc.uri,
		Version:     ptr(uint32(max(0, doc.version))),
		Diagnostics: []protocol.Diagnostic{},
	}
	switch {
	case doc.Document != nil:
		locate := doc.locator()
		for _, d := range doc.shownDiagnostics() {
			params.Diagnostics = append(params.Diagnostics, diagnostic(d, locate(d.Range)))
		}
	case doc.refusal != nil:
		refusal := decode.Diagnostic{Severity: decode.Error, Code: decode.CodeLimit, Message: doc.refusal.Error()}
		params.Diagnostics = append(params.Diagnostics, diagnostic(refusal, protocol.Range{}))
	}
	return s.notify(params)
}

// shownDiagnostics returns the first of the document's own diagnostics and those of its whole-file check, in order.
func (doc *document) shownDiagnostics() []decode.Diagnostic {
	first := func(all []decode.Diagnostic) []decode.Diagnostic { return all[:min(len(all), maxDiagnostics)] }
	both := slices.Concat(first(doc.File().Diagnostics), first(doc.wholeFile.diagnostics))
	slices.SortStableFunc(both, func(a, b decode.Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
	return first(both)
}

func (s *server) notify(params protocol.PublishDiagnosticsParams) error {
	return s.conn.Notify(context.Background(), protocol.ServerTextDocumentPublishDiagnostics, params)
}

func diagnostic(d decode.Diagnostic, r protocol.Range) protocol.Diagnostic {
	severity := protocol.DiagnosticSeverityError
	if d.Severity == decode.Warning {
		severity = protocol.DiagnosticSeverityWarning
	}
	return protocol.Diagnostic{
		Range:    r,
		Severity: &severity,
		Code:     &protocol.IntegerOrString{Value: string(d.Code)},
		Source:   ptr("literals"),
		Message:  d.Message,
	}
}
