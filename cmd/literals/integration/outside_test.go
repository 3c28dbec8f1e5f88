//go:build integration

package integration

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const module = "github.com/treesitterliterals/tree-sitter-literals"

// snapshot commits the working tree to a new repository, and returns its folder and commit.
func snapshot(t *testing.T) (dir, commit string) {
	t.Helper()
	dir = t.TempDir()
	run(t, fixture.Path(), "sh", "-c", `git ls-files -co --exclude-standard | tar -c -T - | tar -x -C "$0"`, dir)
	run(t, dir, "sh", "-c", `git init -q -b main && git add -A &&
		git -c user.name=test -c user.email=test@localhost commit -qm snapshot`)
	return dir, strings.TrimSpace(run(t, dir, "git", "rev-parse", "--short=12", "HEAD"))
}

func expectInstalled(t *testing.T, binary, origin string) {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), "a.blackboard", "101b")
	if got := run(t, dir, binary, "decode", "a.blackboard"); got != "a.blackboard:1:1  integer  101b  5\n" {
		t.Errorf("got %q", got)
	}
	got := run(t, dir, binary, "--version")
	if !strings.Contains(got, grammars.Version()) || !strings.Contains(got, origin) {
		t.Errorf("the version is %q, which lacks %q", got, origin)
	}
}

func TestOutsideTheCheckout(t *testing.T) {
	repository, commit := snapshot(t)
	scratch := t.TempDir()

	// The go command finds our module at a local git URL, and the others among those already downloaded.
	run(t, repository, "go", "mod", "download")
	downloads := filepath.Join(strings.TrimSpace(run(t, "", "go", "env", "GOMODCACHE")), "cache", "download")
	isolated := func(dir string, command ...string) string {
		return run(t, dir, "env", append([]string{
			"GOMODCACHE=" + filepath.Join(scratch, "modules"), "GOBIN=" + scratch, "GOFLAGS=-modcacherw -trimpath",
			"GOPROXY=file://" + downloads, "GOSUMDB=off", "GOPRIVATE=" + module, "GIT_ALLOW_PROTOCOL=file",
			"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" +
				repository + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module,
		}, command...)...)
	}

	t.Run("go install from git", func(t *testing.T) {
		isolated(scratch, "go", "install", module+"/cmd/literals@main")
		expectInstalled(t, filepath.Join(scratch, "literals"), commit)
	})

	t.Run("another module, then vendored", func(t *testing.T) {
		dir := fixture.Write(t, t.TempDir(), "go.mod", "module user\n", "main.go", `package main
			import ("fmt"; "`+module+`/decode")
			func main() { fmt.Println(decode.Text(decode.Blackboard, "101b")) }`)
		isolated(dir, "go", "get", module+"/decode@main")
		if got := isolated(dir, "go", "run", "."); !strings.HasSuffix(got, "5 <nil>\n") {
			t.Errorf("got %q", got)
		}
		for _, line := range strings.Split(fixture.Read(t, filepath.Join(dir, "go.mod")), "\n") {
			if strings.HasPrefix(line, "\t") && !regexp.MustCompile(`tree-sitter|x/text|go-pointer`).MatchString(line) {
				t.Errorf("decode brings in %s", line)
			}
		}

		workaround := regexp.MustCompile("(?s)```sh\n(go mod vendor\n.*?)```").FindStringSubmatch(fixture.Read(t,
			fixture.Path("docs", "go.md")))
		isolated(dir, "sh", "-ec", workaround[1])
		if got := isolated(dir, "go", "run", "-mod=vendor", "."); got != "5 <nil>\n" {
			t.Errorf("vendored, got %q", got)
		}
	})

	t.Run("release archives", func(t *testing.T) {
		run(t, repository, "make", "dist")
		binary := "literals-" + grammars.Version() + "-" + runtime.GOOS + "-" + runtime.GOARCH
		source := "tree-sitter-literals-" + grammars.Version()
		dir := t.TempDir()
		for _, name := range []string{binary, source} {
			run(t, dir, "tar", "-xzf", filepath.Join(repository, "dist", name+".tar.gz"))
		}
		expectInstalled(t, filepath.Join(dir, binary, "literals"), commit)
		run(t, filepath.Join(dir, source), "env", "GOBIN="+dir, "go", "install", "-trimpath", "./cmd/literals")
		expectInstalled(t, filepath.Join(dir, "literals"), commit)
	})

	t.Run("npm pack", func(t *testing.T) {
		dir := t.TempDir()
		run(t, repository, "npm", "pack", "--pack-destination", dir)
		run(t, dir, "tar", "-xzf", "tree-sitter-literals-"+grammars.Version()+".tgz")
		for _, g := range grammars.All() {
			folder := filepath.Join(dir, "package", g.Path)
			needed := []string{filepath.Join(folder, "src", "node-types.json"),
				filepath.Join(dir, "package", "LICENSE")}
			for _, query := range g.Queries() {
				needed = append(needed, filepath.Join(dir, "package", query.Path))
			}
			i := slices.IndexFunc(needed, func(path string) bool { _, err := os.Stat(path); return err != nil })
			if i >= 0 {
				t.Errorf("the package lacks %s", needed[i])
			}
			run(t, folder, "tree-sitter", "generate", "--abi", "14")
			run(t, folder, "sh", "-c", "cc -fsyntax-only src/*.c")
		}
	})
}
