//go:build integration

package integration

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/helix"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// colours returns, for each byte of each row, the blue of its colour in the test theme.
func colours(screen string) (rows [][]int) {
	blue := 0
	for _, line := range strings.Split(screen, "\n") {
		var row []int
		for line != "" {
			at := colourSequence.FindStringSubmatchIndex(line)
			if at == nil || at[0] > 0 {
				row, line = append(row, blue), line[1:]
				continue
			}
			if at[2] >= 0 {
				blue, _ = strconv.Atoi(line[at[2]:at[3]])
			}
			line = line[at[1]:]
		}
		rows = append(rows, row)
	}
	return rows
}

// scope returns Helix's name for a capture.
func scope(capture string) string {
	derived, _ := helix.Derive("highlights.scm", "(_) @"+capture)
	return strings.TrimSpace(derived[strings.LastIndex(derived, "@")+1:])
}

func TestHelix(t *testing.T) {
	samples := fixture.Highlights(t)
	scopes, theme := []string{"ui.text"}, "'ui.selection' = {}\n'ui.text' = '#000000'\n"
	for _, sample := range samples {
		for _, a := range sample.Assertions {
			if name := scope(a.Capture); !slices.Contains(scopes, name) {
				theme += fmt.Sprintf("'%s' = '#0000%02x'\n", name, len(scopes))
				scopes = append(scopes, name)
			}
		}
	}
	// The user has a theme that gives each scope its own colour, and settings for one of our languages.
	fixture.Write(t, filepath.Join(configHome, "helix"), "themes/test.toml", theme,
		"config.toml", "theme = 'test'\n[editor]\ntrue-color = true\ngutters = []\n",
		"languages.toml", "[[language]]\nname = 'bqn'\nlanguage-servers = ['theirs']\n\n"+
			"[language-server.theirs]\ncommand = 'true'\n\n"+
			"[[language]]\nname = 'latex'\ngrammar = 'absent'\n") // which would colour Epsil's islands its own way
	run(t, "", literals, "install", "helix")

	for _, sample := range samples {
		t.Run(filepath.Base(sample.Path), func(t *testing.T) {
			health := run(t, "", "hx", "--health", sample.Language)
			found := regexp.MustCompile(`(?s)Highlight queries: \S*✓.*Textobject queries: \S*✓.*Indent queries: \S*✓`)
			if !found.MatchString(health) {
				t.Error(health)
			}
			openTerminal(t, "hx", sample.Path).await(func(screen string) string {
				rows := colours(screen)
				for _, a := range sample.Assertions {
					if a.Row >= len(rows) || a.Column >= len(rows[a.Row]) {
						return "the file is not shown"
					}
					got := scopes[rows[a.Row][a.Column]]
					isUseOfParameter := a.Capture == "variable" && got == "variable.parameter" // by locals.scm
					if got != scope(a.Capture) && !isUseOfParameter {
						return fmt.Sprintf("%d:%d: got %s, want %s", a.Row+1, a.Column+1, got, scope(a.Capture))
					}
				}
				return ""
			})
		})
	}

	t.Run("language server", func(t *testing.T) {
		health := run(t, "", "hx", "--health", "bqn")
		if !regexp.MustCompile(`(?s)true.*literals`).MatchString(health) {
			t.Errorf("ours is not beside the user's:\n%s", health)
		}
		term := openTerminal(t, "hx", filepath.Join(fixture.Write(t, t.TempDir(), "a.fol", "0o78\n"), "a.fol"))
		term.awaitText("●")
		term.tmux("send-keys", "ll")
		term.awaitText("8 is not an octal digit")
	})

	// Each opens a line below the first, and then replaces the function around it.
	for name, c := range map[string]struct{ src, indented string }{
		"a.cortex": {"f(x) = {\n}\n", "\n  MARK"},
		"a.enso":   {"f x =\n    1\n", "\n    MARK"},
		"a.fol":    {"fun f(): int = {\n};\n", "\n    MARK"},
		"a.bqn":    {"F ← {\n}\n", "\n  MARK"},
	} {
		t.Run("edit "+name, func(t *testing.T) {
			term := openTerminal(t, "hx", filepath.Join(fixture.Write(t, t.TempDir(), name, c.src), name))
			term.awaitText("NOR")
			term.tmux("send-keys", "oMARK", "Escape")
			term.awaitText(c.indented)
			term.awaitText("NOR")
			term.tmux("send-keys", "mafcGONE")
			term.await(func(screen string) string {
				plain := colourSequence.ReplaceAllString(screen, "")
				if !strings.HasPrefix(plain, "GONE") || strings.Contains(plain, "MARK") {
					return "the function was not selected"
				}
				return ""
			})
		})
	}
}
