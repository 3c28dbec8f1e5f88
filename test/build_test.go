package test

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// output runs a program in dir and returns all that it printed.
func output(dir, program string, args ...string) (string, error) {
	command := exec.Command(program, args...)
	command.Dir = dir
	printed, err := command.CombinedOutput()
	return string(printed), err
}

func mustRun(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	printed, err := output(dir, program, args...)
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, printed)
	}
	return printed
}

func TestEveryCFileIsTrackedByTheBuild(t *testing.T) {
	for _, pattern := range []string{"common/*.h", "src/*.c", "src/*/*.h"} {
		for _, path := range fixture.Glob(t, pattern) {
			name, _ := filepath.Rel(fixture.Path(), path)
			if _, err := fs.Stat(literals.Sources, filepath.ToSlash(name)); err != nil {
				t.Errorf("sources.go does not embed %s", name)
			}
		}
	}
}

func TestAChangedHeaderReachesTheNextBuild(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, literals.Sources); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"go.mod", "go.sum", "sources.go", "bindings/go/binding.go", "bindings/go/binding_test.go"} {
		fixture.Write(t, dir, name, fixture.Read(t, fixture.Path(name)))
	}
	mustRun(t, dir, "go", "test", "./bindings/go")

	header := fixture.Read(t, filepath.Join(dir, "common/raw_hash.h"))
	fixture.Write(t, dir, "common/raw_hash.h", strings.Replace(header, `!take(lexer, '"')`, `!take(lexer, '!')`, 1))
	if printed, _ := output(dir, "go", "test", "./bindings/go"); !strings.Contains(printed, "--- FAIL: TestParse") {
		t.Errorf("the broken header went unnoticed:\n%s", printed)
	}
}
