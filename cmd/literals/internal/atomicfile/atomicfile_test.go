// Package fixture needs cgo. Without this line, `go vet` could not check the package for another system.
//go:build cgo

package atomicfile

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestWriteFollowsLinks(t *testing.T) {
	for _, c := range []struct {
		links         []string // pairs of a name and a target
		path, landsAt string
	}{
		{[]string{"link", "dir/sub/old"}, "link", "dir/sub/old"},
		{[]string{"link", "dir/new"}, "link", "dir/new"},
		{[]string{"link", "second", "second", "absent/new"}, "link", "absent/new"},
		{[]string{"link", "absent"}, "link/deeper/new", "absent/deeper/new"},
		{[]string{"sub", "dir/sub", "link", "sub/../new"}, "link", "dir/new"},
	} {
		dir := fixture.Write(t, t.TempDir(), "dir/sub/old", "old")
		fixture.Link(t, dir, c.links...)
		if err := Write(filepath.Join(dir, c.path), []byte("new")); err != nil {
			t.Fatal(err)
		}
		if got := fixture.Read(t, filepath.Join(dir, c.landsAt)); got != "new" {
			t.Errorf("%v: %s holds %q", c.links, c.landsAt, got)
		}
		if _, isLink := readLink(filepath.Join(dir, "link")); !isLink {
			t.Errorf("%v: the link was replaced", c.links)
		}
	}
}

func TestWriteRefusesALoopOfLinks(t *testing.T) {
	dir := fixture.Link(t, t.TempDir(), "a", "b", "b", "a")
	if err := Write(filepath.Join(dir, "a"), nil); err == nil {
		t.Error("no error")
	}
}

func TestWriteKeepsTheMode(t *testing.T) {
	path := filepath.Join(t.TempDir(), "script")
	if err := os.WriteFile(path, nil, 0o700); err != nil {
		t.Fatal(err)
	}
	if err := Write(path, []byte("new")); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(path); err != nil || info.Mode() != 0o700 {
		t.Errorf("got %v, %v", info, err)
	}
}
