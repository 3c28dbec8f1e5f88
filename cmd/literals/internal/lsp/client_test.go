package lsp

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func startAs(name string) string { return startAsRelease(name, "") }

func startAsRelease(name, version string) string {
	return request("initialize", fmt.Sprintf(`{"clientInfo":{"name":%q,"version":%q},%s}`, name, version, ableClient))
}

func TestNoEditLandsWronglyAfterALoneCR(t *testing.T) {
	const src = "a ← \"x\ry\"\nb ← 1)\nc ← 1234\n"
	for _, c := range []struct {
		client       string
		line         int
		offersTheFix bool
	}{
		{"Neovim", 1, true},
		{"helix", 1, true},
		{"unknown", 2, false},
	} {
		replies, _ := exchange(t, startAs(c.client), open("a.bqn", src),
			requestAt("textDocument/codeAction", "a.bqn", c.line, 5))
		want := protocol.Position{Line: uint32(c.line), Character: 5}
		if got := replies[1].Params.Diagnostics; len(got) != 1 || got[0].Range.Start != want {
			t.Errorf("%s: got the diagnostics %v", c.client, got)
		}
		var actions []protocol.CodeAction
		if err := json.Unmarshal(replies[2].Result, &actions); err != nil || len(actions) > 0 != c.offersTheFix {
			t.Fatalf("%s: got %s, %v", c.client, replies[2].Result, err)
		}
		if c.offersTheFix && actions[0].Edit.Changes["a.bqn"][0].Range.Start != want {
			t.Errorf("%s: got %s", c.client, replies[2].Result)
		}
	}
}

func TestNoEditFollowsAChangeThatMayHaveBeenMisplaced(t *testing.T) {
	// It removes the lone CR for a client that counts as the protocol says, and the first line for one that does not.
	removal := notification("textDocument/didChange", `{"textDocument":{"uri":"a.bqn","version":2},"contentChanges":[
		{"range":{"start":{"line":0,"character":0},"end":{"line":1,"character":0}},"text":""}]}`)
	replies, _ := exchange(t, start, open("a.bqn", "1\r2)\n34\n"), removal,
		requestAt("textDocument/codeAction", "a.bqn", 0, 1))
	if got := string(replies[3].Result); got != "[]" {
		t.Errorf("got %s", got)
	}
}

func TestTheClientsCapabilitiesAreFollowed(t *testing.T) {
	const literals = `"textDocument":{"codeAction":{"codeActionLiteralSupport":{}}}`
	for _, c := range []struct{ capabilities, method, want, unwanted string }{
		{``, "hover", `"plaintext"`, "`"},
		{`"textDocument":{"hover":{"contentFormat":["plaintext","markdown"]}}`, "hover", `"plaintext"`, "*"},
		{``, "documentSymbol", `"location"`, "selectionRange"},
		{``, "codeAction", `[]`, "title"},
		{`"workspace":{"applyEdit":true}`, "codeAction", `"command":"literals.applyEdit"`, `"kind"`},
		{literals, "codeAction", `"changes"`, "version"},
		{
			literals + `,"workspace":{"workspaceEdit":{"documentChanges":true}}`,
			"codeAction", `"version":1`, `"changes"`,
		},
	} {
		replies, _ := exchange(t, request("initialize", `{"capabilities":{`+c.capabilities+`}}`),
			open("a.epsil", "f(x) = 0.10"), requestAt("textDocument/"+c.method, "a.epsil", 0, 8))
		if got := string(replies[2].Result); !strings.Contains(got, c.want) || strings.Contains(got, c.unwanted) {
			t.Errorf("%s with {%s}: got %s", c.method, c.capabilities, got)
		}
	}
}

func TestACommandAppliesItsEditToItsOwnVersionOnly(t *testing.T) {
	begin := request("initialize", `{"capabilities":{"workspace":{"applyEdit":true}}}`) + open("a.epsil", "0xA")
	replies, _ := exchange(t, begin, requestAt("textDocument/codeAction", "a.epsil", 0, 0))
	var commands []json.RawMessage
	if err := json.Unmarshal(replies[2].Result, &commands); err != nil {
		t.Fatal(err)
	}
	execute := request("workspace/executeCommand", string(commands[0]))
	change := notification("textDocument/didChange",
		`{"textDocument":{"uri":"a.epsil","version":2},"contentChanges":[{"text":"1"}]}`)
	replies, _ = exchange(t, begin, execute, change, execute)
	if got := string(replies[2].Params.Edit); !strings.Contains(got, `"newText":"10"`) {
		t.Errorf("it asked for the edit %s", got)
	}
	if last := replies[len(replies)-1]; last.Error.Code != codeContentModified {
		t.Errorf("after a change: got %+v", last)
	}
}

func TestTheLanguageOfADocument(t *testing.T) {
	for _, c := range []struct {
		client, id, uri string
		want            decode.Language
	}{
		{"", "BQN", "a", decode.BQN},
		{"", "epsil", "a.cortex", decode.Epsil},
		{"", "enso_2020", "a.enso", decode.Enso2020},
		{"helix", "cortex", "a.epsil", decode.Epsil},
		{"Neovim", "cortex", "a.epsil", decode.Cortex},
		{"", "plaintext", "a.fol", decode.FOL},
		{"", "python", "a.py", "python"},
		{"", "typescriptreact", "a.tsx", "tsx"},
		{"", "ruby", "a.rb", ""},
	} {
		var params initializeParams
		params.ClientInfo.Name = c.client
		got := newClient(&params).languageOf(protocol.TextDocumentItem{URI: c.uri, LanguageID: c.id})
		if got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestAnUnknownLanguageGetsNullAndNoError(t *testing.T) {
	for _, method := range []string{"hover", "codeAction", "documentSymbol"} {
		replies, _ := exchange(t, start, openAs("ruby", "a.rb", "1"), requestAt("textDocument/"+method, "a.rb", 0, 0))
		if last := replies[len(replies)-1]; string(last.Result) != "null" || last.Error.Code != 0 {
			t.Errorf("%s: got %+v", method, last)
		}
	}
}
