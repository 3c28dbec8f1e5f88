package lsp

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// requestAtMark is a request at the | in src, with more parameters if they are not empty.
func requestAtMark(method, uri, src, more string) string {
	before, _, _ := strings.Cut(src, "|")
	column := len(utf16.Encode([]rune(before[strings.LastIndex(before, "\n")+1:])))
	const params = `{"textDocument":{"uri":%q},"position":{"line":%d,"character":%d}%s}`
	return request("textDocument/"+method, fmt.Sprintf(params, uri, strings.Count(before, "\n"), column, more))
}

// askAtMark opens src, less its |, makes a request there, and reads the result. It returns the message of any error.
func askAtMark(t *testing.T, method, uri, src, more string, result any) string {
	t.Helper()
	replies, _ := exchange(t, start, open(uri, unmarked(src)), requestAtMark(method, uri, src, more))
	last := replies[len(replies)-1]
	if last.Error.Code == 0 {
		if err := json.Unmarshal(last.Result, result); err != nil {
			t.Fatal(err)
		}
	}
	return last.Error.Message
}

func unmarked(src string) string { return strings.Replace(src, "|", "", 1) }

// edited returns src, less its |, with edits that are in order.
func edited(src string, edits ...protocol.TextEdit) string {
	src = unmarked(src)
	for _, e := range slices.Backward(edits) {
		r := ruler{encoding: encodings[0]}.span([]byte(src), e.Range)
		src = src[:r.Start] + e.NewText + src[r.End:]
	}
	return src
}

// placesFound returns src with @ in place of each range of the reply, or with R or W if it is a read or a write.
func placesFound(t *testing.T, method, uri, src, more string) string {
	t.Helper()
	var places []struct {
		Range protocol.Range
		Kind  int
	}
	askAtMark(t, method, uri, src, more, &places)
	var edits []protocol.TextEdit
	for _, place := range places {
		edits = append(edits, protocol.TextEdit{Range: place.Range, NewText: string("@?RW"[place.Kind])})
	}
	return edited(src, edits...)
}

func TestDefinition(t *testing.T) {
	for _, c := range []struct{ uri, src, want string }{
		{"a.bqn", "sq ← 1 ⋄ {𝕩 + |S_q 2}", "@ ← 1 ⋄ {𝕩 + S_q 2}"},
		{"a.bqn", "a ← 1 ⋄ {a ← 2 ⋄ a|}", "a ← 1 ⋄ {@ ← 2 ⋄ a}"},
		{"a.bqn", "a ← 1\nF ← {(𝕩 + |a", "@ ← 1\nF ← {(𝕩 + a"},
		{"a.bqn", "n ← {size ⇐ 1}\nn.|size", "n ← {@ ⇐ 1}\nn.size"},
		{"a.bqn", "{F ← -}\n|F 1", "{F ← -}\nF 1"},
		{"a.bqn", "a ← 1 # |a", "a ← 1 # a"},
		{"a.epsil", "let n = 1\nf(n) = |n", "let n = 1\nf(@) = n"},
		{"a.enso", "type T\n    size self = 1\nf x = x.|size", "type T\n    @ self = 1\nf x = x.size"},
		{"a.fol", "fun f(myVal: int): int = { return |my_val; };", "fun f(@: int): int = { return my_val; };"},
		{"a.blackboard", "namespace A { b := 1; }\nc := A.|b;", "namespace A { @ := 1; }\nc := A.b;"},
		{"a.go", "package a\nvar b = |b", "package a\nvar b = b"},
	} {
		if got := placesFound(t, "definition", c.uri, c.src, ""); got != c.want {
			t.Errorf("%s: got %s", c.src, got)
		}
	}
}

