package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// shown describes the diagnostics that a reply publishes.
func (r reply) shown() string {
	var all []string
	for _, d := range r.Params.Diagnostics {
		all = append(all, fmt.Sprintf("%d:%d %s", d.Range.Start.Line, d.Range.Start.Character, d.Code))
	}
	return strings.Join(all, ", ")
}

func startWith(options string) string {
	return request("initialize", `{"initializationOptions":`+options+`,`+ableClient+`}`)
}

func configure(settings string) string {
	return notification("workspace/didChangeConfiguration", `{"settings":`+settings+`}`)
}

func insert(uri string, version, line, character int, text string) string {
	at := fmt.Sprintf(`{"line":%d,"character":%d}`, line, character)
	return notification("textDocument/didChange", fmt.Sprintf(`{"textDocument":{"uri":%q,"version":%d},
		"contentChanges":[{"range":{"start":%s,"end":%[3]s},"text":%q}]}`, uri, version, at, text))
}

const brokenGo = "package p\nvar a = b c\n"

func TestTheSyntaxSetting(t *testing.T) {
	for settings, want := range map[string]string{
		`null`:                          "1:10 syntax",
		`[]`:                            "1:10 syntax",
		`{"syntax":"no","literals":3}`:  "1:10 syntax",
		`{"syntax":true}`:               "1:10 syntax",
		`{"syntax":false}`:              "",
		`{"literals":{"syntax":false}}`: "",
	} {
		for _, messages := range [][]string{
			{startWith(settings), open("a.go", brokenGo)},
			{start, configure(settings), open("a.go", brokenGo)},
			{start, open("a.go", brokenGo), configure(settings)},
		} {
			replies, _ := exchange(t, messages...)
			if got := replies[len(replies)-1].shown(); got != want {
				t.Errorf("%q: got %q, want %q", messages, got, want)
			}
		}
	}
}

