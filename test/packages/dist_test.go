//go:build integration

package packages

import (
	"debug/buildinfo"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// expectCommand checks the version of a build, and that it decodes the examples as the checkout does.
// The command is its path, after any emulator that runs it.
func expectCommand(t *testing.T, commit string, command ...string) {
	t.Helper()
	output := func(command []string, args ...string) string {
		return fixture.Run(t, fixture.Path(), command[0], slices.Concat(command[1:], args)...)
	}
	if got := output(command, "--version"); !strings.Contains(got, version(t)) || !strings.Contains(got, commit) {
		t.Errorf("the version is %q, which lacks %s or %s", got, version(t), commit)
	}
	dir := fixture.Write(t, t.TempDir(), "a.blackboard", "101b")
	expectOutput(t, "a.blackboard:1:1  integer  101b  5\n",
		dir, command[0], slices.Concat(command[1:], []string{"decode", "a.blackboard"})...)

	records := func(command ...string) []string {
		return regexp.MustCompile(`(?m)^{.*`).FindAllString(output(command, "decode", "--json", "examples"), -1)
	}
	got, want := records(command...), records("go", "run", "./cmd/literals")
	if len(got) == 0 || !slices.Equal(got, want) {
		t.Errorf("%s decodes the examples as\n%s", command, strings.Join(got, "\n"))
	}
}

func TestReleaseArchives(t *testing.T) {
	t.Parallel()
	repository, commit := snapshot(t)
	fixture.Run(t, repository, "make", "dist", "SYSTEMS=all")

	dist := filepath.Join(repository, "dist")
	checked := fixture.Run(t, dist, "sha256sum", "--check", "SHA256SUMS")
	archives, _ := filepath.Glob(filepath.Join(dist, "*literals*"))
	if count := strings.Count(checked, ": OK"); count != len(archives) {
		t.Errorf("%d of %d archives have a checksum", count, len(archives))
	}
	dir := t.TempDir()
	for _, archive := range archives {
		if filepath.Ext(archive) == ".zip" {
			fixture.Run(t, dir, "unzip", archive)
		} else {
			fixture.Run(t, dir, "tar", "-xzf", archive)
		}
	}
	binaryFor := func(system string) string { return filepath.Join(dir, "literals-"+version(t)+"-"+system, "literals") }

	t.Run("this system", func(t *testing.T) {
		expectCommand(t, commit, binaryFor(runtime.GOOS+"-"+runtime.GOARCH))
	})
	t.Run("emulated arm64", func(t *testing.T) {
		expectCommand(t, commit, "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", binaryFor("linux-arm64"))
	})
	t.Run("only built", func(t *testing.T) {
		expectSystem(t, binaryFor("darwin-amd64"), "darwin", "amd64")
		expectSystem(t, binaryFor("darwin-arm64"), "darwin", "arm64")
		expectSystem(t, binaryFor("windows-amd64")+".exe", "windows", "amd64")
	})
	t.Run("sources", func(t *testing.T) {
		sources := filepath.Join(dir, "tree-sitter-literals-"+version(t))
		fixture.Run(t, sources, "env", "GOBIN="+dir, "go", "install", "-trimpath", "./cmd/literals")
		expectCommand(t, commit, filepath.Join(dir, "literals"))
	})
}

func expectSystem(t *testing.T, binary, system, processor string) {
	t.Helper()
	info, err := buildinfo.ReadFile(binary)
	if err != nil {
		t.Fatal(err)
	}
	for key, value := range map[string]string{"GOOS": system, "GOARCH": processor} {
		if !slices.Contains(info.Settings, debug.BuildSetting{Key: key, Value: value}) {
			t.Errorf("%s was built with %v", binary, info.Settings)
		}
	}
}
