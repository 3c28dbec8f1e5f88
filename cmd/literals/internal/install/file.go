package install

import (
	"bytes"
	"cmp"
	"os"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/atomicfile"
)

// A file is what is to become of one path.
type file struct {
	path    string
	outcome Outcome
	data    []byte // for Wrote and Moved
	from    string // for Moved
}

func written(path string, data []byte) file { return file{path: path, outcome: Wrote, data: data} }

func kept(path string) file { return file{path: path, outcome: Kept} }

func removed(path string) file { return file{path: path, outcome: Removed} }

func (f file) apply() (Outcome, error) {
	switch f.outcome {
	case Kept:
		return Kept, nil
	case Removed:
		return Removed, os.Remove(f.path)
	default:
		old, err := os.ReadFile(f.path)
		if err == nil && bytes.Equal(old, f.data) {
			return Unchanged, nil
		}
		// A running editor keeps the library that it has loaded, since the file is replaced and not overwritten.
		return f.outcome, atomicfile.WriteLike(cmp.Or(f.from, f.path), f.path, f.data)
	}
}

// exists reports whether there is anything at path, even a link that leads nowhere.
func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// isLink reports whether path is a symbolic link.
func isLink(path string) bool {
	_, err := os.Readlink(path)
	return err == nil
}
