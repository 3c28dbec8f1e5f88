package test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const ourModule = "github.com/treesitterliterals/tree-sitter-literals"

// A userModule is the folder of a temporary module that depends on this checkout.
// As the checkout stays where it is, the build cache serves its parsers.
type userModule string

func newUserModule(t *testing.T) userModule {
	t.Helper()
	ours := fixture.Read(t, fixture.Path("go.mod"))
	theirs := strings.Replace(ours, "module "+ourModule, "module example.com/user", 1) +
		fmt.Sprintf("\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", ourModule, fixture.Path())
	sums := fixture.Read(t, fixture.Path("go.sum"))
	return userModule(fixture.Write(t, t.TempDir(), "go.mod", theirs, "go.sum", sums))
}

func (m userModule) write(t *testing.T, name, text string) {
	t.Helper()
	fixture.Write(t, string(m), name, text)
}

// goCommand runs go in the module, and returns what it printed. It has to succeed.
func (m userModule) goCommand(t *testing.T, args ...string) string {
	t.Helper()
	return fixture.Run(t, string(m), "go", args...)
}

// expectExamplesToPass runs the example_test.go of each folder.
func (m userModule) expectExamplesToPass(t *testing.T, folders ...string) {
	t.Helper()
	printed := m.goCommand(t, "test", "-v", "-vet=off", "./...")
	want := 0
	for _, folder := range folders {
		want += strings.Count(fixture.Read(t, filepath.Join(string(m), folder, "example_test.go")), "// Output:")
	}
	if got := strings.Count(printed, "--- PASS: Example"); got != want || got == 0 {
		t.Errorf("%d of %d examples ran:\n%s", got, want, printed)
	}
}
