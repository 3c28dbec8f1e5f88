// Command generate writes Helix's form of each grammar's queries under the folder that it is given.
package main

import (
	"log"
	"os"
	"path"
	"path/filepath"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/helix"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate DIR")
	}
	for _, grammar := range grammars.All() {
		dir := filepath.Join(os.Args[1], grammar.Name)
		if err := os.MkdirAll(dir, 0o755); err != nil {
			log.Fatal(err)
		}
		for _, query := range grammar.Queries() {
			if derived, ok := helix.Derive(query.Path, query.Source); ok {
				if err := os.WriteFile(filepath.Join(dir, path.Base(query.Path)), []byte(derived), 0o644); err != nil {
					log.Fatal(err)
				}
			}
		}
	}
}
