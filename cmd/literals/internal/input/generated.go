package input

import (
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// IsGenerated reports whether a tool makes or copies the file, and would undo a change to it.
func (f *File) IsGenerated() bool {
	if len(f.Units) != 1 || f.Units[0].IsFence() {
		return false
	}
	isGenerated := grammars.Describe(f.Units[0].Language).IsGenerated
	if isGenerated == nil {
		return false
	}
	path, _ := RealPath(f.Name) // which is empty for standard input
	return isGenerated(path, f.Text)
}
