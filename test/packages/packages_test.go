//go:build integration

// Package packages builds each package, installs it outside the checkout and uses it as a user would.
// .ci/run installs the tools that this takes.
package packages

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// snapshot commits the working tree to a new repository, and returns its folder and commit.
func snapshot(t *testing.T) (dir, commit string) {
	t.Helper()
	dir = t.TempDir()
	const copyFiles = `git ls-files -co --exclude-standard | tar -c -T - | tar -x -C "$0"`
	fixture.Run(t, fixture.Path(), "sh", "-c", copyFiles, dir)
	fixture.Run(t, dir, "sh", "-c", `git init -q -b main && git add -A &&
		git -c user.name=test -c user.email=test@localhost commit -qm snapshot`)
	return dir, strings.TrimSpace(fixture.Run(t, dir, "git", "rev-parse", "--short=12", "HEAD"))
}

// version returns the one that every package has to have.
func version(t *testing.T) string {
	t.Helper()
	var manifest struct{ Metadata struct{ Version string } }
	if err := json.Unmarshal([]byte(fixture.Read(t, fixture.Path("tree-sitter.json"))), &manifest); err != nil {
		t.Fatal(err)
	}
	return manifest.Metadata.Version
}

// program returns the text of a file in programs/.
func program(t *testing.T, name string) string {
	t.Helper()
	return fixture.Read(t, fixture.Path("test", "packages", "programs", name))
}

// example returns a program of the page on packages. Each of them prints exampleOutput.
func example(t *testing.T, heading, language string) string {
	t.Helper()
	return fixture.Documented(t, "docs/packages.md", heading, language)
}

const exampleOutput = "(source_file (vector (float) (float)))\n"

func expectOutput(t *testing.T, want, dir, program string, args ...string) {
	t.Helper()
	if got := fixture.Run(t, dir, program, args...); got != want {
		t.Errorf("%s %q printed\n%.2000s\nand not\n%.2000s", program, args, got, want)
	}
}

func grammarOf(language string) string {
	return strings.NewReplacer("epsil", "cortex", "-", "_").Replace(language)
}

// examples returns those of our grammars, each with the tree that Go gets.
func examples(t *testing.T) []fixture.Sample {
	t.Helper()
	samples := slices.DeleteFunc(fixture.Examples(t), func(s fixture.Sample) bool { return s.Language == "go" })
	for i, sample := range samples {
		tree := fixture.Parse(t, decode.Language(sample.Language).Grammar(), sample.Source)
		samples[i].Tree = tree.RootNode().ToSexp()
	}
	return samples
}

// expectEachGrammar runs one of the programs called parse on each example. Given a grammar's name and
// a source, such a program prints the tree, then compiles and prints each of the grammar's queries.
func expectEachGrammar(t *testing.T, dir, program string, args ...string) {
	t.Helper()
	for _, sample := range examples(t) {
		grammar := grammarOf(sample.Language)
		want := sample.Tree + "\n"
		for _, query := range []string{"highlights", "injections", "locals", "tags"} {
			want += fixture.Read(t, fixture.Path("queries", grammar, query+".scm"))
		}
		expectOutput(t, want, dir, program, append(slices.Clone(args), grammar, sample.Source)...)
	}
}
