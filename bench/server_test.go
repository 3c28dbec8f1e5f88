//go:build linux

package bench

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

type object = map[string]any

// A session is a running `literals lsp` with one document.
type session struct {
	b        *testing.B
	in       io.Writer
	out      *textproto.Reader
	language decode.Language
}

func newSession(b *testing.B, command string, language decode.Language, options object) *session {
	server := exec.Command(command, "lsp")
	in, err := server.StdinPipe()
	if err != nil {
		b.Fatal(err)
	}
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() {
		in.Close()
		_ = server.Wait() // it was not asked to shut down
	})
	s := &session{b, in, textproto.NewReader(bufio.NewReader(out)), language}
	s.send(object{"id": 1, "method": "initialize", "params": object{
		"initializationOptions": options,
		"capabilities":          object{"workspace": object{"applyEdit": true}},
	}})
	return s
}

// send returns the next message of the server.
func (s *session) send(message object) []byte {
	body, err := json.Marshal(message)
	if err == nil {
		_, err = fmt.Fprintf(s.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	if err != nil {
		s.b.Fatal(err)
	}
	header, err := s.out.ReadMIMEHeader()
	if err != nil {
		s.b.Fatal(err)
	}
	length, _ := strconv.Atoi(header.Get("Content-Length"))
	reply := make([]byte, length)
	if _, err := io.ReadFull(s.out.R, reply); err != nil || length == 0 {
		s.b.Fatalf("no reply: %v", err)
	}
	return reply
}

func (s *session) open(src string) {
	document := object{"uri": "a", "languageId": s.language, "text": src}
	s.send(object{"method": "textDocument/didOpen", "params": object{"textDocument": document}})
}

// actionsAt asks for code actions, and reports whether there are any.
func (s *session) actionsAt(at object) bool {
	params := object{"textDocument": object{"uri": "a"}, "range": at}
	reply := s.send(object{"id": 1, "method": "textDocument/codeAction", "params": params})
	return bytes.Contains(reply, []byte("title"))
}

func cursor(line, character int) object {
	at := object{"line": line, "character": character}
	return object{"start": at, "end": at}
}

// cursorsOnLiterals returns some places that are spread over src.
func cursorsOnLiterals(b *testing.B, language decode.Language, src []byte, count int) (cursors []object) {
	literals := mustDecode(b, language, src).Literals
	for i := range count {
		before := src[:literals[i*len(literals)/count].Start]
		line := string(before[bytes.LastIndexByte(before, '\n')+1:])
		cursors = append(cursors, cursor(bytes.Count(before, []byte("\n")), len(utf16.Encode([]rune(line)))))
	}
	return cursors
}

// BenchmarkCodeAction gives the mean time of a request on a literal against that of opening its file of 0.6 MB.
func BenchmarkCodeAction(b *testing.B) {
	const places = 20
	command := build(b, "cmd/literals")
	for _, language := range languages {
		b.Run(string(language), func(b *testing.B) {
			s, src := newSession(b, command, language, nil), oneFile(b, language, 636_000)
			cursors, hasActions := cursorsOnLiterals(b, language, src, places), false
			times := typical(func() { s.open(string(src)) }, func() {
				for _, at := range cursors {
					hasActions = s.actionsAt(at) || hasActions
				}
			})
			if !hasActions {
				b.Fatal("no action was offered")
			}
			report(b, map[string]float64{"ms": 1e3 * times[1] / places, "x-open": times[1] / places / times[0]})
		})
	}
}

// BenchmarkManyEditsInOneChange gives the time to indent each line of a list against that of opening its file.
func BenchmarkManyEditsInOneChange(b *testing.B) {
	command := build(b, "cmd/literals")
	for _, lines := range []int{1000, 10_000} {
		b.Run(strconv.Itoa(lines), func(b *testing.B) {
			s := newSession(b, command, decode.Epsil, nil)
			src := "[\n" + strings.Repeat("[1, 2.5, \"three\", 0x4],\n", lines) + "0]\n"
			var indents []object
			for line := range lines {
				indents = append(indents, object{"range": cursor(1+line, 0), "text": "  "})
			}
			params := object{"textDocument": object{"uri": "a"}, "contentChanges": indents}
			times := typical(
				func() { s.open(src) },
				func() { s.send(object{"method": "textDocument/didChange", "params": params}) })
			report(b, map[string]float64{"ms": 1e3 * times[1], "x-open": times[1] / times[0]})
		})
	}
}

// BenchmarkWholeTextChange gives the time of a keystroke that sends all of a file of 0.6 MB, as in Helix 25.01,
// against that of opening the file.
func BenchmarkWholeTextChange(b *testing.B) {
	command := build(b, "cmd/literals")
	for _, language := range ownLanguages {
		b.Run(string(language), func(b *testing.B) {
			s, src := newSession(b, command, language, nil), string(oneFile(b, language, 600_000))
			params := object{"textDocument": object{"uri": "a"}, "contentChanges": []object{{"text": src + "1"}}}
			times := typical(
				func() { s.open(src) },
				func() { s.send(object{"method": "textDocument/didChange", "params": params}) })
			report(b, map[string]float64{"ms": 1e3 * times[1], "x-open": times[1] / times[0]})
		})
	}
}
