// Package install builds the parsers from their embedded sources, and sets up
// Neovim, Helix or ast-grep to use them.
package install

import (
	"context"
	"errors"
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
	Moved     Outcome = "moved your edits to"
	Removed   Outcome = "removed"
)

// A plan is all that a run will do.
type plan struct {
	libraries []library
	files     []file // in the order of writing
}

type target struct {
	name string
	// plan looks at what is in dir, or in the program's usual folder if dir is empty.
	plan func(dir string) (plan, error)
}

var targets = []target{
	{"neovim", planNeovim},
	{"helix", planHelix},
	{"ast-grep", planASTGrep},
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
// From then on it finishes even if ctx ends, so that parsers and queries stay in step.
func Run(ctx context.Context, name, dir string, report func(Change)) error {
	at := slices.Index(Targets(), name)
	if at < 0 {
		return fmt.Errorf("cannot set up %q", name)
	}
	p, err := targets[at].plan(dir)
	if err != nil {
		return err
	}
	parsers, err := buildLibraries(ctx, p.libraries)
	if ctx.Err() != nil {
		return fmt.Errorf("%w; nothing was installed", context.Cause(ctx))
	}
	if err != nil {
		return err
	}
	return applyAll(append(parsers, p.files...), report)
}

// applyAll goes on past a file that cannot be written. It then removes nothing, since that file may have been a copy.
func applyAll(files []file, report func(Change)) error {
	var failures []error
	for _, f := range files {
		if f.outcome == Removed && len(failures) > 0 {
			continue
		}
		if outcome, err := f.apply(); err != nil {
			failures = append(failures, err)
		} else {
			report(Change{f.path, outcome})
		}
	}
	return errors.Join(failures...)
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
