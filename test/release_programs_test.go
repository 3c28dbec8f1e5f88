package test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestReleasedExamplesStillPass(t *testing.T) {
	t.Parallel()
	for _, release := range fixture.Releases(t) {
		t.Run(release.String(), func(t *testing.T) {
			files, module := release.Files(t), newUserModule(t)
			folders := []string{"decode", "encode", "search"}
			for _, folder := range folders {
				name := folder + "/example_test.go"
				module.write(t, name, fixture.ReadFrom(t, files, name))
			}
			module.expectExamplesToPass(t, folders...)
		})
	}
}

func TestReleasedReadmeProgramsStillRun(t *testing.T) {
	t.Parallel()
	for _, release := range fixture.Releases(t) {
		t.Run(release.String(), func(t *testing.T) {
			module := newUserModule(t)
			module.write(t, "main.go", programOfReadme(t, fixture.ReadFrom(t, release.Files(t), "README.md")))
			if got := module.goCommand(t, "run", "."); got != "integer 0xF_F = 255\nfloat 0xFp-2 = 3.75\n" {
				t.Errorf("it prints %q", got)
			}
		})
	}
}

const startOfProgram = `package main

import (
	"fmt"
	"log"

	"` + ourModule + `/decode"
)

func main() {
`

// programOfReadme returns its first block of Go. That of 0.1 is only the body of main, so it gets the rest.
func programOfReadme(t *testing.T, readme string) string {
	t.Helper()
	_, rest, found := strings.Cut(readme, "```go\n")
	if !found {
		t.Fatal("the README has no Go")
	}
	code, _, _ := strings.Cut(rest, "```")
	if strings.HasPrefix(code, "package main") {
		return code
	}
	return startOfProgram + code + "}\n"
}
