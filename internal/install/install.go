// Package install builds the parsers from their embedded sources, and sets up
// Neovim, Helix or ast-grep to use them.
package install

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
)

// A Change is what became of one file.
type Change struct {
	Path    string
	Outcome Outcome
}

// An Outcome is worded to stand before a path.
type Outcome string

// The outcomes.
const (
	Wrote     Outcome = "wrote"
	Unchanged Outcome = "unchanged"
	Kept      Outcome = "kept your own"
)

type target struct {
	name       string
	defaultDir func() (string, error)
	// plan returns the text files to write, given what is in dir now.
	plan func(dir string) ([]file, error)
	// parser returns where in dir a grammar's library goes.
	parser func(grammar string) string
}

var targets = []target{
	{"neovim", neovimDir, planNeovim, func(g string) string { return "parser/" + g + ".so" }},
	{"helix", helixDir, planHelix, func(g string) string { return "runtime/grammars/" + g + librarySuffix() }},
	{"ast-grep", os.Getwd, planASTGrep, astGrepParser},
}

// Targets lists the programs that Run can set up.
func Targets() []string {
	var names []string
	for _, t := range targets {
		names = append(names, t.name)
	}
	return names
}

// Run sets up the named program in dir, or in its usual folder if dir is empty.
// It writes nothing until every parser has built and the user's files are understood.
func Run(ctx context.Context, name, dir string, report func(Change)) (err error) {
	at := slices.Index(Targets(), name)
	if at < 0 {
		return fmt.Errorf("cannot set up %q", name)
	}
	t := targets[at]
	if dir == "" {
		if dir, err = t.defaultDir(); err != nil {
			return err
		}
	}
	files, err := t.plan(dir)
	if err != nil {
		return err
	}
	parsers, err := buildParsers(ctx, t.parser)
	if err != nil {
		return err
	}
	for _, f := range append(parsers, files...) {
		path := filepath.Join(dir, filepath.FromSlash(f.path))
		outcome, err := f.write(path)
		if err != nil {
			return err
		}
		report(Change{path, outcome})
	}
	return nil
}

func librarySuffix() string {
	if runtime.GOOS == "windows" {
		return ".dll"
	}
	return ".so"
}

// baseDir returns the folder that an XDG variable names, or else its default on this system.
func baseDir(variable, underHome, onWindows string) (string, error) {
	if dir := os.Getenv(variable); dir != "" {
		return dir, nil
	}
	if dir := os.Getenv(onWindows); dir != "" && runtime.GOOS == "windows" {
		return dir, nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("%w; give --dir", err)
	}
	return filepath.Join(home, underHome), nil
}
