package diff

import (
	"path/filepath"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
)

// Path returns the name that a diff gives the file at path, and whether that diff applies in the current folder.
// Neither `git apply` nor `patch -p1` takes an absolute path, a path with "..", or a link.
func Path(path string) (name string, applies bool) {
	if path == input.Stdin {
		return path, true
	}
	if name, err := fromCurrentFolder(path); err == nil && filepath.IsLocal(name) {
		return name, true
	}
	name, _ = input.Clean(path)
	return name, false
}

func fromCurrentFolder(path string) (string, error) {
	current, err := input.RealPath(".")
	if err != nil {
		return "", err
	}
	file, err := input.RealPath(path)
	if err != nil {
		return "", err
	}
	return filepath.Rel(current, file)
}
