//go:build integration

package packages

import (
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestRust(t *testing.T) {
	t.Parallel()
	repository, _ := snapshot(t)
	crate := "tree-sitter-literals-" + version(t)
	dir := fixture.Write(t, t.TempDir(),
		"src/bin/parse/main.rs", program(t, "parse.rs"),
		"src/bin/parse/grammars.rs", program(t, "grammars.rs"),
		"src/bin/compile/main.rs", program(t, "compile.rs"),
		"src/bin/compile/grammars.rs", program(t, "grammars.rs"),
		"src/bin/example.rs", example(t, "Rust", "rust"),
		"Cargo.toml", `
			[workspace]
			[package]
			name = "user"
			edition = "2021"
			[profile.dev.package.tree-sitter]
			opt-level = 2
			[dependencies]
			tree-sitter = "=0.25.10"
			tree-sitter-literals = { path = "`+crate+`" }`)

	fixture.Run(t, repository, "cargo", "package", "--no-verify")
	fixture.Run(t, dir, "tar", "-xzf", filepath.Join(repository, "target", "package", crate+".crate"))
	fixture.Run(t, dir, "cargo", "build")

	expectOutput(t, exampleOutput, dir, "target/debug/example")
	expectEachGrammar(t, dir, "target/debug/parse")
	fixture.Run(t, dir, "cargo", "test", "--doc", "--package", "tree-sitter-literals")
	fixture.Run(t, dir, "cargo", "clippy", "--workspace", "--", "--deny", "warnings")

	t.Run("queries compile quickly", func(t *testing.T) { expectQuickQueries(t, dir) })
}

// This crate's tree-sitter is that of today's editors. It analyses a query in another way than Go's older one.
func expectQuickQueries(t *testing.T, dir string) {
	for _, language := range fixture.CorpusLanguages(t) {
		grammar := grammarOf(language)
		queries := fixture.Shapes(t, language, decode.Language(language).Grammar())
		for _, folder := range []string{"queries/", "editors/helix/queries/"} {
			for _, path := range fixture.Glob(t, folder+grammar+"/*.scm") {
				queries = append(queries, "; "+path+"\n"+fixture.Read(t, path))
			}
		}
		printed, err := fixture.Try(dir, "target/debug/compile", append([]string{grammar}, queries...)...)
		if err != nil {
			t.Errorf("%s: %v, after\n%s", grammar, err, printed[max(0, len(printed)-200):])
		}
	}
}