func TestTagsAreFoundInTheFewStatementsThatHaveTheName(t *testing.T) {
	filler := strings.Repeat("other x = x + 1\n", 100)
	const first, second = "type A\n    size self = 1\n", "B.size self = 2\nf x = x.size\n"
	_, doc := openDocument(t, "", "a.enso", filler+first+filler+second+filler)
	got := doc.tagsNamed("size")
	if doc.cache.tags != nil {
		t.Error("the query ran on all of the text")
	}
	if want := doc.tagsByKey(doc.Document, 0)["size"]; len(want) != 2 || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDefinitionInAnotherFile(t *testing.T) {
	const library = "type Shape\n    area self = 1\n"
	for src, want := range map[string]uint32{
		"f x = x.|area":                      1,
		"f x = |Shape":                       0,
		"import project.Shape\nf x = |Shape": 0,
	} {
		replies, _ := exchange(t, start, open("b.enso", library), open("a.enso", unmarked(src)),
			requestAtMark("definition", "a.enso", src, ""))
		var found []protocol.Location
		err := json.Unmarshal(replies[3].Result, &found)
		if err != nil || len(found) != 1 || found[0].URI != "b.enso" || found[0].Range.Start.Line != want {
			t.Errorf("%s: got %s", src, replies[3].Result)
		}
	}
}

func TestReferencesAndHighlights(t *testing.T) {
	const src = "n ← 1 ⋄ {𝕩 ⋄ n +↩ |n} ⋄ {n ← 2 ⋄ n}"
	for _, c := range []struct{ method, more, want string }{
		{"references", `,"context":{"includeDeclaration":true}`, "@ ← 1 ⋄ {𝕩 ⋄ @ +↩ @} ⋄ {n ← 2 ⋄ n}"},
		{"references", `,"context":{"includeDeclaration":false}`, "n ← 1 ⋄ {𝕩 ⋄ @ +↩ @} ⋄ {n ← 2 ⋄ n}"},
		{"documentHighlight", "", "W ← 1 ⋄ {𝕩 ⋄ W +↩ R} ⋄ {n ← 2 ⋄ n}"},
	} {
		if got := placesFound(t, c.method, "a.bqn", src, c.more); got != c.want {
			t.Errorf("%s%s: got %s", c.method, c.more, got)
		}
	}
	if got := placesFound(t, "documentHighlight", "a.bqn", "|u + u + v ⋄ {u ← 1}", ""); got != "R + R + v ⋄ {u ← 1}" {
		t.Errorf("a name with no definition: got %s", got)
	}
}

func TestNamesAreResolvedOnRequestAndOnceForEachText(t *testing.T) {
	_, doc := openDocument(t, "", "a.bqn", "a ← 1\na")
	if doc.cache.resolved != nil {
		t.Error("opening has resolved the names")
	}
	if first := doc.resolved(); first != doc.resolved() {
		t.Error("the same text was resolved twice")
	}
	doc.change([]protocol.TextEdit{{NewText: "b ← 2\n"}})
	if doc.cache.resolved != nil {
		t.Error("an edit has kept or resolved the names")
	}
	if got := len(doc.resolved().Definitions); got != 2 {
		t.Errorf("got %d definitions after the edit", got)
	}
}

func TestTheIndexOfLinesAgreesWithCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, client := range []string{"", "helix"} {
		for range 200 {
			text := randomText(random, []string{"a", "𝕩", "\r", "\n", "\r\n"}, 8)
			_, doc := openDocument(t, client, "a.bqn", text)
			p := protocol.Position{Line: random.Uint32N(6), Character: random.Uint32N(5)}
			if got, want := doc.offsetOf(p), doc.ruler.offset([]byte(text), p); got != want {
				t.Fatalf("%v in %q: got %d, want %d", p, text, got, want)
			}
		}
	}
}

func randomText(random *rand.Rand, pieces []string, count int) (text string) {
	for range random.IntN(count + 1) {
		text += pieces[random.IntN(len(pieces))]
	}
	return text
}

func TestEveryRequestIsAnsweredInBrokenCode(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := strings.Fields("a a b F ← = := let fun { } ( ) . , : ; \\ • \" ` # // ⟨ -> 1")
	pieces = append(pieces, " ", " ", "\n", "\r")
	methods := strings.Fields("definition references documentHighlight prepareRename rename hover completion")
	for _, uri := range []string{"a.bqn", "a.epsil", "a.cortex", "a.enso", "a.fol", "a.blackboard"} {
		for range 150 {
			src := randomText(random, pieces, 8) + "|" + randomText(random, pieces, 8)
			messages := []string{start, open(uri, unmarked(src))}
			for _, method := range methods {
				messages = append(messages, requestAtMark(method, uri, src, renameTo(randomText(random, pieces, 2))))
			}
			replies, _ := exchange(t, messages...)
			hasFailed := func(r reply) bool { return r.Error.Code != 0 && r.Error.Code != codeRequestFailed }
			if len(replies) != len(messages) || slices.ContainsFunc(replies, hasFailed) {
				t.Fatalf("%q in %s: got %+v", src, uri, replies)
			}
		}
	}
}
