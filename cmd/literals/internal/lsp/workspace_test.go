package lsp

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// folderWith returns a new folder that has these texts, by their paths.
func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "é 1%") // which a URI has to escape
	for name, text := range files {
		saveFile(t, filepath.Join(folder, name), text)
	}
	return folder
}

func saveFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func startIn(folder string) string {
	return request("initialize", fmt.Sprintf(`{"rootUri":%q}`, uriOf(folder)))
}

// serverIn returns a server whose requests wait for the end of each scan.
func serverIn(t *testing.T, folder string) *server {
	s := &server{client: newClient(&initializeParams{RootPath: folder})}
	s.index.pause = func() <-chan time.Time { return nil }
	t.Cleanup(s.index.stop)
	return s
}

func briefPlace(at protocol.Location) string {
	return fmt.Sprintf("%s:%d:%d", filepath.Base(at.URI), at.Range.Start.Line, at.Range.Start.Character)
}

// symbolsAfter sends messages and then a query, and returns each symbol with its place.
func symbolsAfter(t *testing.T, query string, messages ...string) string {
	t.Helper()
	replies, _ := exchange(t, append(messages, request("workspace/symbol", fmt.Sprintf(`{"query":%q}`, query)))...)
	var symbols []protocol.SymbolInformation
	if err := json.Unmarshal(replies[len(replies)-1].Result, &symbols); err != nil || symbols == nil {
		t.Fatalf("got %+v, %v", replies[len(replies)-1], err)
	}
	var shown []string
	for _, symbol := range symbols {
		shown = append(shown, symbol.Name+" "+briefPlace(symbol.Location))
	}
	return strings.Join(shown, ", ")
}

func TestWorkspaceFilesAreReadAsTheCommandReadsThem(t *testing.T) {
	folder := folderWith(t, map[string]string{
		"a.bqn": "\uFEFFmarked←1", "sub/b.epsil": "\nf(x) = 1", "wide.bqn": "\xff\xfew\x00\x90\x211\x00",
		".git/HEAD": "", ".gitignore": "out/", "out/c.bqn": "ignored←1", ".d.bqn": "hidden←1",
		"e.go": "package e\nfunc F() {}", "f.md": "```bqn\nfenced←1\n```",
	})
	if got := symbolsAfter(t, "", startIn(folder)); got != "marked a.bqn:0:0, f b.epsil:1:0, w wide.bqn:0:0" {
		t.Errorf("got %s", got)
	}
}

func TestWorkspacePositionsCountInTheAgreedUnit(t *testing.T) {
	folder := folderWith(t, map[string]string{"a.bqn": `"😀"⋄n←1`})
	for unit, want := range map[string]string{
		"utf-8": "n a.bqn:0:9", "utf-16": "n a.bqn:0:5", "utf-32": "n a.bqn:0:4",
	} {
		begin := request("initialize",
			fmt.Sprintf(`{"rootPath":%q,"capabilities":{"general":{"positionEncodings":[%q]}}}`, folder, unit))
		if got := symbolsAfter(t, "", begin); got != want {
			t.Errorf("%s: got %s", unit, got)
		}
	}
}

func TestAnOpenDocumentTakesThePlaceOfItsFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"a.bqn": "saved←1"})
	uri := uriOf(folder) + "/%61.bqn" // clients differ in what they escape
	opened := startIn(folder) + open(uri, "typed←1")
	if got := symbolsAfter(t, "", opened); got != "typed %61.bqn:0:0" {
		t.Errorf("while it is open: got %s", got)
	}
	closed := notification("textDocument/didClose", fmt.Sprintf(`{"textDocument":{"uri":%q}}`, uri))
	if got := symbolsAfter(t, "", opened, closed); got != "saved a.bqn:0:0" {
		t.Errorf("once it is closed: got %s", got)
	}
}

