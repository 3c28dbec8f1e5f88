package lsp

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

var startAsOldHelix = startAsRelease("helix", "25.01.1")

func wholeText(uri string, version int, text string) string {
	return notification("textDocument/didChange",
		fmt.Sprintf(`{"textDocument":{"uri":%q,"version":%d},"contentChanges":[{"text":%q}]}`, uri, version, text))
}

func TestAClientThatReordersChangesIsAskedForWholeTexts(t *testing.T) {
	const whole, incremental = protocol.TextDocumentSyncKindFull, protocol.TextDocumentSyncKindIncremental
	for _, c := range []struct {
		name, version string
		want          protocol.TextDocumentSyncKind
	}{
		{"helix", "24.7 (079f5442)", whole},
		{"helix", "25.01", whole},
		{"helix", "25.01.1 (e7ac2fcd)", whole},
		{"helix", "25.07", incremental},
		{"helix", "25.07.1 (a05c151b)", incremental},
		{"helix", "26.01", incremental},
		{"helix", "", incremental},
		{"Neovim", "0.10.4", incremental},
	} {
		replies, _ := exchange(t, startAsRelease(c.name, c.version))
		var result struct {
			Capabilities struct {
				TextDocumentSync protocol.TextDocumentSyncOptions
			}
		}
		if err := json.Unmarshal(replies[0].Result, &result); err != nil {
			t.Fatal(err)
		}
		if got := *result.Capabilities.TextDocumentSync.Change; got != c.want {
			t.Errorf("%s %s: got the kind %d, want %d", c.name, c.version, got, c.want)
		}
	}
}

func TestTheLatestTextWinsInAnyOrder(t *testing.T) {
	const text = "var a = \"é😀\";\nvar b = 0o78;\nvar c = 0o79;"
	var changes []string
	for end := range text + " " {
		changes = append(changes, wholeText("a.fol", 2+end, text[:end]))
	}
	latest := 2 + len(text)
	opened, _ := exchange(t, startAsOldHelix, open("a.fol", text))
	want := opened[1].Params.Diagnostics

	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		random.Shuffle(len(changes), reflect.Swapper(changes))
		replies, _ := exchange(t, startAsOldHelix, open("a.fol", ""), strings.Join(changes, ""))
		got := replies[len(replies)-1].Params
		if got.Version != latest || len(want) != 2 || !slices.Equal(got.Diagnostics, want) {
			t.Fatalf("got %+v, want version %d with %+v", got, latest, want)
		}
	}
}

func TestOtherClientsMayCountVersionsAsTheyLike(t *testing.T) {
	replies, _ := exchange(t, start, open("a.fol", ""), wholeText("a.fol", 0, "var a = 0o78;"))
	if len(replies) != 3 || len(replies[2].Params.Diagnostics) != 1 {
		t.Errorf("got %+v", replies)
	}
}

func TestAWholeTextIsDecodedOnlyWhereItDiffers(t *testing.T) {
	text := strings.Repeat("let a = [\"\\t\", 1.5]\n", 500)
	_, doc := openDocument(t, "helix", "a.epsil", text)
	opening := testing.AllocsPerRun(1, func() { openDocument(t, "helix", "a.epsil", text) })
	typing := testing.AllocsPerRun(3, func() {
		text += "1"
		doc.replace(text)
	})
	if typing > opening/4 || string(doc.Source()) != text {
		t.Errorf("%v allocations for a key, and %v to open the file", typing, opening)
	}
}

func TestAWholeTextGivesWhatOpeningItGives(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"a", "1", "0x", " ", "←", "↑", "é", "©", "\n", "\r", `"`, "(", ")", "#"}
	for _, uri := range []string{"a.bqn", "a.epsil", "a.enso", "a.fol", "a.blackboard", "a.go", "a.py"} {
		_, changed := openDocument(t, "helix", uri, "")
		parts := make([]string, 20)
		for range 100 {
			parts[random.IntN(len(parts))] = pieces[random.IntN(len(pieces))]
			text := strings.Join(parts, "")
			changed.replace(text)
			changed.checkWholeFileNow()
			_, opened := openDocument(t, "helix", uri, text)
			got, want := changed.shownDiagnostics(), opened.shownDiagnostics()
			if string(changed.Source()) != text || !slices.Equal(got, want) {
				t.Fatalf("%s, %q: got %v, want %v", uri, text, got, want)
			}
		}
	}
}

func TestTheCloserOfAGlyphsKeyIsKnownFromWholeTexts(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{`a\`, `a\[|]`, `a←`},
		{`a\[1]`, `a\[|][1]`, `a←[1]`},
		{"a\n", "a\n\\[|]\n", "a\n←\n"}, // its last key has overtaken the others
		{`[a\]`, `[a\[|]`, `[a←]`},      // the editor adds no closer
		{`[a\]+[b\]`, `[a\[|]+[b\[]`, `[a←]+[b\[]`},
	} {
		replies, _ := exchange(t, startAsOldHelix, open("a.bqn", c.before),
			wholeText("a.bqn", 2, strings.Replace(c.after, "|", "", 1)),
			requestAtMark("completion", "a.bqn", c.after, ""))
		var offered offers
		err := json.Unmarshal(replies[3].Result, &offered)
		if got := offered.results(c.after); err != nil || !slices.Equal(got, []string{c.want}) {
			t.Errorf("%s: got %q, %v", c.after, got, err)
		}
	}
}
