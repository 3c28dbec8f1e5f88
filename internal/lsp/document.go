package lsp

import (
	"context"
	"errors"
	"strings"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// maxDiagnostics is more than an editor can show, and bounds what each keystroke sends.
const maxDiagnostics = 1000

type document struct {
	*decode.Document // nil while the text is past the size limit
	language         decode.Language
	refusal          error // why that is
}

// languageOf goes by the client's name for the language. The extension settles
// which dialect that is, since Helix has one name for Cortex and Epsil.
func languageOf(item protocol.TextDocumentItem) (decode.Language, bool) {
	named := decode.Language(strings.ReplaceAll(item.LanguageID, "_", "-"))
	byExtension, known := decode.LanguageOf(item.URI)
	if named.Grammar() == nil || known && named.Grammar().Inner == byExtension.Grammar().Inner {
		return byExtension, known
	}
	return named, true
}

func (s *server) didOpen(params *protocol.DidOpenTextDocumentParams) (any, error) {
	item := params.TextDocument
	s.forget(item.URI)
	language, known := languageOf(item)
	if !known {
		return nil, rpcError(jsonrpc2.CodeInvalidParams, "unknown language %q", item.LanguageID)
	}
	doc := &document{language: language}
	doc.replace(item.Text)
	s.documents[item.URI] = doc
	return nil, s.publish(item.URI, item.Version, doc)
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			doc.replace(change.Text)
		case protocol.TextDocumentContentChangeEvent:
			if doc.Document != nil {
				doc.edit(s.encoding.span(doc.Source(), *change.Range), change.Text)
			}
		}
	}
	return nil, s.publish(params.TextDocument.URI, params.TextDocument.Version, doc)
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) (any, error) {
	s.forget(params.TextDocument.URI)
	return nil, s.notify(protocol.PublishDiagnosticsParams{URI: params.TextDocument.URI, Diagnostics: []protocol.Diagnostic{}})
}

func (s *server) document(uri string) (*document, error) {
	if doc := s.documents[uri]; doc != nil {
		return doc, nil
	}
	return nil, rpcError(jsonrpc2.CodeInvalidParams, "%q is not open", uri)
}

func (s *server) forget(uri string) {
	if doc := s.documents[uri]; doc != nil {
		doc.drop(nil)
		delete(s.documents, uri)
	}
}

func (doc *document) replace(text string) {
	doc.drop(nil)
	doc.Document, doc.refusal = decode.NewDocument(doc.language, []byte(text), decode.WithSymbols())
}

// edit gives up the text if the edit is refused, as we would then no longer have what the client has.
func (doc *document) edit(r decode.Range, text string) {
	if err := doc.Edit(r, text); err != nil && !errors.As(err, new(decode.Diagnostic)) {
		doc.drop(err)
	}
}

func (doc *document) drop(refusal error) {
	if doc.Document != nil {
		doc.Close()
	}
	doc.Document, doc.refusal = nil, refusal
}

// literalAt returns the index of the innermost literal that holds offset, or else that ends there.
func (doc *document) literalAt(offset int) (index int, found bool) {
	literals := doc.File().Literals
	for i := 0; i < len(literals) && literals[i].Start <= offset; i++ {
		if l := &literals[i]; offset < l.End || offset == l.End && (!found || literals[index].Kind == decode.Vector) {
			index, found = i, true
		}
	}
	return index, found
}

func (s *server) publish(uri string, version int32, doc *document) error {
	var diagnostics []decode.Diagnostic
	var text []byte
	if doc.Document != nil {
		diagnostics, text = doc.File().Diagnostics, doc.Source()
	} else {
		diagnostics = []decode.Diagnostic{{Severity: decode.Error, Code: decode.CodeLimit, Message: doc.refusal.Error()}}
	}
	params := protocol.PublishDiagnosticsParams{URI: uri, Version: ptr(uint32(max(0, version))), Diagnostics: []protocol.Diagnostic{}}
	locate := s.encoding.locator(text)
	for _, d := range diagnostics[:min(len(diagnostics), maxDiagnostics)] {
		params.Diagnostics = append(params.Diagnostics, diagnostic(d, locate(d.Range)))
	}
	return s.notify(params)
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
		Range: r, Severity: &severity, Code: &protocol.IntegerOrString{Value: string(d.Code)}, Source: ptr("literals"), Message: d.Message,
	}
}
