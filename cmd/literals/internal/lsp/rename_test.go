package lsp

import (
	"encoding/json"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func renameTo(name string) string {
	quoted, _ := json.Marshal(name)
	return `,"newName":` + string(quoted)
}

func TestRename(t *testing.T) {
	for _, c := range []struct{ uri, src, name, want string }{
		{"a.bqn", "|Sq ← ×˜ ⋄ ⟨sq, {S_q 𝕩}⟩", "square", "Square ← ×˜ ⋄ ⟨square, {Square 𝕩}⟩"},
		{"a.bqn", "a ← 1 ⋄ {|a ← 2 ⋄ a +↩ 1} ⋄ a # a", "b", "a ← 1 ⋄ {b ← 2 ⋄ b +↩ 1} ⋄ a # a"},
		{"a.bqn", "b ← 1 ⋄ {|a ← 2 ⋄ a} ⋄ b", "b", "b ← 1 ⋄ {b ← 2 ⋄ b} ⋄ b"},
		{"a.bqn", "|a ← 1 ⋄ a + unknown\n(a +", "long", "long ← 1 ⋄ long + unknown\n(long +"},
		{"a.epsil", `f(|x) = "\(x) x"`, "y", `f(y) = "\(y) x"`},
		{"a.epsil", "f(|x) = x + 1", "`if`", "f(`if`) = `if` + 1"},
		{"a.enso", "main =\n    |a = 1\n    a.a", "b", "main =\n    b = 1\n    b.a"},
		{
			"a.fol", "fun f(): int = { var |myVal = 1; return my_val; };",
			"n", "fun f(): int = { var n = 1; return n; };",
		},
		{"a.blackboard", "temp |b = 1;\nc := b;", "d", "temp d = 1;\nc := d;"},
	} {
		var edit protocol.WorkspaceEdit
		refusal := askAtMark(t, "rename", c.uri, c.src, renameTo(c.name), &edit)
		if got := edited(c.src, edit.Changes[c.uri]...); got != c.want {
			t.Errorf("%s: got %s %s", c.src, got, refusal)
		}
	}
}

func TestRenameRefusesWithTheReason(t *testing.T) {
	for _, c := range []struct{ uri, src, name, want string }{
		{"a.bqn", "a ← |1", "b", "there is no name here"},
		{"a.bqn", "|a + 1", "b", "a has no definition in this file"},
		{"a.bqn", "|a ⇐ 1", "b", "other files can see a"},
		{"a.bqn", "|a ← 1 ⋄ a ⇐", "b", "other files can see a"},
		{"a.bqn", `⟨|a⟩ ← •Import "b"`, "b", "a has to keep its name"},
		{"a.bqn", "|a ← 1 ⋄ b ← 2", "B", "B is already defined in that scope"},
		{"a.bqn", "|a ← 1\n{b ← 2\na}", "b", "a on line 3 would be captured by the definition of b on line 2"},
		{"a.bqn", "b ← 1\n{|a ← 2\nb}", "b", "b on line 3 would be captured by the definition of a on line 2"},
		{"a.bqn", "|a ← 1 ⋄ host", "host", "host on line 1 would be captured"},
		{"a.bqn", "|a ← 1", "", "is not a name"},
		{"a.bqn", "|a ← 1", "b c", "is not a name"},
		{"a.bqn", "|a ← 1", "b#", "is not a name"},
		{"a.bqn", "|a ← 1", "12", "is not a name"},
		{"a.bqn", "|a ← 1", "•b", "read in another way"},
		{"a.bqn", "|a ← 1", "𝕩", "read in another way"},
		{"a.epsil", "f(|x) = x", "if", "if is a keyword"},
		{"a.enso", "main =\n    |a = 1\n    a", "B", "read in another way"},
	} {
		var edit protocol.WorkspaceEdit
		if got := askAtMark(t, "rename", c.uri, c.src, renameTo(c.name), &edit); !strings.Contains(got, c.want) {
			t.Errorf("%s to %q: got %q, %v", c.src, c.name, got, edit)
		}
	}
}

func TestTheProofFindsANewFaultEvenWithTheSyntaxCheckOff(t *testing.T) {
	for _, wantsSyntax := range []bool{true, false} {
		_, doc := openDocument(t, "", "a.bqn", "u ⋄ u")
		doc.client.wantsSyntax = wantsSyntax
		doc.replace("u ⋄ u")
		doc.checkWholeFileNow()
		second := change{Range: decode.Range{Start: len("u ⋄ "), End: len("u ⋄ u")}, text: "v"}
		err := doc.proveRename("v", []change{second})
		if err == nil || err.Error() != "it would bring a fault: v is not defined" {
			t.Errorf("got %v", err)
		}
	}
}

func TestPrepareRename(t *testing.T) {
	const src = "abc ← 1 ⋄ {𝕩 + a|bc}"
	var place protocol.Range
	askAtMark(t, "prepareRename", "a.bqn", src, "", &place)
	if got := edited(src, protocol.TextEdit{Range: place, NewText: "@"}); got != "abc ← 1 ⋄ {𝕩 + @}" {
		t.Errorf("got %s", got)
	}
	if got := askAtMark(t, "prepareRename", "a.bqn", "|a ⇐ 1", "", &place); !strings.Contains(got, "other files") {
		t.Errorf("an export: got %q", got)
	}
}

func TestRenameFollowsTheClient(t *testing.T) {
	const src = "|a ← \"x\ry\"\na"
	const able = `"capabilities":{"textDocument":{"rename":{"prepareSupport":true}},
		"workspace":{"workspaceEdit":{"documentChanges":true}}}`
	for _, c := range []struct{ client, provider, want string }{
		{`"clientInfo":{"name":"helix"}`, `true`, `"changes"`},
		{`"clientInfo":{"name":"Neovim"},` + able, `{"prepareProvider":true}`, `"version":1`},
		{able, `{"prepareProvider":true}`, "lone CR"},
	} {
		replies, _ := exchange(t, request("initialize", "{"+c.client+"}"), open("a.bqn", unmarked(src)),
			requestAtMark("rename", "a.bqn", src, renameTo("b")))
		if got := string(replies[0].Result); !strings.Contains(got, `"renameProvider":`+c.provider) {
			t.Errorf("%s: got %s", c.client, got)
		}
		if got := string(replies[2].Result) + replies[2].Error.Message; !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s", c.client, got)
		}
	}
}
