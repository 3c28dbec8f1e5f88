//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestUpgradeOfHelixFromEachRelease(t *testing.T) {
	for _, release := range fixture.Releases(t) {
		t.Run(release.Commit[:7], func(t *testing.T) { upgradeHelix(t, release.Build(t)) })
	}
}

// upgradeHelix installs with a released command, edits as a user would, and installs again with today's.
func upgradeHelix(t *testing.T, released string) {
	dir := fixture.Write(t, filepath.Join(ownHome(t), "config/helix"), "config.toml", "",
		"languages.toml", "[[language]]\nname = 'bqn'\ncomment-token = '#'\nfile-types = ['q']\n")
	run(t, "", released, "install", "helix")
	query := filepath.Join(dir, "runtime/queries/bqn/highlights.scm")
	edit(t, query, "@comment", "@mine")
	run(t, "", literals, "install", "helix")
	if !strings.Contains(fixture.Read(t, query), "@mine") {
		t.Error("the edit is lost")
	}

	const indents = "queries/bqn/indents.scm"
	current := fixture.Read(t, fixture.Path("editors", "helix", indents))
	if !strings.Contains(fixture.Read(t, filepath.Join(dir, "runtime", indents)), current) {
		t.Error("a query with no edit is not upgraded")
	}

	files := fixture.Write(t, t.TempDir(), "a.q", "a ← \"x\ry\"\nb ← 1)\nc ← 1234\n", "a.enso", `y = "a\qb"`)
	term := openTerminal(t, "hx", filepath.Join(files, "a.q")+":2:6")
	term.awaitText("closes nothing") // so the user's file type is in force, and the place is right
	term.tmux("send-keys", ":open "+filepath.Join(files, "a.enso")+":1:7", "Enter")
	term.awaitText(`a\qb`)
	term.tmux("send-keys", ":set-language enso_2020", "Enter")
	term.awaitText("● 1")
	term.awaitText("escape")
}
