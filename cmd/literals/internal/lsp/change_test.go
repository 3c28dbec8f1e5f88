package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// openDocument returns a server that has one document, and that document.
func openDocument(t *testing.T, clientName, uri, text string) (*server, *document) {
	var params initializeParams
	params.ClientInfo.Name = clientName
	s := &server{client: newClient(&params)}
	s.client.actionLiterals = true
	doc := newDocument(s.client, protocol.TextDocumentItem{URI: uri, Text: text})
	s.documents = map[string]*document{uri: doc}
	t.Cleanup(func() { doc.Close() })
	return s, doc
}

func changeOf(uri string, changes ...string) string {
	return notification("textDocument/didChange", fmt.Sprintf(
		`{"textDocument":{"uri":%q,"version":2},"contentChanges":[%s]}`, uri, strings.Join(changes, ",")))
}

func replacing(line, from, to int, text string) string {
	const form = `{"range":{"start":{"line":%d,"character":%d},"end":{"line":%[1]d,"character":%[3]d}},"text":"%s"}`
	return fmt.Sprintf(form, line, from, to, text)
}

func TestAnAnswerHasTheIDOfItsRequest(t *testing.T) {
	ids := []string{"-1", "0", "-9223372036854775808", "9223372036854775807", "18446744073709551615", "1.5", `"-1"`}
	for _, id := range ids {
		for _, method := range []string{`"shutdown"`, `"unknown"`, "3"} {
			replies, _ := exchange(t, start, frame(`{"jsonrpc":"2.0","id":`+id+`,"method":`+method+`}`))
			if got := string(replies[1].ID); got != id {
				t.Errorf("%s with the id %s: got %s", method, id, got)
			}
		}
	}
}

func TestAPositionPastTheEndOfACRLFLineIsThatEnd(t *testing.T) {
	for _, name := range []string{"Neovim", "helix", "unknown"} {
		_, doc := openDocument(t, name, "a.bqn", "1\r\n2\r\n")
		for _, character := range []uint32{1, 2, 99} {
			if got := doc.ruler.offset(doc.Source(), protocol.Position{Line: 1, Character: character}); got != 4 {
				t.Errorf("%s, character %d: got byte %d", name, character, got)
			}
		}
	}
}

func TestTheLimitErrorGoesWithItsCause(t *testing.T) {
	long := strings.Repeat("x", decode.DefaultMaxSize)
	at, nextLine := protocol.Position{Character: 1}, protocol.Position{Line: 1}
	_, opened := openDocument(t, "", "a.bqn", "#"+long+"\n1)")
	_, edited := openDocument(t, "", "a.bqn", "#\n1)")
	edited.change([]protocol.TextEdit{{Range: protocol.Range{Start: at, End: at}, NewText: long}})
	for _, doc := range []*document{opened, edited} {
		if !errors.Is(doc.refusal, decode.ErrLimit) {
			t.Errorf("past the limit: got %v", doc.refusal)
		}
		doc.change([]protocol.TextEdit{{Range: protocol.Range{Start: at, End: nextLine}, NewText: "\n"}})
		if doc.refusal != nil || string(doc.Source()) != "#\n1)" || len(doc.File().Diagnostics) != 1 {
			t.Errorf("within it again: got %v", doc.refusal)
		}
	}
}

func TestManyEditsInOneMessageAreDecodedOnce(t *testing.T) {
	const lines = 200
	opening := start + open("a.epsil", "[\n"+strings.Repeat(strings.Repeat(`"\t", `, 20)+"\n", lines)+"]")
	var indents []string
	for line := range lines {
		indents = append(indents, replacing(1+line, 0, 0, "  "))
	}
	opened := testing.AllocsPerRun(1, func() { exchange(t, opening) })
	changed := testing.AllocsPerRun(1, func() { exchange(t, opening, changeOf("a.epsil", indents...)) })
	if changed > 10*opened {
		t.Errorf("%v allocations with the edits, and %v without", changed, opened)
	}
}

func TestEditsAtOnceGiveWhatTheyGiveSingly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	text := func(most int) (text string) {
		pieces := []string{"1", " ", "é", "😀", "\n", "\r", "\r\n"}
		for range random.IntN(most) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	place := func() protocol.Position {
		return protocol.Position{Line: random.Uint32N(6), Character: random.Uint32N(6)}
	}
	for i := range 600 {
		name, src := []string{"helix", "unknown"}[i%2], text(30)
		_, singly := openDocument(t, name, "a.bqn", src)
		_, atOnce := openDocument(t, name, "a.bqn", src)
		singly.ruler.encoding, atOnce.ruler.encoding = encodings[i%3], encodings[i%3]
		edits := make([]protocol.TextEdit, 6)
		for k := range edits {
			edits[k] = protocol.TextEdit{Range: protocol.Range{Start: place(), End: place()}, NewText: text(5)}
			singly.change(edits[k : k+1])
		}
		atOnce.changeAtOnce(edits)
		if string(singly.Source()) != string(atOnce.Source()) || singly.mayDiffer && !atOnce.mayDiffer {
			shown, _ := json.Marshal(edits)
			t.Fatalf("%s, %q with %s: got %q, want %q", name, src, shown, atOnce.Source(), singly.Source())
		}
	}
}
