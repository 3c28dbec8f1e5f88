package test

import (
	"encoding/json"
	"io/fs"
	"path"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// A listedGrammar is an entry of tree-sitter.json.
type listedGrammar struct{ Name, Path, Highlights string }

// A releasedGrammar is a grammar as a release had it, with the parser that it has today.
type releasedGrammar struct {
	listedGrammar
	files fs.FS // of the whole release
	today *sitter.Language
}

func eachReleasedGrammar(t *testing.T, check func(*testing.T, releasedGrammar)) {
	for _, release := range fixture.Releases(t) {
		files := release.Files(t)
		var manifest struct{ Grammars []listedGrammar }
		readJSON(t, files, "tree-sitter.json", &manifest)
		if len(manifest.Grammars) == 0 {
			t.Errorf("release %s lists no grammar", release)
		}
		for _, grammar := range manifest.Grammars {
			t.Run(release.String()+"/"+grammar.Name, func(t *testing.T) {
				today := decode.Language(strings.ReplaceAll(grammar.Name, "_", "-")).Grammar()
				if today == nil {
					t.Fatal("the grammar is gone")
				}
				check(t, releasedGrammar{grammar, files, today})
			})
		}
	}
}

func readJSON(t *testing.T, files fs.FS, name string, into any) {
	t.Helper()
	if err := json.Unmarshal([]byte(fixture.ReadFrom(t, files, name)), into); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
}

// Users hold copies of these files, and an editor refuses a whole file for one pattern that does not compile.
func TestReleasedQueriesStillCompile(t *testing.T) {
	eachReleasedGrammar(t, func(t *testing.T, grammar releasedGrammar) {
		neovim := path.Dir(grammar.Highlights)
		helix := path.Join("editors/helix/queries", grammar.Name)
		for _, folder := range []string{neovim, helix} {
			names, err := fs.Glob(grammar.files, path.Join(folder, "*.scm"))
			if len(names) == 0 {
				t.Errorf("%s has no queries: %v", folder, err)
			}
			for _, name := range names {
				query, failed := sitter.NewQuery(grammar.today, fixture.ReadFrom(t, grammar.files, name))
				if failed != nil {
					t.Errorf("%s: %v", name, failed)
					continue
				}
				query.Close()
			}
		}
	})
}

// A user's own query may name any node or field.
func TestReleasedNodesAndFieldsRemain(t *testing.T) {
	eachReleasedGrammar(t, func(t *testing.T, grammar releasedGrammar) {
		var nodes []struct {
			Type   string
			Named  bool
			Fields map[string]json.RawMessage
		}
		readJSON(t, grammar.files, path.Join(grammar.Path, "src/node-types.json"), &nodes)
		if len(nodes) == 0 {
			t.Error("the release lists no node")
		}
		for _, node := range nodes {
			if grammar.today.IdForNodeKind(node.Type, node.Named) == 0 {
				t.Errorf("the node %q (named: %v) is gone", node.Type, node.Named)
			}
			for field := range node.Fields {
				if grammar.today.FieldIdForName(field) == 0 {
					t.Errorf("the field %q, which %s had, is gone", field, node.Type)
				}
			}
		}
	})
}
