//go:build integration

package integration

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// parameterBlue is the blue of a parameter in the theme of openInHelix.
const parameterBlue = 9

// openInHelix shows a new file in Helix, with a theme in which only parameters stand out.
func openInHelix(t *testing.T, name, source string) terminal {
	t.Helper()
	theme := "'ui.selection' = {}\n'ui.text' = '#000000'\n'variable' = '#000001'\n"
	theme += fmt.Sprintf("'variable.parameter' = '#0000%02x'\n", parameterBlue)
	fixture.Write(t, filepath.Join(configHome, "helix"), "themes/parameters.toml", theme)
	config := "theme = 'parameters'\n[editor]\ntrue-color = true\ngutters = []\nlsp.enable = false\n"
	dir := fixture.Write(t, t.TempDir(), name, source, "config.toml", config)
	term := openTerminal(t, "hx", "--config", filepath.Join(dir, "config.toml"), filepath.Join(dir, name))
	term.awaitText("NOR")
	return term
}

func TestHelixSelectsTextObjects(t *testing.T) {
	run(t, "", literals, "install", "helix")

	// The cursor goes to the X. The keys select an object, whose characters are then replaced by dashes.
	for _, c := range []struct{ file, source, keys, want string }{
		{"a.epsil", "function f(a) { b; X; c }", "mif", "function f(a) { ------- }"},
		{"a.epsil", "g(a => X + 1, b)", "maf", "g(----------, b)"},
		{"a.epsil", "f(a) = match a { b => X }", "mif", "f(a) = ------------------"},
		{"a.epsil", "g(X + 1, b)", "maa", "g(------ b)"},
		{"a.epsil", "g(a, X)", "maa", "g(a---)"},
		{"a.epsil", "protocol P { X; b }", "mit", "protocol P { ---- }"},
		{"a.enso", "f = v.map (a -> X + 1)", "maf", "f = v.map (----------)"},
		{"a.enso", "n = X + 1", "mif", "n = -----"},
		{"a.fol", "fun f(): int = { X; b; };", "mif", "fun f(): int = { ----- };"},
		{"a.fol", "fun f(X: int, b: int);", "maa", "fun f(------- b: int);"},
		{"a.fol", "fun f(a: int, X: int);", "mia", "fun f(a: int, ------);"},
		{"a.fol", "typ T: rec = { X: int; };", "mat", "------------------------;"},
		{"a.bqn", "a ← {b ⋄ X 1 ⋄ c}¨d", "mif", "a ← {-----------}¨d"},
		{"a.bqn", "a ← {X 𝕩}¨d", "maf", "a ← -----¨d"},
		{"a.bqn", "{⟨(X + 1), 2⟩}", "maf", "--------------"},
		{"a.blackboard", "namespace N { X; b; }", "mit", "namespace N { ----- }"},
		{"a.blackboard", "a := max(X, b);", "maa", "a := max(-- b);"},
	} {
		t.Run(c.file+" "+c.keys, func(t *testing.T) {
			term := openInHelix(t, c.file, c.source+"\n")
			term.tmux("send-keys", "fX;"+c.keys+"r-")
			term.awaitText(c.want)
		})
	}
}

func TestHelixColoursTheUsesOfParameters(t *testing.T) {
	run(t, "", literals, "install", "helix")

	// Each `size` is marked: p for a parameter or its use, and a dot for a member or a name out of its scope.
	source := "f size = g size.size .size\nh = size\n"
	marks := []string{
		"  p        p    .     .",
		"    .",
	}
	openInHelix(t, "a.enso", source).await(func(screen string) string {
		rows := colours(screen)
		for row, line := range marks {
			if row >= len(rows) || len(rows[row]) < len(line) {
				return "the file is not shown"
			}
			for column, mark := range line {
				if strings.ContainsRune("p.", mark) && (rows[row][column] == parameterBlue) != (mark == 'p') {
					return fmt.Sprintf("%d:%d has the wrong colour", row+1, column+1)
				}
			}
		}
		return ""
	})
}
