package lsp

import (
	"encoding/json"
	"strings"
	"testing"
)

type hoverResult struct{ Contents struct{ Value string } }

func TestHoverOnNamesAndBuiltIns(t *testing.T) {
	for _, c := range []struct{ uri, src, want, unwanted string }{
		{"a.bqn", "# far\n\n# one\n# two\nn ← 1+2\n|n", "\nn ← 1+2\n```\n\n```text\n# one\n# two\n```", "far"},
		{"a.bqn", "{\r\n  # one\r\n  # two\r\n  |n ← 𝕩\r\n}", "\n# one\n# two\n", `\r`},
		{"a.bqn", "m ← 1 # on m\nn ← m\n|n", "n ← m", "on m"},
		{"a.bqn", "# on F\nF ← {n ← 𝕩 ⋄ |n}", "F ← {n", "on F"},
		{"a.bqn", "# ``` *a*\n|n ← 𝕩", "````text\n# ``` *a*\n````", "**n"},
		{"a.bqn", "n ← 1e3\n|n", "1000", "symbol"},
		{"a.bqn", "n ← 1e3\nn ↩ 2\n|n", "n ← 1e3", "1000"},
		{"a.bqn", "n ← 1e3+1\n|n", "n ← 1e3+1", "1000"},
		{"a.bqn", "n ← 1\n⟨|n, 2⟩", "n ← 1", "vector"},
		{"a.bqn", "1|⌊2", "**Minimum**", "float64"},
		{"a.bqn", "n ← 1 ⋄ n|⌊2", "Key: `\\b`", "variable"},
		{"a.bqn", "|•Show 1", "`•Show`: ", "variable"},
		{"a.bqn", `"|⌊"`, "**string**", "Minimum"},
		{"a.bqn", "|⟨1, 2⟩", "**vector**", "Key"},
		{"a.epsil", "// on f\nf(x) = |x", "**parameter**", "on f"},
		{"a.epsil", "/* on\n n */\nlet n = 0x10\n\"\\(|n)\"", "/* on\n n */", "template"},
		{"a.enso", "## on f\n   and more\nf x = x\nmain = |f 1", "## on f\n   and more", "main"},
		{"a.fol", "// on n\ncon n: int = 0x10;\nvar m = |n;", "// on n", "var m"},
		{"a.blackboard", "namespace A {\n  // on b\n  b := 1;\n}\nc := A.|b;", "// on b", "namespace"},
	} {
		var hover hoverResult
		askAtMark(t, "hover", c.uri, c.src, "", &hover)
		if got := hover.Contents.Value; !strings.Contains(got, c.want) || strings.Contains(got, c.unwanted) {
			t.Errorf("%s: got %s", c.src, got)
		}
	}
}

func TestHoversInPlainTextHaveNoMarkdown(t *testing.T) {
	for src, want := range map[string]string{
		"+|`1‿2":          "𝔽` 𝕩 Scan: ",
		"# `a`\n|n ← 1+2": "variable\n\nn ← 1+2\n\n# `a`",
	} {
		replies, _ := exchange(t, request("initialize", "{}"), open("a.bqn", unmarked(src)),
			requestAtMark("hover", "a.bqn", src, ""))
		var hover hoverResult
		err := json.Unmarshal(replies[2].Result, &hover)
		if got := hover.Contents.Value; err != nil || !strings.HasPrefix(got, want) || strings.Contains(got, "**") {
			t.Errorf("%s: got %s", src, got)
		}
	}
}
