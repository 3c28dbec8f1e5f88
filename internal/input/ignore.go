package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// ignores are the rules in force in one folder, the strongest last.
type ignores []ruleSet

// A ruleSet is one ignore file.
type ruleSet struct {
	rules []rule
	below string // the way from its folder down to the current one: "", or ending in a slash
}

type rule struct {
	glob                 string
	negated, onlyFolders bool
}

type verdict int

const (
	unmentioned verdict = iota
	ignored
	included // even if it is hidden
)

// ignoreFiles are read in this order, by the entry of a folder that shows they may be there.
var ignoreFiles = []struct{ entry, path string }{
	{".git", ".git/info/exclude"}, {".gitignore", ".gitignore"}, {".ignore", ".ignore"},
}

// ignoresAbove returns the rules that dir inherits from the folders of its git repository.
func (c *Config) ignoresAbove(dir string) ignores {
	dir, err := filepath.Abs(dir)
	if err != nil || c.NoIgnore {
		return nil
	}
	var way []string
	for {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			break
		}
		if filepath.Dir(dir) == dir {
			return nil
		}
		way, dir = append(way, filepath.Base(dir)), filepath.Dir(dir)
	}
	var rules ignores
	for _, name := range slices.Backward(way) {
		entries, _ := os.ReadDir(dir) // the user did not ask for these folders, so their faults are no errors
		rules, _ = rules.within(dir, entries)
		rules, dir = rules.enter(name), filepath.Join(dir, name)
	}
	return rules
}

// within adds the ignore files among the entries of dir. Another repository starts afresh.
func (above ignores) within(dir string, entries []fs.DirEntry) (rules ignores, err error) {
	rules = slices.Clip(above)
	for _, file := range ignoreFiles {
		at := slices.IndexFunc(entries, func(e fs.DirEntry) bool { return e.Name() == file.entry })
		if at < 0 {
			continue
		}
		if file.entry == ".git" {
			rules = nil
		}
		path := filepath.Join(dir, file.path)
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue
		}
		text, failed := os.ReadFile(path)
		rules, err = append(rules, ruleSet{rules: parseRules(string(text))}), errors.Join(err, failed)
	}
	return rules, err
}

// enter returns the rules as they apply in the folder called name.
func (rules ignores) enter(name string) ignores {
	inner := slices.Clone(rules)
	for i := range inner {
		inner[i].below += name + "/"
	}
	return inner
}

func (rules ignores) judge(name string, isFolder bool) verdict {
	for _, set := range slices.Backward(rules) {
		for _, r := range slices.Backward(set.rules) {
			if (isFolder || !r.onlyFolders) && doublestar.MatchUnvalidated(r.glob, set.below+name) {
				if r.negated {
					return included
				}
				return ignored
			}
		}
	}
	return unmentioned
}

// parseRules reads the lines of a .gitignore file as globs.
func parseRules(text string) []rule {
	var rules []rule
	for _, line := range strings.Split(strings.TrimPrefix(text, "\uFEFF"), "\n") {
		line = strings.TrimSuffix(line, "\r")
		glob := strings.TrimRight(line, " ")
		if strings.HasSuffix(glob, `\`) && glob != line {
			glob += " "
		}
		if glob == "" || glob[0] == '#' {
			continue
		}
		var r rule
		glob, r.negated = strings.CutPrefix(glob, "!")
		glob, r.onlyFolders = strings.CutSuffix(glob, "/")
		if !strings.Contains(glob, "/") {
			glob = "**/" + glob
		} else if strings.HasSuffix(glob, "/**") {
			glob += "/*" // all that is in the folder, but not the folder
		}
		if r.glob = strings.TrimPrefix(glob, "/"); doublestar.ValidatePattern(r.glob) {
			rules = append(rules, r)
		}
	}
	return rules
}
