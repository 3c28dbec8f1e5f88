package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ignores are the rules in force in one folder.
type ignores struct {
	git   ruleSets // of .git/info/exclude and .gitignore, which stop at another repository
	plain ruleSets // of .ignore, which outrank all of git's

	isInRepository bool
}

// ruleSets are the ignore files of one rank, the strongest last.
type ruleSets []ruleSet

// A ruleSet is one ignore file.
type ruleSet struct {
	rules []rule
	below string // the way from its folder down to the current one: "", or ending in a slash
}

type rule struct {
	marks
	pattern wildcard
}

const (
	gitEntry    = ".git"
	gitIgnore   = ".gitignore"
	plainIgnore = ".ignore"
)

// ignoresAbove returns the rules that dir inherits from all the folders above it.
func (c *Config) ignoresAbove(dir string) ignores {
	dir, err := RealPath(dir)
	if err != nil || c.NoIgnore {
		return ignores{}
	}
	rules := inheritedBy(dir)
	if !rules.isInRepository {
		rules.git = nil // neither git nor ripgrep would read those
	}
	return rules
}

func inheritedBy(dir string) ignores {
	parent := filepath.Dir(dir)
	if parent == dir {
		return ignores{}
	}
	// The user did not ask for these folders, so their faults are no errors.
	rules, _ := inheritedBy(parent).within(parent, ignoreEntries(parent))
	return rules.enter(filepath.Base(dir))
}

// ignoreEntries returns the entries of dir that hold rules. It does not list dir, which may be huge or forbid that.
func ignoreEntries(dir string) (entries []fs.DirEntry) {
	for _, name := range []string{gitEntry, gitIgnore, plainIgnore} {
		if info, err := os.Lstat(join(dir, name)); err == nil {
			entries = append(entries, fs.FileInfoToDirEntry(info))
		}
	}
	return entries
}

// within adds the ignore files among the entries of dir.
func (rules ignores) within(dir string, entries []fs.DirEntry) (ignores, error) {
	var faults error
	for _, entry := range entries { // sorted by name, so .git comes before .gitignore
		var err error
		switch name := entry.Name(); {
		case name == gitEntry:
			rules.isInRepository = true
			rules.git, err = ruleSets{}.with(join(commonGitFolder(dir), "info/exclude"))
		case name == gitIgnore && entry.Type().IsRegular(): // git follows no link to one
			rules.git, err = rules.git.with(join(dir, name))
		case name == plainIgnore:
			rules.plain, err = rules.plain.with(join(dir, name))
		}
		faults = errors.Join(faults, err)
	}
	return rules, faults
}

// with returns sets and, as the strongest, the rules of a file.
func (sets ruleSets) with(file string) (ruleSets, error) {
	text, err := readRegular(file)
	return append(slices.Clip(sets), ruleSet{rules: parseRules(text)}), err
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
	rules.git, rules.plain = rules.git.enter(name), rules.plain.enter(name)
	return rules
}

func (sets ruleSets) enter(name string) ruleSets {
	inner := slices.Clone(sets)
	for i := range inner {
		inner[i].below += name + "/"
	}
	return inner
}

// exclude reports whether an entry of the current folder is ignored.
func (rules ignores) exclude(name string, isFolder bool) bool {
	r, found := rules.plain.lastMatch(name, isFolder)
	if !found {
		r, found = rules.git.lastMatch(name, isFolder)
	}
	return found && !r.negated
}

// lastMatch returns the rule that decides about an entry of the current folder.
func (sets ruleSets) lastMatch(name string, isFolder bool) (last rule, found bool) {
	for _, set := range slices.Backward(sets) {
		for _, r := range slices.Backward(set.rules) {
			path := name
			if r.anchored {
				path = set.below + name
			}
			if r.appliesTo(isFolder) && r.pattern.matches(path) {
				return r, true
			}
		}
	}
	return rule{}, false
}

// parseRules reads the lines of an ignore file.
func parseRules(text string) []rule {
	var rules []rule
	for _, line := range strings.Split(strings.TrimPrefix(text, byteOrderMark), "\n") {
		line = trimSpaces(strings.TrimSuffix(line, "\r"))
		if line == "" || line[0] == '#' {
			continue
		}
		marks, line := cutMarks(line)
		if pattern, ok := inBytes.parseWildcard(line); ok {
			rules = append(rules, rule{marks, pattern})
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
