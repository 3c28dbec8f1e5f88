package lsp

import (
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// initializeParams has the fields that we read. One is newer than the library's types.
type initializeParams struct {
	InitializationOptions any

	WorkspaceFolders  []protocol.WorkspaceFolder
	RootURI, RootPath string

	ClientInfo   struct{ Name, Version string }
	Capabilities struct {
		General      struct{ PositionEncodings []string }
		TextDocument struct {
			Hover          struct{ ContentFormat []protocol.MarkupKind }
			CodeAction     struct{ CodeActionLiteralSupport *struct{} }
			Rename         struct{ PrepareSupport bool }
			DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		}
		Workspace struct {
			ApplyEdit     bool
			WorkspaceEdit struct{ DocumentChanges bool }
		}
	}
}

// A client is what the server has to know of the editor.
type client struct {
	folders        []string // the paths of its workspace
	encoding       *encoding
	markup         protocol.MarkupKind // of a hover
	actionLiterals bool                // a code action may carry its edit
	appliesEdits   bool                // the server may ask it to make an edit
	versionedEdits bool
	nestedSymbols  bool
	preparesRename bool
	wantsSyntax    bool // the user has not turned the syntax check off

	// ignoresLoneCR says that a CR alone ends no line there, though the protocol says that it does.
	ignoresLoneCR bool
	// namesDialects says that it has a name for each language. Helix has one for Cortex and Epsil.
	namesDialects bool
	// takesLongTriggers says that a trigger of completion may have several characters.
	takesLongTriggers bool
	// reordersChanges says that its changes may arrive in another order than they were made in.
	reordersChanges bool
}

// firstOrderedHelix is the first release of Helix that sends its changes in order.
// A version starts with the year and the month, so versions compare as texts.
const firstOrderedHelix = "25.07"

func newClient(params *initializeParams) *client {
	document, workspace := params.Capabilities.TextDocument, params.Capabilities.Workspace
	name, version := strings.ToLower(params.ClientInfo.Name), params.ClientInfo.Version
	return &client{
		folders:        foldersOf(params),
		encoding:       chooseEncoding(params.Capabilities.General.PositionEncodings),
		markup:         chooseMarkup(document.Hover.ContentFormat),
		actionLiterals: document.CodeAction.CodeActionLiteralSupport != nil,
		appliesEdits:   workspace.ApplyEdit,
		versionedEdits: workspace.WorkspaceEdit.DocumentChanges,
		nestedSymbols:  document.DocumentSymbol.HierarchicalDocumentSymbolSupport,
		preparesRename: document.Rename.PrepareSupport,
		wantsSyntax:    syntaxSetting(params.InitializationOptions, true),
		ignoresLoneCR:  name == "neovim" || name == "helix",
		namesDialects:  name == "neovim",

		takesLongTriggers: name == "helix",
		reordersChanges:   name == "helix" && version != "" && version < firstOrderedHelix,
	}
}

// syncKind says how the client is to send a change. One edit out of order would spoil our copy of the text
// for good, while of whole texts it is enough to keep the latest.
func (c *client) syncKind() protocol.TextDocumentSyncKind {
	if c.reordersChanges {
		return protocol.TextDocumentSyncKindFull
	}
	return protocol.TextDocumentSyncKindIncremental
}

// chooseMarkup takes the first that the client offers, and else plain text.
func chooseMarkup(offered []protocol.MarkupKind) protocol.MarkupKind {
	at := slices.IndexFunc(offered, func(kind protocol.MarkupKind) bool {
		return kind == protocol.MarkupKindMarkdown || kind == protocol.MarkupKindPlainText
	})
	if at < 0 {
		return protocol.MarkupKindPlainText
	}
	return offered[at]
}
