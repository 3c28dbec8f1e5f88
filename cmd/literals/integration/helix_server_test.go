//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// openServed opens a file of BQN that has one error, and waits for the server to tell of it.
func openServed(t *testing.T, text string) helixFile {
	t.Helper()
	file := openWithDefaults(t, "a.bqn", text)
	file.awaitText("● 1")
	return file
}

func TestTheServerInHelix(t *testing.T) {
	run(t, "", literals, "install", "helix")
	const program = "size ← 1\n2 × size\n"

	t.Run("a syntax error", func(t *testing.T) {
		file := openServed(t, program+"1 2\n")
		file.press("]d")
		file.awaitText(" 3:")
	})

	t.Run("a definition", func(t *testing.T) {
		file := openServed(t, program+"absent\n")
		file.press("jfs;")
		file.awaitText(" 2:5")
		file.press("gd")
		file.awaitText(" 1:1")
	})

	t.Run("a rename", func(t *testing.T) {
		file := openServed(t, program+"absent\n")
		file.press(" r")
		file.awaitText("rename-to:")
		file.press("\x15width\r") // CTRL-U clears the old name
		file.awaitText("2 × width")
		file.expectSaved("width ← 1\n2 × width\nabsent\n")
	})

	// Helix 25.01 sends some of the changes out of order.
	t.Run("a rename after a burst of keys", func(t *testing.T) {
		uses := strings.Repeat("3 × size\n", 40)
		file := openServed(t, "absent\n"+program)
		file.press("geo" + strings.ReplaceAll(uses, "\n", "\r") + "lacking" + escapeKey)
		file.awaitText("● 2")
		file.press("ggj r")
		file.awaitText("rename-to:")
		file.press("\x15width\r")
		file.awaitText("2 × width")
		file.expectSaved("absent\n" + strings.ReplaceAll(program+uses, "size", "width") + "lacking\n")
	})

	// A letter, a key that is no part of a word, and one to which Helix adds a closer.
	for key, glyph := range map[string]string{"r": "↑", "=": "×", "[": "←"} {
		t.Run("the glyph "+glyph, func(t *testing.T) {
			file := openServed(t, "absent\n")
			file.press(`o\` + key)
			file.awaitText(glyph + ` \` + key)
			file.press("\t\r")
			file.expectSaved("absent\n" + glyph + "\n")
		})
	}
}

// Ours stands in for the other server too, so each fault would show twice.
func TestHelixBesideAnotherServer(t *testing.T) {
	recipe := fixture.Documented(t, "docs/editors.md", "Beside another server in Helix", "toml")
	dir := fixture.Write(t, filepath.Join(ownHome(t), "config", "helix"), "languages.toml", recipe)
	edit(t, filepath.Join(dir, "languages.toml"), `command = "fol"`, "command = '"+literals+"'")
	edit(t, filepath.Join(dir, "languages.toml"), `["tool", "lsp"]`, `["lsp"]`)
	run(t, "", literals, "install", "helix")

	file := openWithDefaults(t, "a.fol", "var a = 0o78;\n")
	file.awaitText("● 1")
	file.press("ovar b = 0o78;" + escapeKey)
	file.awaitText("● 2")
}
