package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

type reply struct {
	ID     json.RawMessage
	Result json.RawMessage
	Error  struct {
		Code    int
		Message string
	}
	Params struct {
		Version     int
		Diagnostics []struct {
			Range protocol.Range
			Code  string
		}
		Edit json.RawMessage
	}
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func request(method, params string) string {
	return frame(`{"jsonrpc":"2.0","id":1,"method":"` + method + `","params":` + params + `}`)
}

func notification(method, params string) string {
	return frame(`{"jsonrpc":"2.0","method":"` + method + `","params":` + params + `}`)
}

func open(uri, text string) string { return openAs("", uri, text) }

func openAs(language, uri, text string) string {
	quoted, _ := json.Marshal(text)
	return notification("textDocument/didOpen",
		fmt.Sprintf(`{"textDocument":{"uri":%q,"languageId":%q,"version":1,"text":%s}}`, uri, language, quoted))
}

// requestAt is a request of any method at a position.
func requestAt(method, uri string, line, character int) string {
	at := fmt.Sprintf(`{"line":%d,"character":%d}`, line, character)
	return request(method,
		fmt.Sprintf(`{"textDocument":{"uri":%q},"position":%s,"range":{"start":%[2]s,"end":%[2]s}}`, uri, at))
}

// ableClient has the capabilities that today's editors have.
const ableClient = `"capabilities":{"textDocument":{
	"hover":{"contentFormat":["markdown","plaintext"]},
	"codeAction":{"codeActionLiteralSupport":{}},
	"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}`

var start = request("initialize", "{"+ableClient+"}")

func exchange(t *testing.T, messages ...string) (replies []reply, orderly bool) {
	t.Helper()
	var out bytes.Buffer
	neverPause := func() <-chan time.Time { return nil }
	orderly = serve(strings.NewReader(strings.Join(messages, "")), &out, io.Discard, neverPause)
	return repliesIn(t, out.String()), orderly
}

func repliesIn(t *testing.T, output string) (replies []reply) {
	t.Helper()
	for s := (&stream{in: bufio.NewReader(strings.NewReader(output))}); ; {
		body, err := s.readBody()
		if err != nil {
			return replies
		}
		var r reply
		if err := json.Unmarshal(body, &r); err != nil {
			t.Fatal(err)
		}
		replies = append(replies, r)
	}
}

// ask opens src, less the | that marks the cursor, and returns the result of a request there.
func ask(t *testing.T, method, uri, src string) (text string, result json.RawMessage) {
	t.Helper()
	before, after, _ := strings.Cut(src, "|")
	column := len([]rune(before[strings.LastIndex(before, "\n")+1:]))
	replies, _ := exchange(t, start, open(uri, before+after),
		requestAt(method, uri, strings.Count(before, "\n"), column))
	return before + after, replies[2].Result
}

func TestEditsAndDiagnosticsCountInTheAgreedUnit(t *testing.T) {
	for offered, column := range map[string]uint32{`[]`: 5, `["x","utf-8"]`: 7, `["utf-32","utf-16"]`: 4} {
		at := fmt.Sprintf(`{"line":2,"character":%d}`, column)
		replies, _ := exchange(t,
			request("initialize", `{"capabilities":{"general":{"positionEncodings":`+offered+`}}}`),
			open("file:///a.bqn", "1\r\n\r\"😀\"+2"),
			notification("textDocument/didChange",
				`{"textDocument":{"uri":"file:///a.bqn","version":2},"contentChanges":[
				{"range":{"start":`+at+`,"end":`+at+`},"text":"0x"}]}`),
			notification("textDocument/didChange",
				`{"textDocument":{"uri":"file:///a.bqn","version":3},"contentChanges":[{"text":"1"}]}`))
		want := protocol.Range{Start: protocol.Position{Line: 2, Character: column},
			End: protocol.Position{Line: 2, Character: column + 3}}
		got := replies[2].Params.Diagnostics
		if len(got) != 1 || got[0].Range != want ||
			len(replies[1].Params.Diagnostics)+len(replies[3].Params.Diagnostics) > 0 {
			t.Errorf("%s: got %+v", offered, replies)
		}
	}
}

func TestTheServerGoesOnAfterMalformedMessages(t *testing.T) {
	replies, orderly := exchange(t, request("textDocument/hover", "{}"), start,
		frame("{"), frame("[]"), frame("null"), frame(`{"id":7,"method":3}`), "Content-Length: x\r\n\r\n{}",
		request("nope", "{}"), request("textDocument/hover", `{"position":"x"}`),
		request("textDocument/codeAction", "null"),
		notification("textDocument/didChange", "3"), request("shutdown", "null"), notification("exit", "null"))
	var codes []int
	for _, r := range replies {
		codes = append(codes, r.Error.Code)
	}
	want := []int{-32002, 0, -32700, -32600, -32600, -32600, -32700, -32601, -32602, -32602, 0}
	if !slices.Equal(codes, want) || !orderly {
		t.Errorf("got %v, %v; want %v", codes, orderly, want)
	}
}

func TestHover(t *testing.T) {
	for src, want := range map[string][]string{
		"[0x|FF]":                  {"decimal  255", "hex      0xFF", "0b11111111", "is exact"},
		"0xFp-2|":                  {"\n3.75\n"},
		"|0.1":                     {"rounds to `0.1`", "0.1000000000000000055511151"},
		"|1e2000000000":            {"1e+2000000000", "rounds to `Infinity`"},
		`"caf\u0|0e9"`:             {"4 code points, 5 bytes", "\ncafé\n", "U+00E9 LATIN SMALL LETTER E WITH ACUTE"},
		"`|A\\u030a`":              {"in NFC", "\nÅ\n", "U+00C5"},
		"|\"\\n```\\n# x\\u001b\"": {"````text\n\n```\n# x\\x1b\n````"},
	} {
		var hover struct{ Contents struct{ Value string } }
		_, result := ask(t, "textDocument/hover", "a.cortex", src)
		err := json.Unmarshal(result, &hover)
		for _, part := range want {
			if err != nil || !strings.Contains(hover.Contents.Value, part) {
				t.Errorf("%s: %q lacks %q (%v)", src, hover.Contents.Value, part, err)
			}
		}
	}
}

func TestHoverShowsWhatTheLanguageHas(t *testing.T) {
	for _, c := range []struct{ uri, src, want, unwanted string }{
		{"a.bqn", "|10", "10", "hex"},
		{"a.cortex", "|10", "0xA", "octal"},
		{"a.blackboard", "|10", "12o", "0o12"},
		{"a.enso", "'`x` a\\|n'", "This escape is U+000A LINE FEED", "code point"},
		{"a.enso", "'`x` |a\\n'", "template", "escape"},
	} {
		_, result := ask(t, "textDocument/hover", c.uri, c.src)
		if !bytes.Contains(result, []byte(c.want)) || bytes.Contains(result, []byte(c.unwanted)) {
			t.Errorf("%s: got %s", c.src, result)
		}
	}
}

func TestOutline(t *testing.T) {
	var show func(symbols []protocol.DocumentSymbol) string
	show = func(symbols []protocol.DocumentSymbol) (text string) {
		for _, s := range symbols {
			text += fmt.Sprintf("(%s %d%s)", s.Name, s.Kind, show(s.Children))
		}
		return text
	}
	for _, c := range []struct{ uri, src, want string }{
		{"a.enso", "|type T\n    V x\n    f self = 1\ng a = a", "(T 5(V 9)(f 6))(g 12)"},
		{"a.epsil", "|function f(x) { x }\ng(y) = y", "(f 12)(g 12)"},
		{"a.fol", "|fun f(): int = { return 1; };", "(f 12)"},
		{"a.bqn", "|F ← {G ← {𝕩} ⋄ G 𝕩}", "(F 12(G 12))"},
		{"a.blackboard", "|namespace N { }", "(N 2)"},
		{"a.go", "|func f() {}", ""},
	} {
		var symbols []protocol.DocumentSymbol
		_, result := ask(t, "textDocument/documentSymbol", c.uri, c.src)
		if err := json.Unmarshal(result, &symbols); err != nil || show(symbols) != c.want {
			t.Errorf("%s: got %s, %v", c.src, show(symbols), err)
		}
	}
}

func TestCodeActions(t *testing.T) {
	for _, c := range []struct{ uri, src, want string }{
		{"a.blackboard", "f(-|255);", "f(-0xFF); ¦ f(-377o); ¦ f(-11111111b);"},
		{"a.blackboard", "a = |0xFFFFFFFF;",
			"a = -1; ¦ a = -1; ¦ a = -0x1; ¦ a = -1o; ¦ a = -1b; ¦ a = 0xFFFF_FFFF;"},
		{"a.bqn", "|¯1234567.0001e3", "¯1234567000.1 ¦ ¯1_234_567.0001e3"},
		{"a.epsil", "|0x00ffff", "65535 ¦ 0xFFFF ¦ 0b1111111111111111 ¦ 0x00_ffff"},
		{"a.blackboard", "a = |10101b;", "a = 21; ¦ a = 0x15; ¦ a = 25o; ¦ a = 1_0101b;"},
		{"a.enso", "|1000.5", ""}, // an underscore there follows a base
		{"a.go", "var x = |3.75", "var x = 0x1.Ep1"},
		{"a.enso", "x = |3_0.1", ""},
		{"a.enso", "f =\n  x = |'a'\n  1", "f =\n  x = \"a\"\n  1 ¦ f =\n  x = '''\n      a\n  1"},
		{"a.enso", "x = f |'a' 1", `x = f "a" 1`}, // a block would take the 1
		{"a.cortex", `"\(|"a")"`, `"\(#"a"#)"`},
		{"a.cortex", "|`A\\u030a` = 1", "Å = 1"},
		{"a.cortex", `"a\|qb"`, `"a\\qb"`},
		{"a.cortex", `"a\|sb"`, `"a b"`},
		{"a.cortex", "|0b0.1", "0.5"},
		{"a.cortex", "|new = 1", "`new` = 1"},
		{"a.cortex", "|##\"a\n1", "##\"a\"##\n1"},
		{"a.epsil", "\"\"\"\n|a\n  \"\"\"", "\"\"\"\n  a\n  \"\"\""},
		{"a.bqn", "|'ab'", `"ab"`},
		{"a.bqn", "1|$2", ""}, // 12 would be another value
	} {
		var actions []struct{ Edit protocol.WorkspaceEdit }
		text, result := ask(t, "textDocument/codeAction", c.uri, c.src)
		if err := json.Unmarshal(result, &actions); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, action := range actions {
			edit := action.Edit.Changes[c.uri][0]
			r := ruler{encoding: encodings[0]}.span([]byte(text), edit.Range)
			got = append(got, text[:r.Start]+edit.NewText+text[r.End:])
		}
		if strings.Join(got, " ¦ ") != c.want {
			t.Errorf("%q: got %q, want %q", c.src, got, c.want)
		}
	}
}
