//go:build linux

package bench

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

var hasParser = regexp.MustCompile(`Tree-sitter parser: \S*✓`)

// BenchmarkOpeningInHelix gives the CPU time that Helix takes to open a file of one line, against that for C.
func BenchmarkOpeningInHelix(b *testing.B) {
	health, _ := exec.Command("hx", "--health", "c").Output()
	if _, err := exec.LookPath("tmux"); err != nil || !hasParser.Match(health) {
		b.Skip("needs tmux, and a Helix with the grammar of C, on the PATH")
	}
	command, home := build(b, "cmd/literals"), b.TempDir()
	b.Setenv("XDG_CONFIG_HOME", home)
	b.Setenv("XDG_CACHE_HOME", home)
	execute(b, command, "install", "helix")
	fixture.Write(b, home, "helix/config.toml", "editor.lsp.enable = false\n")

	for _, language := range ownLanguages {
		b.Run(string(language), func(b *testing.B) {
			times := medians(
				func() time.Duration { return openInHelix(b, "a.c") },
				func() time.Duration { return openInHelix(b, "a."+string(language)) })
			report(b, map[string]float64{"C-ms": 1000 * times[0], "ms": 1000 * times[1], "x-C": times[1] / times[0]})
		})
	}
}

// openInHelix returns the CPU time that Helix has taken once it shows a new file of that name.
func openInHelix(b *testing.B, name string) time.Duration {
	dir := fixture.Write(b, b.TempDir(), name, "1\n")
	tmux := func(args ...string) string {
		printed, err := exec.Command("tmux", append([]string{"-S", filepath.Join(dir, "s")}, args...)...).Output()
		if err != nil {
			b.Fatalf("tmux %v: %v", args, err)
		}
		return strings.TrimSpace(string(printed))
	}
	pid := tmux("-f", "/dev/null", "new-session", "-d", "-P", "-F", "#{pane_pid}", "hx", filepath.Join(dir, name))
	defer tmux("kill-server")
	for deadline := time.Now().Add(time.Minute); !strings.Contains(tmux("capture-pane", "-p"), "NOR"); {
		if time.Now().After(deadline) {
			b.Fatalf("Helix does not show %s", name)
		}
		time.Sleep(50 * time.Millisecond)
	}
	return timeOfThreads(b, pid)
}

// timeOfThreads returns the CPU time of all the threads that a process has.
func timeOfThreads(b *testing.B, pid string) (total time.Duration) {
	threads, _ := filepath.Glob("/proc/" + pid + "/task/*/schedstat")
	if len(threads) == 0 {
		b.Fatalf("no times for process %s", pid)
	}
	for _, thread := range threads {
		var nanoseconds time.Duration
		if _, err := fmt.Sscan(fixture.Read(b, thread), &nanoseconds); err != nil {
			b.Fatal(err)
		}
		total += nanoseconds
	}
	return total
}
