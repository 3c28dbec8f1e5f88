package install

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// apply writes the text files that plan makes, and returns what became of the named one.
func apply(t *testing.T, plan func(string) ([]file, error), dir, name string) (outcome Outcome, text string) {
	t.Helper()
	files, err := plan(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range files {
		got, err := f.write(filepath.Join(dir, f.path))
		if err != nil {
			t.Fatal(err)
		}
		if f.path == name {
			outcome = got
		}
	}
	return outcome, fixture.Read(t, filepath.Join(dir, name))
}

func TestTheUsersLinesSurvive(t *testing.T) {
	for _, c := range []struct {
		plan             func(string) ([]file, error)
		name, users      string
		wanted, unwanted string
	}{
		{planHelix, helixLanguages, "", "name = 'fol'", "\r"},
		{planHelix, helixLanguages, "# mine\r\n[[language]]\r\nname = 'bqn'\r\nfile-types = ['b']", "scope = 'source.bqn'\r\n", "['bqn']"},
		{planHelix, helixLanguages, "[[language]]\nname = 'fol'\nlanguage-servers = ['mine']\n", "['mine', 'literals']", "\r"},
		{planASTGrep, astGrepConfig, "ruleDirs: [rules] # mine", "\n  fol:\n", "\r"},
		{planASTGrep, astGrepConfig, "customLanguages:\n    bqn:\n        libraryPath: mine.so\nruleDirs: []\n", "\n    fol:\n", "bqn.so"},
	} {
		dir := fixture.Write(t, t.TempDir(), c.name, c.users)
		outcome, text := apply(t, c.plan, dir, c.name)
		if outcome != Wrote || !strings.Contains(text, c.wanted) || strings.Contains(text, c.unwanted) {
			t.Errorf("%s:\n%s", outcome, text)
		}
		if s, _ := readSection(dir, c.name); !strings.HasPrefix(s.before+s.after, c.users) {
			t.Errorf("lost a line of %q:\n%s", c.users, text)
		}
		if outcome, _ := apply(t, c.plan, dir, c.name); outcome != Unchanged {
			t.Errorf("the second time: %s", outcome)
		}

		fixture.Write(t, dir, c.name, text+"# later\n")
		if _, text := apply(t, c.plan, dir, c.name); strings.Count(text, "# later") != 1 || strings.Count(text, beginMark) != 1 {
			t.Errorf("after a line was added:\n%s", text)
		}
		edited := strings.Replace(text, "cortex", "mine", 1)
		fixture.Write(t, dir, c.name, edited)
		if outcome, text := apply(t, c.plan, dir, c.name); outcome != Kept || text != edited {
			t.Errorf("after our part was edited: %s\n%s", outcome, text)
		}
	}
}

func TestAUsersQueryIsKept(t *testing.T) {
	const name = "queries/bqn/highlights.scm"
	if outcome, text := apply(t, planNeovim, fixture.Write(t, t.TempDir(), name, "; mine\n"), name); outcome != Kept || text != "; mine\n" {
		t.Errorf("%s: %s", outcome, text)
	}
}

func TestALinkedFileStaysLinked(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "dotfiles/l.toml", "")
	if err := os.Symlink("dotfiles/l.toml", filepath.Join(dir, helixLanguages)); err != nil {
		t.Fatal(err)
	}
	if _, text := apply(t, planHelix, dir, helixLanguages); text != fixture.Read(t, filepath.Join(dir, "dotfiles/l.toml")) {
		t.Error("the link was replaced")
	}
}

func TestARefusalWritesNothing(t *testing.T) {
	t.Setenv("CC", "")
	t.Setenv("PATH", t.TempDir())
	for _, c := range []struct{ target, name, users, want string }{
		{"helix", helixLanguages, "\n[[language", "line 2"},
		{"helix", helixLanguages, "language = []", "without rewriting"},
		{"ast-grep", astGrepConfig, "customLanguages: {}", "block style"},
		{"ast-grep", astGrepConfig, "a: [", "line 1"},
		{"neovim", "init.lua", "", "no C compiler"},
	} {
		dir := fixture.Write(t, t.TempDir(), c.name, c.users)
		err := Run(context.Background(), c.target, dir, func(change Change) { t.Errorf("%v", change) })
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.users, err, c.want)
		}
	}
}
