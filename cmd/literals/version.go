package main

import (
	"runtime/debug"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// commit is filled in by `git archive`, which is how `make dist` gets its sources.
const commit = "$Format:%H$"

// version returns the version in the sources, and what is known of the build's origin.
func version() string {
	origin := "a development build"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		origin = "module " + info.Main.Version
	} else if !strings.HasPrefix(commit, "$") {
		origin = "commit " + commit
	}
	return grammars.Version() + " (" + origin + ")"
}