func TestWorkspaceFoldersMayOverlapAndChange(t *testing.T) {
	root := uriOf(folderWith(t, map[string]string{"a/a.bqn": "a←1", "a/b/b.bqn": "b←1", "c/c.bqn": "c←1"}))
	begin := request("initialize", fmt.Sprintf(`{"rootUri":"%s","workspaceFolders":[
		{"uri":"%[1]s/a"},{"uri":"%[1]s/a/b"},{"uri":"%[1]s/absent"},{"uri":"untitled:c"}]}`, root))
	if got := symbolsAfter(t, "", begin); got != "a a.bqn:0:0, b b.bqn:0:0" {
		t.Errorf("at first: got %s", got)
	}
	change := notification("workspace/didChangeWorkspaceFolders",
		fmt.Sprintf(`{"event":{"added":[{"uri":"%s/c"}],"removed":[{"uri":"%[1]s/a"}]}}`, root))
	got := symbolsAfter(t, "", begin, request("workspace/symbol", `{"query":""}`), change)
	if got != "b b.bqn:0:0, c c.bqn:0:0" {
		t.Errorf("after the change: got %s", got)
	}
}

func TestTheBestFitsComeFirstAndSurviveTheBound(t *testing.T) {
	got := symbolsAfter(t, "aB", start, open("a.bqn", "ba←1\naxb←1\nxab←1\nabx←1\nAb←+"))
	if got != "Ab a.bqn:4:0, abx a.bqn:3:0, xab a.bqn:2:0, axb a.bqn:1:0" {
		t.Errorf("got %s", got)
	}
	many := symbolsAfter(t, "a", start, open("a.bqn", strings.Repeat("ab←1\n", maxWorkspaceResults)+"a←1"))
	if symbols := strings.Split(many, ", "); len(symbols) != maxWorkspaceResults || symbols[0] != "a a.bqn:1000:0" {
		t.Errorf("got %d symbols, from %s", len(symbols), symbols[0])
	}
}

func TestWorkspaceDefinitionsFollowTheDisk(t *testing.T) {
	folder := folderWith(t, map[string]string{"a.bqn": "My_fn←+", "b.bqn": "other←1", "c.epsil": "myfn(x) = 1"})
	s := serverIn(t, folder)
	expect := func(want string) {
		t.Helper()
		var got []string
		for _, at := range s.workspaceDefinitions(decode.BQN, "myFn", nil) {
			got = append(got, briefPlace(at))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %q, want %s", got, want)
		}
	}
	expect("a.bqn:0:0")

	changed := filepath.Join(folder, "b.bqn")
	saveFile(t, changed, "\nmyfn←1") // of the same size
	if err := os.Chtimes(changed, time.Time{}, time.Unix(1e9, 0)); err != nil {
		t.Fatal(err)
	}
	saveFile(t, filepath.Join(folder, "d.bqn"), "MYFN←-")
	if err := os.Remove(filepath.Join(folder, "a.bqn")); err != nil {
		t.Fatal(err)
	}
	expect("b.bqn:1:0 d.bqn:0:0")
}

func TestAScanReadsABoundedNumberOfFiles(t *testing.T) {
	s := serverIn(t, folderWith(t, map[string]string{"a.bqn": "", "b.bqn": "", "c.bqn": ""}))
	s.index.maxFiles = 2
	if got := len(s.taggedFiles(nil)); got != 2 {
		t.Errorf("it read %d files", got)
	}
}

func TestAScanOutlastsAnImpatientRequest(t *testing.T) {
	s := serverIn(t, folderWith(t, map[string]string{"a.bqn": "a←1", "b.bqn": "b←1"}))
	over := make(chan time.Time)
	close(over)
	s.index.pause = func() <-chan time.Time { return over }
	s.taggedFiles(nil)
	<-s.index.ended
	if got := s.workspaceDefinitions(decode.BQN, "b", nil); len(got) != 1 {
		t.Errorf("got %v", got)
	}
	if s.index.stop(); !s.index.hasEnded() {
		t.Error("a scan is still running")
	}
}
