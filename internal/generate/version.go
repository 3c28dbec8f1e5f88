package main

import (
	"log"
	"os"
	"regexp"
)

// ownVersion finds a version on the line after our name, in JSON or TOML. Its group is all but the number.
var ownVersion = regexp.MustCompile(`("tree-sitter-literals",?\s+"?version"?\s*[:=] ")[^"]*`)

// copyVersion changes only the version in these files, since people and npm write the rest.
func copyVersion(version string) {
	for _, name := range []string{"package.json", "package-lock.json", "pyproject.toml", "Cargo.toml"} {
		text, err := os.ReadFile(name)
		check(err)
		if !ownVersion.Match(text) {
			log.Fatalf("%s needs its version on the line after its name", name)
		}
		check(os.WriteFile(name, ownVersion.ReplaceAll(text, []byte("${1}"+version)), 0o644))
	}
}
