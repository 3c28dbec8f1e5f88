package lsp

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

type offers struct {
	IsIncomplete bool
	Items        []struct {
		Label, FilterText string
		Kind              protocol.CompletionItemKind
		TextEdit          protocol.TextEdit
	}
}

// variables returns the labels of the variables and parameters, in order.
func (o offers) variables() string {
	var labels []string
	for _, item := range o.Items {
		if item.Kind == protocol.CompletionItemKindVariable {
			labels = append(labels, item.Label)
		}
	}
	return strings.Join(labels, " ")
}

// results returns what each item makes of src.
func (o offers) results(src string) (texts []string) {
	for _, item := range o.Items {
		texts = append(texts, edited(src, item.TextEdit))
	}
	return texts
}

func complete(t *testing.T, uri, src string) (o offers) {
	t.Helper()
	askAtMark(t, "completion", uri, src, "", &o)
	return o
}

func TestCompletionOffersTheNamesInScope(t *testing.T) {
	for _, c := range []struct{ uri, src, want string }{
		{"a.bqn", "a ← 1 ⋄ b ← 2 ⋄ {c ← 3} ⋄ {d ← 4 ⋄ b ← 5 ⋄ |}", "d b a"},
		{"a.bqn", "a ← 1 ⋄ {b ← 2}|", "a"},
		{"a.bqn", "a ← 1 ⋄ {b ← 2 ⋄ b + |", "b a"},
		{"a.bqn", "{a ← 1 ⋄ x| ; b ← 2}", "a"},
		{"a.bqn", "{a ← 1 ⋄ | ; b ← 2}", "a"},
		{"a.bqn", "a ← 1 ⋄ ne|w ← 2", "a"},
		{"a.bqn", "a ← 1 # |", ""},
		{"a.bqn", "a ← 1 # b\n|", "a"},
		{"a.bqn", `a ← 1 ⋄ "a|"`, ""},
		{"a.bqn", "a ← 1 ⋄ a.|", ""},
		{"a.epsil", `f(x) = "\(|)"`, "x"},
		{"a.epsil", "f(x) = x + |", "x"},
		{"a.enso", "f x =\n    y = 1\n    |", "y x"},
		{"a.enso", "f x =\n    y = 1\nm|", ""},
		{"a.fol", "fun f(x: int): int = { var y = 1; return |", "y x"},
	} {
		if got := complete(t, c.uri, c.src).variables(); got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

func TestCompletionReplacesWhatWasTyped(t *testing.T) {
	for _, c := range []struct{ uri, src, want string }{
		{"a.bqn", "size ← 1 ⋄ {𝕩+si|}", "size ← 1 ⋄ {𝕩+size}"},
		{"a.bqn", "1+•|", "1+•Show"},
		{"a.bqn", "1+•Sh| 2", "1+•Show 2"},
		{"a.epsil", "mat|", "match"},
		{"a.bqn", `a \|`, "a ←"},
		{"a.bqn", `# \|`, "# ←"},
	} {
		if got := complete(t, c.uri, c.src).results(c.src); !slices.Contains(got, c.want) {
			t.Errorf("%s: got %q", c.src, got)
		}
	}
}

func TestABackslashAndAKeyGiveOneGlyph(t *testing.T) {
	for src, want := range map[string]string{
		`{𝕩\r|5}`: "{𝕩↑5}",
		`\R|`:     "𝕣",
		`a\[|`:    "a←",
		`[a\[|]`:  "[a←]",
		`2\=|3`:   "2×3",
		`1\ |2`:   "1‿2",
		`"\\|"`:   `"\"`,
	} {
		offered := complete(t, "a.bqn", src)
		if got := offered.results(src); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: got %q", src, got)
		} else if filter := offered.Items[0].FilterText; !strings.Contains(src, filter+"|") || filter[0] != '\\' {
			t.Errorf("%s: got the filter text %q", src, filter)
		}
	}
}

func TestAGlyphReplacesTheCloserThatCameWithItsKey(t *testing.T) {
	const src = `a\[|]`
	replies, _ := exchange(t, start, open("a.bqn", `a\`), insert("a.bqn", 2, 0, 2, "[]"),
		requestAtMark("completion", "a.bqn", src, ""))
	var offered offers
	err := json.Unmarshal(replies[3].Result, &offered)
	if got := offered.results(src); err != nil || !slices.Equal(got, []string{"a←"}) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestHelixAsksAgainAtEachKeyOfAGlyph(t *testing.T) {
	replies, _ := exchange(t, startAs("helix"), open("a.bqn", `\`), requestAtMark("completion", "a.bqn", `\|`, ""))
	if got := string(replies[0].Result); !strings.Contains(got, `"\\R"`) {
		t.Errorf("a letter is no trigger: %s", got)
	}
	var offered offers
	if err := json.Unmarshal(replies[2].Result, &offered); err != nil || len(offered.Items) == 0 {
		t.Fatalf("got %s, %v", replies[2].Result, err)
	}
	for _, item := range offered.Items {
		if strings.ContainsFunc(item.FilterText, func(c rune) bool { return c <= '~' }) {
			t.Errorf("a key matches %q", item.FilterText)
		}
	}
}

func TestTriggersOfCompletion(t *testing.T) {
	for client, bracket := range map[string]string{"helix": `\[`, "Neovim": "["} {
		replies, _ := exchange(t, startAs(client), open("a.bqn", "a ← ["),
			requestAtMark("completion", "a.bqn", "a ← [|", `,"context":{"triggerKind":2,"triggerCharacter":"["}`))
		var result struct {
			Capabilities struct{ CompletionProvider protocol.CompletionOptions }
		}
		if err := json.Unmarshal(replies[0].Result, &result); err != nil {
			t.Fatal(err)
		}
		for _, want := range []string{`\`, "•", bracket} {
			if got := result.Capabilities.CompletionProvider.TriggerCharacters; !slices.Contains(got, want) {
				t.Errorf("%s: %q lacks %s", client, got, want)
			}
		}
		if got := string(replies[2].Result); got != "null" {
			t.Errorf("%s: a bracket with no backslash got %s", client, got)
		}
	}
}

func TestALongListIsCutAndNarrowsAsTheWordGrows(t *testing.T) {
	var src strings.Builder
	for i := range 2 * maxCompletions {
		fmt.Fprintf(&src, "n%d ← 1\n", i)
	}
	if all := complete(t, "a.bqn", src.String()+"|"); !all.IsIncomplete || len(all.Items) != maxCompletions {
		t.Errorf("got %d items, incomplete: %v", len(all.Items), all.IsIncomplete)
	}
	if got := complete(t, "a.bqn", src.String()+"n999|").variables(); got != "n999" {
		t.Errorf("got %s", got)
	}
}
