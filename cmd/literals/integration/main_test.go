//go:build integration

// Package integration tests the built command with real programs: the editors, ast-grep, git, ripgrep
// and a terminal. .ci/run installs them and runs these tests.
package integration

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// TestMain builds the command, and gives the tests a home with no configuration in it.
func TestMain(m *testing.M) {
	home, err := os.MkdirTemp("", "literals-")
	if err != nil {
		panic(err)
	}
	build := exec.Command("go", "build", "-o", filepath.Join(home, "bin", "literals"), fixture.Path("cmd", "literals"))
	if printed, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, printed))
	}
	settings, err := exec.Command("go", "env", "GOCACHE", "GOENV").Output() // which would else move with the home
	if err != nil {
		panic(err)
	}
	goCache, goEnv, _ := strings.Cut(strings.TrimSpace(string(settings)), "\n")
	environment = append(os.Environ(), "GOCACHE="+goCache,
		"LANG=C.UTF-8", "LC_ALL=C.UTF-8", "NO_COLOR=", "GOENV="+goEnv)
	for _, kind := range []string{"CONFIG", "DATA", "STATE", "CACHE"} {
		environment = append(environment, "XDG_"+kind+"_HOME="+filepath.Join(home, kind))
	}
	literals, configHome = filepath.Join(home, "bin", "literals"), filepath.Join(home, "CONFIG")

	status := m.Run()
	os.RemoveAll(home)
	os.Exit(status)
}

var (
	environment          []string
	literals, configHome string
)

// try runs a program in dir, in the tests' home, and returns all that it printed.
func try(dir, program string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	command.Dir, command.Env = dir, environment
	printed, err := command.CombinedOutput()
	return string(printed), err
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	printed, err := try(dir, program, args...)
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, printed)
	}
	return printed
}
