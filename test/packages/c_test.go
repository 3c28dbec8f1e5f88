//go:build integration

package packages

import (
	"fmt"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// buildRuntime compiles go-tree-sitter's copy of tree-sitter in dir, and writes a pkg-config file for it there.
func buildRuntime(t *testing.T, dir string) {
	const runtime = "github.com/tree-sitter/go-tree-sitter"
	sources := strings.TrimSpace(fixture.Run(t, fixture.Path(), "go", "list", "-m", "-f", "{{.Dir}}", runtime))
	fixture.Run(t, dir, "cc", "-c", "-I", sources+"/include", "-I", sources+"/src", sources+"/src/lib.c")
	fixture.Write(t, dir, "tree-sitter.pc", fmt.Sprintf(
		"Name: tree-sitter\nDescription:\nVersion: 0\nCflags: -I%s/include\nLibs: %s/lib.o\n", sources, dir))
}

func TestC(t *testing.T) {
	t.Parallel()
	repository, _ := snapshot(t)
	prefix := t.TempDir()
	dir := fixture.Write(t, t.TempDir(), "parse.c", program(t, "parse.c"), "example.c", example(t, "C", "c"))
	buildRuntime(t, dir)
	fixture.Run(t, repository, "make", "install", "PREFIX="+prefix)

	shell := func(script string) string {
		settings := fmt.Sprintf("export PKG_CONFIG_PATH=%s/lib/pkgconfig:%s LD_RUN_PATH=%[1]s/lib\n", prefix, dir)
		return strings.TrimSpace(fixture.Run(t, dir, "sh", "-ec", settings+script))
	}
	if got := shell("pkg-config --modversion tree-sitter-literals"); got != version(t) {
		t.Errorf("the version is %s", got)
	}
	const flags = " -Wall -Wextra -Werror $(pkg-config --cflags --libs tree-sitter tree-sitter-literals)"
	shell("cc -o example example.c" + flags)
	shell("cc -o parse parse.c" + flags)
	shell("cc -o static -static example.c" + flags)

	expectOutput(t, exampleOutput, dir, "./example")
	expectOutput(t, exampleOutput, dir, "./static")
	expectEachGrammar(t, dir, "./parse", shell("pkg-config --variable querydir tree-sitter-literals"))

	fixture.Run(t, repository, "make", "uninstall", "PREFIX="+prefix)
	expectOutput(t, "", prefix, "find", ".", "!", "-type", "d")
}
