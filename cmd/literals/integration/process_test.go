//go:build integration

package integration

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// startLongRun returns a run that has printed its first line, and cannot end before its output is read.
func startLongRun(t *testing.T) (command *exec.Cmd, closeOutput func() error, stderr *bytes.Buffer) {
	t.Helper()
	command, stderr = exec.Command(literals, "decode", "--json", fixture.GoSource(t)+"/net"), new(bytes.Buffer)
	command.Stderr = stderr
	stdout, err := command.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	if _, err := bufio.NewReader(stdout).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	return command, stdout.Close, stderr
}

func TestAClosedPipeEndsTheRunQuietly(t *testing.T) {
	command, closeOutput, stderr := startLongRun(t)
	if err := closeOutput(); err != nil {
		t.Fatal(err)
	}
	if err := command.Wait(); err != nil || stderr.Len() > 0 {
		t.Errorf("got %v and %q", err, stderr)
	}
}

func TestAnUnreadableFileDoesNotStopTheRest(t *testing.T) {
	dir := fixture.Write(t, filepath.Dir(literals)+"/unreadable", "a.bqn", "1", "b.bqn", "2")
	for path, mode := range map[string]os.FileMode{dir + "/a.bqn": 0, filepath.Dir(configHome): 0o755} {
		if err := os.Chmod(path, mode); err != nil {
			t.Fatal(err)
		}
	}
	command := exec.Command(literals, "decode", dir)
	if os.Geteuid() == 0 { // who could read it anyway
		command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	printed, _ := command.CombinedOutput()
	text := string(printed)
	if command.ProcessState.ExitCode() != 2 ||
		!strings.Contains(text, "a.bqn: permission denied") || !strings.Contains(text, "b.bqn:1:1") {
		t.Errorf("got %v and %s", command.ProcessState, printed)
	}
}

func TestOnATerminal(t *testing.T) {
	broken := fixture.Write(t, t.TempDir(), "a.bqn", "1e") + "/a.bqn"
	for variable, want := range map[string]bool{"NO_COLOR=": true, "NO_COLOR=1": false} {
		term := openTerminal(t, "sh", "-c", variable+` "$0" check "$1"; cat`, literals, broken)
		term.awaitText("^^")
		if screen := term.tmux("capture-pane", "-p", "-e"); strings.Contains(screen, "\x1b[") != want {
			t.Errorf("%s gives %q", variable, screen)
		}
	}

	// The list of files never ends, so the run lasts until Ctrl-C.
	term := openTerminal(t, "bash", "-c", `trap : INT; yes "$1" | "$0" check --files-from -; echo "status $?"; cat`,
		literals, fixture.Path("examples", "primes.bqn"))
	term.awaitText(" files, ")
	term.tmux("send-keys", "C-c")
	term.awaitText("status 130")
}
