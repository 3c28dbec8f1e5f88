//go:build integration

package packages

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const module = "github.com/treesitterliterals/tree-sitter-literals"

func TestGo(t *testing.T) {
	t.Parallel()
	repository, commit := snapshot(t)
	scratch := t.TempDir()

	// The go command finds our module at a local git URL, and the others among those already downloaded.
	fixture.Run(t, repository, "go", "mod", "download")
	cache := strings.TrimSpace(fixture.Run(t, "", "go", "env", "GOMODCACHE"))
	settings := []string{
		"GOMODCACHE=" + filepath.Join(scratch, "modules"),
		"GOBIN=" + scratch,
		"GOFLAGS=-modcacherw -trimpath",
		"GOPROXY=file://" + filepath.Join(cache, "cache", "download"),
		"GOSUMDB=off",
		"GOPRIVATE=" + module,
		"GIT_ALLOW_PROTOCOL=file",
		"GIT_CONFIG_COUNT=1",
		"GIT_CONFIG_KEY_0=url.file://" + repository + ".insteadOf",
		"GIT_CONFIG_VALUE_0=https://" + module,
	}
	shell := func(dir, script string) string {
		return fixture.Run(t, dir, "env", slices.Concat(settings, []string{"sh", "-ec", script})...)
	}

	dir := fixture.Write(t, t.TempDir(),
		"go.mod", "module user\n",
		"main.go", fixture.Documented(t, "README.md", "tree-sitter-literals", "go"))
	shell(dir, fixture.Documented(t, "README.md", "tree-sitter-literals", "sh"))
	expectCommand(t, commit, filepath.Join(scratch, "literals"))

	const values = "integer 0xF_F = 255\nfloat 0xFp-2 = 3.75\n"
	if got := shell(dir, "go run ."); !strings.HasSuffix(got, values) {
		t.Errorf("got %q", got)
	}
	allowed := regexp.MustCompile(`tree-sitter|x/text|go-pointer`)
	for _, line := range strings.Split(fixture.Read(t, filepath.Join(dir, "go.mod")), "\n") {
		if strings.HasPrefix(line, "\t") && !allowed.MatchString(line) {
			t.Errorf("decode brings in %s", line)
		}
	}

	shell(dir, fixture.Documented(t, "docs/go.md", "Vendoring and fetching", "sh"))
	if got := shell(dir, "go run -mod=vendor ."); got != values {
		t.Errorf("vendored, got %q", got)
	}
}
