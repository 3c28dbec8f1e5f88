package input

import (
	"errors"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Globs are the values of --glob. They choose among the entries of folders, and the last that matches decides.
type Globs []glob

type glob struct {
	pattern     string
	excludes    bool
	onlyFolders bool
	anchored    bool // it matches a path, and not just a name
}

func (g *Globs) String() string { return "" }

// Type names the flag's value in the help.
func (g *Globs) Type() string { return "glob" }

// Set adds a glob.
func (g *Globs) Set(pattern string) error {
	var added glob
	pattern, added.excludes = strings.CutPrefix(pattern, "!")
	pattern, added.onlyFolders = strings.CutSuffix(pattern, "/")
	added.anchored = strings.Contains(pattern, "/")
	added.pattern = strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/")
	if added.pattern == "" || !doublestar.ValidatePattern(added.pattern) {
		return errors.New("it must be a glob, such as *.bqn, src/** or !*_test.go")
	}
	*g = append(*g, added)
	return nil
}

// allow reports whether an entry, found under the folder root, is to be read.
// Once any glob includes, a file has to match one.
func (g Globs) allow(root, entry string, isFolder bool) bool {
	for _, one := range slices.Backward(g) {
		if (isFolder || !one.onlyFolders) && one.matches(root, entry) {
			return !one.excludes
		}
	}
	return isFolder || !slices.ContainsFunc(g, func(one glob) bool { return !one.excludes })
}

// matches tries an anchored glob on the path as it is printed, and on its part below root.
func (g glob) matches(root, entry string) bool {
	whole := filepath.ToSlash(entry)
	if !g.anchored {
		return doublestar.MatchUnvalidated(g.pattern, path.Base(whole))
	}
	below := filepath.ToSlash(strings.TrimPrefix(entry, join(root, "")))
	return doublestar.MatchUnvalidated(g.pattern, strings.TrimPrefix(whole, "/")) ||
		doublestar.MatchUnvalidated(g.pattern, below)
}