func TestTheLocalCheckFollowsEachKeystrokeAndTheSetting(t *testing.T) {
	replies, _ := exchange(t, start, open("a.blackboard", "x = 1;"), insert("a.blackboard", 2, 0, 5, " *"),
		configure(`{"syntax":false}`), configure(`null`), configure(`{"syntax":true}`))
	var got []string
	for _, r := range replies[1:] {
		got = append(got, r.shown())
	}
	if want := "|0:7 missing-operand||0:7 missing-operand"; strings.Join(got, "|") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// A session is a running server whose pauses in typing end when the test says so.
type session struct {
	t      *testing.T
	in     io.Writer
	out    *stream
	pauses chan time.Time
}

func newSession(t *testing.T) *session {
	serverIn, in := io.Pipe()
	out, serverOut := io.Pipe()
	s := &session{t, in, &stream{in: bufio.NewReader(out)}, make(chan time.Time)}
	ended := make(chan bool)
	go func() { ended <- serve(serverIn, serverOut, io.Discard, func() <-chan time.Time { return s.pauses }) }()
	t.Cleanup(func() {
		in.Close()
		out.Close()
		<-ended
	})
	s.send(start)
	return s
}

// send returns the next message of the server.
func (s *session) send(message string) reply {
	if _, err := io.WriteString(s.in, message); err != nil {
		s.t.Fatal(err)
	}
	return s.receive()
}

// pause returns the next message of the server.
func (s *session) pause() reply {
	s.pauses <- time.Time{}
	return s.receive()
}

func (s *session) receive() (r reply) {
	body, err := s.out.readBody()
	if err == nil {
		err = json.Unmarshal(body, &r)
	}
	if err != nil {
		s.t.Fatal(err)
	}
	return r
}

func TestTheWholeFileCheckWaitsForAPause(t *testing.T) {
	s := newSession(t)
	expect := func(r reply, version int, want string) {
		t.Helper()
		if r.shown() != want || r.Params.Version != version {
			t.Errorf("got %q of version %d, want %q of %d", r.shown(), r.Params.Version, want, version)
		}
	}
	expect(s.send(open("a.go", brokenGo)), 1, "1:10 syntax")
	expect(s.send(insert("a.go", 2, 1, 0, "var d e f\n")), 2, "2:10 syntax")
	expect(s.send(insert("a.go", 3, 3, 0, "var g = 0x\n")), 3, "2:10 syntax, 3:8 malformed-number")
	expect(s.pause(), 3, "1:8 syntax, 2:10 syntax, 3:8 malformed-number")
	expect(s.send(insert("a.go", 4, 2, 10, "+ ")), 4, "1:8 syntax, 3:8 malformed-number")

	expect(s.send(notification("textDocument/didChange", `{"textDocument":{"uri":"a.go","version":5},
		"contentChanges":[{"text":"package\n\nvar d e f\nvar a = b + c\nvar g = 0x\n"}]}`)),
		5, "2:8 syntax, 4:8 malformed-number")
	expect(s.pause(), 5, "0:0 syntax, 2:8 syntax, 4:8 malformed-number")
}

func TestACheckOfATextThatIsGoneIsNotPublished(t *testing.T) {
	for name, meanwhile := range map[string]func(*server, *document){
		"an edit":     func(s *server, doc *document) { s.checkWholeFileLater(doc) },
		"a close":     func(s *server, doc *document) { s.forget(doc.uri) },
		"a shutdown":  func(s *server, _ *document) { s.shutDown = true },
		"the setting": func(s *server, doc *document) { s.client.wantsSyntax = false; doc.checkWholeFileNow() },
	} {
		s := &server{client: newClient(new(initializeParams))}
		doc := newDocument(s.client, protocol.TextDocumentItem{URI: "a.go", Text: "package p"})
		s.documents = map[string]*document{doc.uri: doc}
		doc.replace(brokenGo)
		s.checkWholeFileLater(doc)
		check := s.startChecks()[0]
		meanwhile(s, doc)
		s.endCheck(check, checkAll(doc.language, check.src))
		if got := doc.wholeFile.diagnostics; len(got) > 0 {
			t.Errorf("after %s: got %v", name, got)
		}
		doc.Close()
	}
}

func TestChecksRunBesideEdits(t *testing.T) {
	messages := start + open("a.go", brokenGo)
	for version := 2; version < 200; version++ {
		messages += insert("a.go", version, 1, 0, "var d e f\n") + frame("{")
	}
	var out strings.Builder
	serve(strings.NewReader(messages), &out, io.Discard, func() <-chan time.Time { return time.After(0) })

	version := 0
	for _, r := range repliesIn(t, out.String()) {
		if len(r.Params.Diagnostics) == 0 {
			continue
		}
		last := r.Params.Diagnostics[len(r.Params.Diagnostics)-1].Range.Start
		if r.Params.Version < version || int(last.Line) != r.Params.Version || last.Character != 10 {
			t.Fatalf("after version %d: got %d with its last error at %v", version, r.Params.Version, last)
		}
		version = r.Params.Version
	}
	if version != 199 {
		t.Errorf("the last version is %d", version)
	}
}

func TestNoActionBringsASyntaxError(t *testing.T) {
	for _, c := range []struct {
		uri, src  string
		column    int
		isOffered bool
	}{
		{"a.go", "var a = b $ c", 10, false},
		{"a.go", "var a = b $ + c", 10, true},
		{"a.go", "func f() { a($)\n\tb c\n}", 13, true}, // it only uncovers the other slip
		{"a.go", "var a = f(\"b)", 10, false},
		{"a.go", "var a = b 255", 10, true}, // the error was there before
		{"a.blackboard", "x = 1 * `;", 8, false},
		{"a.bqn", "a ← b)", 5, true},
	} {
		for options, want := range map[string]bool{`{}`: c.isOffered, `{"syntax":false}`: true} {
			replies, _ := exchange(t, startWith(options), open(c.uri, c.src),
				requestAt("textDocument/codeAction", c.uri, 0, c.column))
			if got := string(replies[2].Result); strings.Contains(got, "title") != want {
				t.Errorf("%q with %s: got %s", c.src, options, got)
			}
		}
	}
}
