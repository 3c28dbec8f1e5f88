package install

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestFilesMoveFromTheSiteFolderToThePackage(t *testing.T) {
	t.Setenv("XDG_DATA_HOME", t.TempDir())
	site, _ := neovimSite()
	ours := string(section{}.around(";", "(old) @ours\n"))
	edited := strings.Replace(ours, "@ours", "@edited", 1)
	parser := "tree_sitter_\x00" + strings.Join(ourNodes, "\x00") + "\x00"
	fixture.Write(t, site,
		"queries/bqn/highlights.scm", ours,
		"queries/bqn/folds.scm", edited,
		"queries/bqn/indents.scm", ours+"(added) @added\n",
		"queries/fol/highlights.scm", "; the user's own\n",
		"queries/fol/folds.scm", edited,
		neovimPackage+"/queries/fol/folds.scm", "; edited here too\n",
		"parser/bqn.so", parser,
		"parser/enso.so", parser,
		"parser-info/enso.revision", "main",
		"parser/c.so", "")
	applyText(t, planNeovim, "")

	for name, stays := range map[string]bool{
		"queries/bqn": false, "parser/bqn.so": false, lazyLoader.name: false,
		"queries/fol/highlights.scm": true, "queries/fol/folds.scm": true, "parser/enso.so": true, "parser/c.so": true,
	} {
		if exists(filepath.Join(site, name)) != stays {
			t.Errorf("%s: should it be there? %v", name, stays)
		}
	}
	for name, want := range map[string][]string{
		"bqn/highlights.scm": {"@number"},
		"bqn/folds.scm":      {edited},
		"bqn/indents.scm":    {"@indent.", "(added) @added"},
		"fol/folds.scm":      {"; edited here too"},
	} {
		text := fixture.Read(t, filepath.Join(site, neovimPackage, "queries", name))
		for _, part := range want {
			if !strings.Contains(text, part) {
				t.Errorf("%s lacks %q:\n%s", name, part, text)
			}
		}
	}
	for path, outcome := range applyText(t, planNeovim, "") {
		if outcome != Unchanged && outcome != Kept {
			t.Errorf("the second time: %s %s", outcome, path)
		}
	}
}

func TestAMovedFileKeepsItsMode(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "old", "mine")
	old, path := filepath.Join(dir, "old"), filepath.Join(dir, "new")
	if err := os.Chmod(old, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := (file{path: path, outcome: Moved, data: []byte("mine"), from: old}).apply(); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(path); err != nil || info.Mode() != 0o600 {
		t.Errorf("got %v, %v", info, err)
	}
}

func TestNothingIsRemovedAfterAFailedWrite(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "old", "mine", "folder/a", "")
	old, later := filepath.Join(dir, "old"), filepath.Join(dir, "later")
	files := []file{written(filepath.Join(dir, "folder"), nil), written(later, nil), removed(old)}
	err := applyAll(files, func(Change) {})
	if err == nil || !exists(old) || !exists(later) {
		t.Errorf("got %v; the old file is there: %t; the later one: %t", err, exists(old), exists(later))
	}
}
