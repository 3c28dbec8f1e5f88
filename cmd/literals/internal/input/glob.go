package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Globs are the values of --glob. They choose among the entries of folders, and the last that matches decides.
type Globs []glob

type glob struct {
	marks
	text    string     // as it was given, but for its !
	choices []wildcard // one for each way to choose among its {a,b}
}

var (
	errNoGlob         = errors.New("it must be a glob, such as *.bqn, src/** or !*_test.go")
	errTooManyChoices = fmt.Errorf("its braces give more than %d choices", maxChoices)
)

func (g *Globs) String() string { return "" }

// Type names the flag's value in the help.
func (g *Globs) Type() string { return "glob" }

// Set adds a glob.
func (g *Globs) Set(text string) error {
	marks, pattern := cutMarks(text)
	pattern = strings.TrimPrefix(pattern, "./")
	if pattern == "" {
		return errNoGlob
	}
	choices, err := expandBraces(pattern)
	if err != nil {
		return err
	}
	added := glob{marks: marks, text: strings.TrimPrefix(text, "!")}
	for _, choice := range choices {
		w, ok := inUTF8.parseWildcard(choice)
		if !ok {
			return errNoGlob
		}
		added.choices = append(added.choices, w)
	}
	*g = append(*g, added)
	return nil
}

// allow reports whether an entry is to be read, given the ways to its folder.
// Once any glob includes, a file has to match one.
func (g Globs) allow(ways []way, name string, isFolder bool) bool {
	for _, one := range slices.Backward(g) {
		if one.appliesTo(isFolder) && one.matchesEntry(ways, name) {
			return !one.negated
		}
	}
	return isFolder || !slices.ContainsFunc(g, func(one glob) bool { return !one.negated })
}

func (g glob) matchesEntry(ways []way, name string) bool {
	if !g.anchored {
		return g.matches(name)
	}
	return slices.ContainsFunc(ways, func(w way) bool {
		return strings.HasPrefix(g.text, w.onlyFor) && g.matches(w.prefix+name)
	})
}

func (g glob) matches(path string) bool {
	return slices.ContainsFunc(g.choices, func(w wildcard) bool { return w.matches(path) })
}
