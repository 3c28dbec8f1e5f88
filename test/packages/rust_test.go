//go:build integration

package packages

import (
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestRust(t *testing.T) {
	t.Parallel()
	repository, _ := snapshot(t)
	crate := "tree-sitter-literals-" + version(t)
	dir := fixture.Write(t, t.TempDir(),
		"src/bin/parse.rs", program(t, "parse.rs"),
		"src/bin/example.rs", example(t, "Rust", "rust"),
		"Cargo.toml", `
			[workspace]
			[package]
			name = "user"
			edition = "2021"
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
}
