// Package lsp is the language server: diagnostics, hovers and code actions for literals, an outline,
// and the definitions, references, renaming and completion of names.
package lsp

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"log"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// The protocol's own error codes.
const (
	codeNotInitialized  = -32002
	codeContentModified = -32801
	codeRequestFailed   = -32803
)

// A server handles one message at a time.
type server struct {
	edits chan struct{} // tells the background that a whole-file check has become due

	mutex     sync.Mutex // guards the rest, and the documents
	conn      *jsonrpc2.Conn
	client    *client // nil until initialised
	documents map[string]*document
	index     index
	shutDown  bool
}

// Serve runs until the client exits or in ends. It reports whether the client asked for a shutdown first.
func Serve(in io.Reader, out, errorLog io.Writer) (orderly bool) {
	return serve(in, out, errorLog, awaitPause)
}

func serve(in io.Reader, out, errorLog io.Writer, pause func() <-chan time.Time) (orderly bool) {
	s := &server{documents: map[string]*document{}, edits: make(chan struct{}, 1)}
	s.index.pause = pause
	conn := jsonrpc2.NewConn(context.Background(), &stream{in: bufio.NewReader(in), out: out},
		jsonrpc2.HandlerWithError(s.handle), jsonrpc2.SetLogger(log.New(errorLog, "", 0)))
	s.checkAfterPauses(pause, conn.DisconnectNotify())

	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.index.stop()
	return s.shutDown
}

var methods = map[string]func(*server, json.RawMessage) (any, error){
	protocol.MethodInitialize:                 with((*server).initialize),
	protocol.MethodTextDocumentDidOpen:        with((*server).didOpen),
	protocol.MethodTextDocumentDidChange:      with((*server).didChange),
	protocol.MethodTextDocumentDidClose:       with((*server).didClose),
	protocol.MethodTextDocumentHover:          with((*server).hover),
	protocol.MethodTextDocumentCodeAction:     with((*server).codeActions),
	protocol.MethodTextDocumentDocumentSymbol: with((*server).documentSymbols),
	protocol.MethodWorkspaceExecuteCommand:    with((*server).executeCommand),

	protocol.MethodTextDocumentDefinition:        with((*server).definition),
	protocol.MethodTextDocumentReferences:        with((*server).references),
	protocol.MethodTextDocumentDocumentHighlight: with((*server).highlights),
	protocol.MethodTextDocumentPrepareRename:     with((*server).prepareRename),
	protocol.MethodTextDocumentRename:            with((*server).rename),
	protocol.MethodTextDocumentCompletion:        with((*server).completion),

	protocol.MethodWorkspaceDidChangeConfiguration: with((*server).didChangeConfiguration),

	protocol.MethodWorkspaceSymbol:                    with((*server).workspaceSymbols),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: with((*server).didChangeWorkspaceFolders),
}

// with reads a method's parameters for it.
func with[P any](method func(*server, *P) (any, error)) func(*server, json.RawMessage) (any, error) {
	return func(s *server, raw json.RawMessage) (any, error) {
		var params P
		if err := json.Unmarshal(raw, &params); err != nil {
			return nil, rpcError(jsonrpc2.CodeInvalidParams, "invalid parameters: %v", err)
		}
		return method(s, &params)
	}
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.conn = conn
	method, known := methods[request.Method]
	switch isInitialize := request.Method == protocol.MethodInitialize; {
	case request.Method == protocol.MethodExit:
		return nil, conn.Close()
	case s.client == nil && !isInitialize:
		return nil, rpcError(codeNotInitialized, "initialize has to come first")
	case s.shutDown || s.client != nil && isInitialize:
		return nil, rpcError(jsonrpc2.CodeInvalidRequest, "%s is not allowed now", request.Method)
	case request.Method == protocol.MethodShutdown:
		s.shutDown = true
		return nil, nil
	case !known && request.Notif:
		return nil, nil
	case !known:
		return nil, rpcError(jsonrpc2.CodeMethodNotFound, "unknown method %q", request.Method)
	case request.Params == nil:
		return nil, rpcError(jsonrpc2.CodeInvalidParams, "%s needs parameters", request.Method)
	}
	return method(s, *request.Params)
}

func (s *server) initialize(params *initializeParams) (any, error) {
	s.client = newClient(params)
	capabilities := map[string]any{
		"positionEncoding": s.client.encoding.name,
		"textDocumentSync": protocol.TextDocumentSyncOptions{
			OpenClose: ptr(true),
			Change:    ptr(s.client.syncKind()),
		},
		"definitionProvider":        true,
		"referencesProvider":        true,
		"documentHighlightProvider": true,
		"renameProvider":            true,
		"completionProvider":        protocol.CompletionOptions{TriggerCharacters: s.client.completionTriggers()},
		"hoverProvider":             true,
		"documentSymbolProvider":    true,

		"workspaceSymbolProvider": true,
		"workspace": map[string]any{
			"workspaceFolders": map[string]bool{"supported": true, "changeNotifications": true},
		},
	}
	if s.client.preparesRename {
		capabilities["renameProvider"] = protocol.RenameOptions{PrepareProvider: ptr(true)}
	}
	if s.client.actionLiterals {
		kinds := []protocol.CodeActionKind{protocol.CodeActionKindQuickFix, protocol.CodeActionKindRefactorRewrite}
		capabilities["codeActionProvider"] = protocol.CodeActionOptions{CodeActionKinds: kinds}
	} else {
		capabilities["codeActionProvider"] = true
		capabilities["executeCommandProvider"] = protocol.ExecuteCommandOptions{Commands: []string{applyCommand}}
	}
	return map[string]any{
		"serverInfo":   map[string]string{"name": "literals", "version": grammars.Version()},
		"capabilities": capabilities,
	}, nil
}

func ptr[T any](value T) *T { return &value }
