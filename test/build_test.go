package test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestEveryCFileIsTrackedByTheBuild(t *testing.T) {
	for _, pattern := range []string{"common/*.h", "src/*.[ch]",
		"src/*/*.h", "grammars/*/src/*.[ch]", "grammars/*/src/*/*.h"} {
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
	for _, name := range []string{"go.mod", "go.sum", "sources.go",
		"bindings/go/binding.go", "bindings/go/grammar.c", "bindings/go/binding_test.go"} {
		fixture.Write(t, dir, name, fixture.Read(t, fixture.Path(name)))
	}
	fixture.Run(t, dir, "go", "test", "./bindings/go")

	header := fixture.Read(t, filepath.Join(dir, "common/raw_hash.h"))
	fixture.Write(t, dir, "common/raw_hash.h", strings.Replace(header, `!take(lexer, '"')`, `!take(lexer, '!')`, 1))
	printed, _ := fixture.Try(dir, "go", "test", "./bindings/go")
	if !strings.Contains(printed, "--- FAIL: TestParse") {
		t.Errorf("the broken header went unnoticed:\n%s", printed)
	}
}

func TestEachGrammarExportsOnlyItsOwnNames(t *testing.T) {
	for _, parser := range append(fixture.Glob(t, "src/parser.c"), fixture.Glob(t, "grammars/*/src/parser.c")...) {
		src, objects := filepath.Dir(parser), t.TempDir()
		name := "cortex"
		if filepath.Base(filepath.Dir(filepath.Dir(src))) == "grammars" {
			name = filepath.Base(filepath.Dir(src))
		}
		sources, _ := filepath.Glob(filepath.Join(src, "*.c"))
		fixture.Run(t, objects, "cc", append([]string{"-c"}, sources...)...)
		compiled, _ := filepath.Glob(filepath.Join(objects, "*.o"))
		exported := regexp.MustCompile(`(?m)^\w+ [A-TV-Z] _?(\S+)$`)
		symbols := exported.FindAllStringSubmatch(fixture.Run(t, objects, "nm", compiled...), -1)
		if len(symbols) == 0 {
			t.Errorf("%s exports nothing", name)
		}
		for _, symbol := range symbols {
			if symbol[1] != "tree_sitter_"+name &&
				!strings.HasPrefix(symbol[1], "tree_sitter_"+name+"_external_scanner_") {
				t.Errorf("%s exports %s", name, symbol[1])
			}
		}
	}
}

func TestABindingCompilesOnlyItsOwnParser(t *testing.T) {
	for _, binding := range append(fixture.Glob(t, "bindings/go/binding.go"),
		fixture.Glob(t, "bindings/go/*/binding.go")...) {
		const withC = `{{if and .CgoFiles (not .Standard)}}{{.Dir}}{{end}}`
		dir := filepath.Dir(binding)
		if got := strings.Fields(fixture.Run(t, dir, "go", "list", "-deps", "-f", withC, ".")); len(got) != 1 {
			t.Errorf("%s compiles the C of %v", dir, got)
		}
		if count := strings.Count(fixture.Read(t, filepath.Join(dir, "grammar.c")), "parser.c"); count != 1 {
			t.Errorf("%s includes %d parsers", binding, count)
		}
	}
}

// A larger parser slows every user's first build.
func TestNoParserIsOverFourMegabytes(t *testing.T) {
	const limit = 4_000_000
	for _, parser := range append(fixture.Glob(t, "src/parser.c"), fixture.Glob(t, "grammars/*/src/parser.c")...) {
		if size := len(fixture.Read(t, parser)); size > limit {
			t.Errorf("%s has %d bytes", parser, size)
		}
	}
}

func TestAProgramLinksAnotherGrammarOfTheSameName(t *testing.T) {
	if got := fixture.Run(t, fixture.Path(), "go", "run", "./test/testdata/namesake"); got != "7 -1\n" {
		t.Errorf("got %q", got)
	}
}
