package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ignores are the rules in force in one folder, the strongest last.
type ignores []ruleSet

// A ruleSet is one ignore file.
type ruleSet struct {
	rules []rule
	below string // the way from its folder down to the current one: "", or ending in a slash
}

type rule struct {
	pattern     wildcard
	negated     bool
	onlyFolders bool
	anchored    bool // it matches the path from its own folder, and not just a name
}

const gitEntry = ".git"

// ignoresAbove returns the rules that dir inherits from the folders of its git repository.
func (c *Config) ignoresAbove(dir string) ignores {
	dir, err := RealPath(dir)
	if err != nil || c.NoIgnore {
		return nil
	}
	var way []string
	for !isRepository(dir) {
		if filepath.Dir(dir) == dir {
			return nil
		}
		way = append(way, filepath.Base(dir))
		dir = filepath.Dir(dir)
	}
	var rules ignores
	for _, name := range slices.Backward(way) {
		entries, _ := os.ReadDir(dir) // the user did not ask for these folders, so their faults are no errors
		rules, _ = rules.within(dir, entries)
		rules = rules.enter(name)
		dir = filepath.Join(dir, name)
	}
	return rules
}

func isRepository(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, gitEntry))
	return err == nil
}

// within adds the ignore files among the entries of dir. Another repository starts afresh.
func (above ignores) within(dir string, entries []fs.DirEntry) (rules ignores, err error) {
	rules = slices.Clip(above)
	for _, entry := range entries { // sorted by name, which is also the weakest first
		var path string
		switch name := entry.Name(); {
		case name == gitEntry:
			rules = nil
			path = join(commonGitFolder(dir), "info/exclude")
		case name == ".gitignore" && entry.Type().IsRegular(), name == ".ignore": // git follows no link to one
			path = join(dir, name)
		default:
			continue
		}
		text, failed := readRegular(path)
		rules = append(rules, ruleSet{rules: parseRules(text)})
		err = errors.Join(err, failed)
	}
	return rules, err
}

// commonGitFolder returns the folder that holds the repository of a working tree.
// In a linked worktree or a submodule, .git is a file that points the way.
func commonGitFolder(dir string) string {
	folder := join(dir, gitEntry)
	if target, ok := readPointer(folder, "gitdir: "); ok {
		folder = resolveFrom(dir, target)
	}
	if target, ok := readPointer(join(folder, "commondir"), ""); ok {
		folder = resolveFrom(folder, target)
	}
	return folder
}

// readPointer returns the path that a file holds after prefix.
func readPointer(file, prefix string) (path string, ok bool) {
	text, _ := readRegular(file)
	path, ok = strings.CutPrefix(strings.TrimRight(text, "\r\n"), prefix)
	return path, ok && path != ""
}

// readRegular returns the text of a file, or "" if there is no regular one.
func readRegular(path string) (string, error) {
	if !IsRegular(path) {
		return "", nil
	}
	text, err := os.ReadFile(path)
	return string(text), err
}

// enter returns the rules as they apply in the folder called name.
func (rules ignores) enter(name string) ignores {
	inner := slices.Clone(rules)
	for i := range inner {
		inner[i].below += name + "/"
	}
	return inner
}

// exclude reports whether an entry of the current folder is ignored. The last rule that matches decides.
func (rules ignores) exclude(name string, isFolder bool) bool {
	for _, set := range slices.Backward(rules) {
		for _, r := range slices.Backward(set.rules) {
			path := name
			if r.anchored {
				path = set.below + name
			}
			if (isFolder || !r.onlyFolders) && r.pattern.matches(path) {
				return !r.negated
			}
		}
	}
	return false
}

// parseRules reads the lines of an ignore file.
func parseRules(text string) []rule {
	var rules []rule
	for _, line := range strings.Split(strings.TrimPrefix(text, byteOrderMark), "\n") {
		line = trimSpaces(strings.TrimSuffix(line, "\r"))
		if line == "" || line[0] == '#' {
			continue
		}
		var r rule
		line, r.negated = strings.CutPrefix(line, "!")
		line, r.onlyFolders = strings.CutSuffix(line, "/")
		r.anchored = strings.Contains(line, "/")
		if pattern, ok := parseWildcard(strings.TrimPrefix(line, "/")); ok {
			r.pattern = pattern
			rules = append(rules, r)
		}
	}
	return rules
}

// trimSpaces removes the spaces that end a line, but for one that a backslash escapes.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}
