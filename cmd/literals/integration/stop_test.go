//go:build integration

package integration

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const fileCount = 500

var stopSignals = []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP}

// longComment makes the diff of all the files far larger than a pipe.
var longComment = " # " + strings.Repeat("x", 1000) + "\n"

func fileName(i int) string { return fmt.Sprintf("%03d.bqn", i) }

func manyFiles(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for i := range fileCount {
		fixture.Write(t, dir, fileName(i), "1"+longComment)
	}
	return dir
}

// changedFiles returns the names of those that are new, and checks that the rest are old.
func changedFiles(t *testing.T, dir string) (names []string) {
	t.Helper()
	expectNoTemporaryFile(t, dir)
	for i := range fileCount {
		name := fileName(i)
		switch text := fixture.Read(t, filepath.Join(dir, name)); text {
		case "2" + longComment:
			names = append(names, name)
		case "1" + longComment:
		default:
			t.Errorf("%s holds %q", name, text)
		}
	}
	return names
}

// withUsualSignals returns a command that ignores no signal, even if the tests were started in the background.
func withUsualSignals(args ...string) *exec.Cmd {
	return exec.Command("env", append([]string{"--default-signal"}, args...)...)
}

// A heldRun has started to print, and cannot finish before its output is read.
type heldRun struct {
	*exec.Cmd
	stdout *bufio.Reader
	stderr bytes.Buffer
}

func startWriting(t *testing.T, dir string, program ...string) *heldRun {
	t.Helper()
	r := &heldRun{Cmd: withUsualSignals(slices.Concat(program, oneToTwo)...)}
	r.Dir, r.Stderr = dir, &r.stderr
	r.Env = append(os.Environ(), "GOMAXPROCS=2") // more workers would run further ahead of the output
	stdout, err := r.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := r.Start(); err != nil {
		t.Fatal(err)
	}
	r.stdout = bufio.NewReader(stdout)
	if _, err := r.stdout.Peek(1); err != nil {
		t.Fatal(err)
	}
	return r
}

func send(t *testing.T, command *exec.Cmd, signal syscall.Signal) {
	t.Helper()
	if err := command.Process.Signal(signal); err != nil {
		t.Fatal(err)
	}
}

func expectDeathBy(t *testing.T, command *exec.Cmd, signal syscall.Signal) {
	t.Helper()
	if err := command.Wait(); command.ProcessState.Sys().(syscall.WaitStatus).Signal() != signal {
		t.Errorf("got %v, want %v", err, signal)
	}
}

func TestASignalStopsAWriteWithEachChangedFileInTheDiff(t *testing.T) {
	for _, signal := range stopSignals {
		dir := manyFiles(t)
		r := startWriting(t, dir, literals)
		send(t, r.Cmd, signal)
		diff, _ := io.ReadAll(r.stdout)
		expectDeathBy(t, r.Cmd, signal)

		var want strings.Builder
		changed := changedFiles(t, dir)
		for _, name := range changed {
			fmt.Fprintf(&want, "--- a/%s\n+++ b/%[1]s\n@@ -1 +1 @@\n-1%s+2%[2]s", name, longComment)
		}
		if string(diff) != want.String() {
			shown := bytes.Count(diff, []byte("+++"))
			t.Errorf("%v: %d files changed, and the diff has %d", signal, len(changed), shown)
		}
		if !strings.Contains(r.stderr.String(), fmt.Sprintf("after changing %d file", len(changed))) {
			t.Errorf("%v: %d files changed, and it says %q", signal, len(changed), &r.stderr)
		}
	}
}

func TestASignalStopsAWriteWhoseOutputIsNeverRead(t *testing.T) {
	dir := manyFiles(t)
	// One diff is larger than the pipe, so the signal finds the run in the middle of printing it.
	fixture.Write(t, dir, "0.go", "1 // "+strings.Repeat("x", 1<<20))
	r := startWriting(t, dir, literals)
	send(t, r.Cmd, syscall.SIGTERM)
	expectDeathBy(t, r.Cmd, syscall.SIGTERM)
	count := fmt.Sprintf("changed %d file", len(changedFiles(t, dir))+1)
	if printed := r.stderr.String(); !strings.Contains(printed, count) || !strings.Contains(printed, "incomplete") {
		t.Errorf("got %q, want %s", printed, count)
	}
}

func TestAWriteUnderNohupFinishes(t *testing.T) {
	dir := manyFiles(t)
	r := startWriting(t, dir, "nohup", literals)
	send(t, r.Cmd, syscall.SIGHUP)
	_, _ = io.Copy(io.Discard, r.stdout)
	if err := r.Wait(); err != nil || len(changedFiles(t, dir)) != fileCount {
		t.Errorf("got %v and %q", err, &r.stderr)
	}
}

func TestAWriteFinishesThoughAStreamFails(t *testing.T) {
	for _, c := range []struct{ redirection, want string }{
		{"2>&1 | head -3", "status 2"},
		{"2>/dev/full | head -3", "status 2"},
		{">/dev/full 2>&1", "status 2"},
		{">/dev/full", "changed 500 files, but the diff is incomplete"},
	} {
		dir := fixture.Write(t, manyFiles(t), "200.go", "1")
		run(t, dir, "truncate", "-s", "1G", "200.go") // too large, so there is a message in the middle of the run
		script := `set -o pipefail; "$@" ` + c.redirection + `; echo "status $?"`
		printed := run(t, dir, "bash", slices.Concat([]string{"-c", script, "bash", literals}, oneToTwo)...)
		if changed := len(changedFiles(t, dir)); changed != fileCount || !strings.Contains(printed, c.want) {
			t.Errorf("%s: %d files changed, and it says\n%s", c.redirection, changed, printed)
		}
	}
}

func TestASignalStopsAnInstallAndLeavesNothing(t *testing.T) {
	for _, signal := range stopSignals {
		dir, started := t.TempDir(), filepath.Join(t.TempDir(), "started")
		run(t, dir, "mkfifo", started)
		quickCompiler(t, "mktemp; echo >"+started+"; exec sleep 60")
		command, stderr := withUsualSignals(literals, "install", "helix", "--dir", dir), new(bytes.Buffer)
		command.Env, command.Stderr = slices.Concat(environment, []string{"TMPDIR=" + dir}), stderr
		fifo, err := os.OpenFile(started, os.O_RDWR, 0)
		if err != nil {
			t.Fatal(err)
		}
		defer fifo.Close()
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		if _, err := fifo.Read(make([]byte, 1)); err != nil {
			t.Fatal(err)
		}
		send(t, command, signal)
		if signal != syscall.SIGINT {
			expectDeathBy(t, command, signal)
		} else if err := command.Wait(); command.ProcessState.ExitCode() != 2 {
			t.Errorf("after Ctrl-C, got %v", err)
		}
		if left := run(t, dir, "ls", "-A"); left != "" || !strings.Contains(stderr.String(), "nothing was installed") {
			t.Errorf("%v: it left %q and says %q", signal, left, stderr)
		}
	}
}
