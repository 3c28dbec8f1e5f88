package install

import (
	"bytes"
	"os"
	"path/filepath"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// A library is a grammar's parser, to be compiled and then written at each path.
type library struct {
	grammar grammars.Grammar
	paths   []string
}

// withSuffixes returns the path of a grammar's library in dir under each suffix.
func withSuffixes(dir string, g grammars.Grammar, suffixes ...string) library {
	l := library{grammar: g}
	for _, suffix := range suffixes {
		l.paths = append(l.paths, filepath.Join(dir, g.Name+suffix))
	}
	return l
}

// librarySuffix returns the suffix that we give a library on a system, which is named as runtime.GOOS is.
func librarySuffix(system string) string {
	if system == "windows" {
		return ".dll"
	}
	return ".so"
}

// ourNodes are in every version of each of our parsers. The other grammars called bqn and fol lack them.
var ourNodes = []string{"binding", "invalid", "string_content"}

// isAnotherParser reports whether path holds a parser that was not built from one of our grammars.
// The user's queries are then written for that one, and ours would not compile against it.
func isAnotherParser(path string) bool {
	data, err := os.ReadFile(path)
	if err != nil || !bytes.Contains(data, []byte("tree_sitter_")) {
		return false
	}
	for _, name := range ourNodes {
		if !bytes.Contains(data, []byte(name+"\x00")) {
			return true
		}
	}
	return false
}
