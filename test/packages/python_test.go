//go:build integration

package packages

import (
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestPython(t *testing.T) {
	t.Parallel()
	repository, _ := snapshot(t)
	dir := fixture.Write(t, t.TempDir(),
		"parse.py", program(t, "parse.py"),
		"example.py", example(t, "Python", "python"))

	// This builds the wheel from the source archive, and so shows that the archive is whole.
	fixture.Run(t, repository, "pyproject-build", "--outdir", dir)
	wheels, _ := filepath.Glob(filepath.Join(dir, "tree_sitter_literals-"+version(t)+"-cp310-abi3-*.whl"))
	if len(wheels) != 1 {
		t.Fatalf("the wheels are %q", wheels)
	}
	fixture.Run(t, dir, "python3", "-m", "venv", "venv")
	fixture.Run(t, dir, "venv/bin/pip", "install", wheels[0], "tree-sitter==0.25.2")

	expectOutput(t, exampleOutput, dir, "venv/bin/python", "example.py")
	expectEachGrammar(t, dir, "venv/bin/python", "parse.py")
	fixture.Run(t, dir, "mypy", "--strict", "--python-executable", "venv/bin/python", "example.py")
}
