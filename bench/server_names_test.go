//go:build linux

package bench

import (
	"bytes"
	"slices"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// withLocal has, for each language, a line that defines the local qq. The number is the column of that name.
var withLocal = map[decode.Language]struct {
	line   string
	column int
}{
	decode.Epsil:      {"zz(qq) = qq + 1", 3},
	decode.Enso:       {"zz = [1].map (qq -> qq + 1)", 14},
	decode.FOL:        {"fun zz(): int = { var qq = 1; return qq; };", 22},
	decode.Blackboard: {"temp qq = 1; zz := qq;", 5},
	decode.BQN:        {"{qq ← 𝕩 ⋄ qq + 1}", 1},
}

func (s *session) requestAt(method string, line, column int) []byte {
	return s.send(object{"id": 1, "method": "textDocument/" + method, "params": object{
		"textDocument": object{"uri": "a"},
		"position":     object{"line": line, "character": column},
		"newName":      "renamedLocal",
	}})
}

// askAt makes a request that has to have a result.
func (s *session) askAt(method string, line, column int) {
	if reply := s.requestAt(method, line, column); !bytes.Contains(reply, []byte(`"range"`)) {
		s.b.Fatalf("%s: got %.200s", method, reply)
	}
}

func (s *session) typeBlank(line, column int) {
	blank := object{"range": cursor(line, column), "text": " "}
	params := object{"textDocument": object{"uri": "a"}, "contentChanges": []object{blank}}
	s.send(object{"method": "textDocument/didChange", "params": params})
}

// BenchmarkKeystrokeBesideTheRelease gives the time from a keystroke in a file of 0.6 MB to its diagnostics,
// against that of the latest release's server, with the syntax check off and on.
func BenchmarkKeystrokeBesideTheRelease(b *testing.B) {
	const keystrokes = 50
	releases := fixture.Releases(b)
	released, today := releases[len(releases)-1].Build(b), build(b, "cmd/literals")
	for _, language := range ownLanguages {
		b.Run(string(language), func(b *testing.B) {
			src, last := oneFile(b, language, 600_000), withLocal[language].line
			line := bytes.Count(src, []byte("\n"))
			typingIn := func(command string, options object) func() {
				s := newSession(b, command, language, options)
				s.open(string(src) + last + "\n")
				return func() {
					for range keystrokes {
						s.typeBlank(line, len(last))
					}
				}
			}
			times := typical(typingIn(released, nil), typingIn(today, object{"syntax": false}), typingIn(today, nil))
			report(b, map[string]float64{
				"ms":                1e3 * times[1] / keystrokes,
				"x-release":         times[1] / times[0],
				"checked-x-release": times[2] / times[0],
			})
		})
	}
}

// BenchmarkNames gives times against that of opening a file of 0.6 MB: of a keystroke, of the first request
// after it, of the slowest kind of later request, and of a rename that comes right after a keystroke.
// The definition of a member, which only the tags may have, comes right after one too.
func BenchmarkNames(b *testing.B) {
	command := build(b, "cmd/literals")
	for _, language := range ownLanguages {
		b.Run(string(language), func(b *testing.B) {
			s := newSession(b, command, language, nil)
			src, local := oneFile(b, language, 600_000), withLocal[language]
			line := bytes.Count(src, []byte("\n"))
			ask := func(method string) func() { return func() { s.askAt(method, line, local.column) } }
			keystroke := func() { s.typeBlank(line, len(local.line)) }
			member := func() { s.requestAt("definition", line+1, len("zz.")) }
			times := typical(
				func() { s.open(string(src) + local.line + "\nzz.unknownMember\n") },
				keystroke, ask("rename"),
				keystroke, ask("definition"),
				ask("references"), ask("documentHighlight"), ask("hover"), ask("completion"),
				keystroke, member, member)
			open := times[0]
			report(b, map[string]float64{
				"open-ms":          1e3 * open,
				"keystroke-x-open": times[3] / open,
				"rename-x-open":    times[2] / open,
				"first-x-open":     times[4] / open,
				"later-x-open":     max(slices.Max(times[5:9]), times[11]) / open,
				"member-x-open":    times[10] / open,
			})
		})
	}
}
