//go:build integration

package integration

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

// A terminal is a program under a tmux server of its own.
type terminal struct {
	*testing.T
	socket string
}

func openTerminal(t *testing.T, command ...string) terminal {
	t.Helper()
	term := terminal{t, filepath.Join(t.TempDir(), "s")}
	term.tmux(append([]string{"-u", "-f", "/dev/null", "new-session", "-d", "-x", "150", "-y", "60"}, command...)...)
	t.Cleanup(func() { term.tmux("kill-server") })
	return term
}

func (term terminal) tmux(args ...string) string {
	term.Helper()
	return run(term.T, "", "tmux", append([]string{"-S", term.socket}, args...)...)
}

// await polls the screen, with its colours, until fault finds nothing wrong with it.
func (term terminal) await(fault func(screen string) string) {
	term.Helper()
	for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(50 * time.Millisecond) {
		problem := fault(term.tmux("capture-pane", "-p", "-e"))
		if problem == "" {
			return
		}
		if time.Now().After(deadline) {
			term.Fatalf("%s\n%s", problem, term.tmux("capture-pane", "-p"))
		}
	}
}

func (term terminal) awaitText(text string) {
	term.Helper()
	term.await(func(screen string) string {
		if strings.Contains(colourSequence.ReplaceAllString(screen, ""), text) {
			return ""
		}
		return "the screen lacks " + text
	})
}

var colourSequence = regexp.MustCompile(`\x1b\[(?:38;2;0;0;(\d+))?[\d;:]*m`)
