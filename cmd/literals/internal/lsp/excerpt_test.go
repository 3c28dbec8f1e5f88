package lsp

import (
	"encoding/json"
	"math"
	"runtime"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// bytesAllocated returns how much memory job asks for. It takes the least of several runs,
// since under the race detector a sync.Pool drops its buffers at random.
func bytesAllocated(job func()) uint64 {
	const runs = 8
	least := uint64(math.MaxUint64)
	for range runs {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		job()
		runtime.ReadMemStats(&after)
		least = min(least, after.TotalAlloc-before.TotalAlloc)
	}
	return least
}

// actionsOnLine returns how many actions a line has from a character on, and the bytes that finding them takes.
func actionsOnLine(t *testing.T, s *server, uri string, line, character uint32, only ...string) (int, uint64) {
	var params protocol.CodeActionParams
	params.TextDocument.URI, params.Context.Only = uri, only
	params.Range.Start = protocol.Position{Line: line, Character: character}
	params.Range.End = protocol.Position{Line: line, Character: 99}
	var actions any
	var err error
	cost := bytesAllocated(func() { actions, err = s.codeActions(&params) })
	if err != nil {
		t.Fatal(err)
	}
	return len(actions.([]any)), cost
}

func TestACodeActionReadsOnlyItsStatements(t *testing.T) {
	const lines = 5000
	for _, c := range []struct{ uri, opening, line, last string }{
		{"a.epsil", "", "x = 1234 + 1\n", "x = 1234 + 1)\n"},
		{"a.enso", "", "x = 1234 + 1\n", "x = 1234 + 1)\n\n\n#### METADATA ####\n[]\n[]"},
		{"a.fol", "", "x = 1234 + 1;\n", "x = 1234 + 1);\n"},
		{"a.blackboard", "", "x = 1234 + 1;\n", "x = 1234 + 1);\n"},
		{"a.bqn", "", "x ↩ 1234 + 1\n", "x ↩ 1234 + 1)\n"},
		{"a.go", "package p;", "var x = 1234\n", "var x = 1234)\n"},
	} {
		lead, _, _ := strings.Cut(c.line, "1234")
		character := uint32(len([]rune(lead)))
		small, _ := openDocument(t, "", c.uri, c.opening+strings.Repeat(c.line, 5)+c.last)
		large, _ := openDocument(t, "", c.uri, c.opening+strings.Repeat(c.line, lines)+c.last)
		want, least := actionsOnLine(t, small, c.uri, 5, character)
		got, cost := actionsOnLine(t, large, c.uri, lines, character)
		if want < 2 || got != want || cost > least+lines*20 {
			t.Errorf("%s: %d actions for %d bytes; in a small file, %d for %d", c.uri, got, cost, want, least)
		}
	}
}

func TestAKindThatIsNotWantedIsNotLookedFor(t *testing.T) {
	s, doc := openDocument(t, "", "a.epsil", `[1234, "\q"`+strings.Repeat(", 1", 5000)+"]")
	if got, cost := actionsOnLine(t, s, doc.uri, 0, 1, "source"); got > 0 || cost > uint64(len(doc.Source())) {
		t.Errorf("%d actions for %d bytes", got, cost)
	}
	if got, _ := actionsOnLine(t, s, doc.uri, 0, 1, "quickfix"); got != 1 {
		t.Errorf("%d quick fixes", got)
	}
}

func TestAnActionIsJudgedAsPartOfItsFile(t *testing.T) {
	const filler = "a = 1\nb = 2\nc = 3\n"
	for _, c := range []struct {
		uri, src, title string
		isOffered       bool
	}{
		{"a.go", "package p\nvar a int\nvar b int\nvar c = |$1\n", "Remove it", true},
		{"a.go", "package p\nvar a int\nvar b int\nvar c = 1\n|$f()\n", "Remove it", false}, // no call may stand there
		{"a.go", "f()\ng()\nh()\nf(|$)\n", "Remove it", true},
		{"a.go", "package p\nvar a = 1 /|$* 2\nvar b = 3\nvar c = 4 // */\n", "Remove it", false},
		{"a.epsil", filler + `d = |"\u0024"`, "quoted", true},
		{"a.epsil", "$x\n" + filler + `d = |"\u0024"`, "quoted", false}, // it would end the island
	} {
		var actions []struct{ Title string }
		_, result := ask(t, "textDocument/codeAction", c.uri, c.src)
		if err := json.Unmarshal(result, &actions); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(string(result), c.title) != c.isOffered {
			t.Errorf("%q: got %v", c.src, actions)
		}
	}
}
