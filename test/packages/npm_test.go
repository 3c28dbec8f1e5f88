//go:build integration

package packages

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestNpm(t *testing.T) {
	t.Parallel()
	repository, _ := snapshot(t)
	dir := fixture.Write(t, t.TempDir(),
		"package.json", `{"private": true}`,
		"parse.js", program(t, "parse.js"),
		"trees.js", program(t, "trees.js"),
		"node.mjs", example(t, "Node", "js"),
		"web.mjs", example(t, "WebAssembly", "js"))
	fixture.Run(t, repository, "npm", "pack", "--pack-destination", dir)

	// With the headers that came with node, the build downloads none.
	nodeFolder := strings.TrimSpace(fixture.Run(t, dir, "node", "-p", "path.resolve(process.execPath, '../..')"))
	fixture.Run(t, dir, "env", "npm_config_nodedir="+nodeFolder,
		"npm", "install", "./tree-sitter-literals-"+version(t)+".tgz",
		"tree-sitter@0.25.1", "web-tree-sitter@0.25.10", "typescript@5.9.3", "@types/node@20.19.9")

	t.Run("in Node", func(t *testing.T) {
		expectOutput(t, exampleOutput, dir, "node", "node.mjs")
		expectEachGrammar(t, dir, "node", "parse.js")
	})
	t.Run("types", func(t *testing.T) {
		fixture.Run(t, dir, "node_modules/.bin/tsc",
			"--strict", "--noEmit", "--checkJs", "--module", "node16", "parse.js", "node.mjs")
	})
	t.Run("the corpus in WebAssembly", func(t *testing.T) {
		expectOutput(t, exampleOutput, dir, "node", "web.mjs")
		expectTreesInWebAssembly(t, dir, append(fixture.Corpus(t), examples(t)...))
	})
	t.Run("sources", func(t *testing.T) {
		installed := filepath.Join(dir, "node_modules", "tree-sitter-literals")
		for _, grammar := range append(fixture.Glob(t, "grammars/*"), fixture.Path()) {
			folder := filepath.Join(installed, strings.TrimPrefix(grammar, fixture.Path()))
			fixture.Run(t, folder, "tree-sitter", "generate", "--abi", "14")
			fixture.Run(t, folder, "sh", "-c", "cc -fsyntax-only src/*.c")
		}
		needed := slices.Concat(
			fixture.Glob(t, "LICENSE"),
			fixture.Glob(t, "queries/cortex/*.scm"),
			fixture.Glob(t, "grammars/*/queries/*.scm"))
		for _, path := range needed {
			if _, err := os.Stat(filepath.Join(installed, strings.TrimPrefix(path, fixture.Path()))); err != nil {
				t.Errorf("the package lacks a file: %v", err)
			}
		}
	})
}

func expectTreesInWebAssembly(t *testing.T, dir string, samples []fixture.Sample) {
	var jobs []map[string]string
	for _, sample := range samples {
		jobs = append(jobs, map[string]string{"grammar": grammarOf(sample.Language), "source": sample.Source})
	}
	data, err := json.Marshal(jobs)
	if err != nil {
		t.Fatal(err)
	}
	fixture.Write(t, dir, "jobs.json", string(data))

	trees := strings.Split(strings.TrimSpace(fixture.Run(t, dir, "node", "trees.js", "jobs.json")), "\n")
	if len(trees) != len(samples) {
		t.Fatalf("got %d trees of %d sources", len(trees), len(samples))
	}
	for i, sample := range samples {
		if trees[i] != sample.Tree {
			t.Errorf("%s, %s:\ngot  %s\nwant %s", sample.Language, sample.Name, trees[i], sample.Tree)
		}
	}
	t.Logf("%d trees", len(trees))
}
