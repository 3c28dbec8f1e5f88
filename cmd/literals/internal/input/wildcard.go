package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file matches the patterns of ignore files and of globs, by the rules of git.
// The glob libraries that build with our oldest Go differ from git in their classes and stars.

// marks are what a ! and the slashes of a pattern say about it.
type marks struct {
	negated     bool
	onlyFolders bool
	anchored    bool // it matches a path, and not just a name
}

// cutMarks returns the marks of a pattern, and the wildcard between them.
func cutMarks(pattern string) (m marks, rest string) {
	pattern, m.negated = strings.CutPrefix(pattern, "!")
	pattern, m.onlyFolders = strings.CutSuffix(pattern, "/")
	m.anchored = strings.Contains(pattern, "/")
	return m, strings.TrimPrefix(pattern, "/")
}

func (m marks) appliesTo(isFolder bool) bool { return isFolder || !m.onlyFolders }

// A wildcard is a pattern, as a list of steps that each take some characters of a path.
type wildcard struct {
	alphabet alphabet
	steps    []step
}

// An alphabet says what one character is: it returns the first of a text that is not empty, and its size.
type alphabet func(text string) (c rune, size int)

// inBytes is git's alphabet, in which é is two characters.
var inBytes alphabet = func(text string) (c rune, size int) { return rune(text[0]), 1 }

// inUTF8 is the alphabet of globs.
var inUTF8 alphabet = utf8.DecodeRuneInString

type step struct {
	kind  stepKind
	takes func(c rune) bool
}

type stepKind int

const (
	oneCharacter  stepKind = iota
	anyCharacters          // * within a name, or ** at the end
	anyFolders             // **/
)

func isAny(rune) bool { return true }

func isInName(c rune) bool { return c != '/' }

// parseWildcard reads a pattern. It fails for one that can match nothing, such as [a.
func (a alphabet) parseWildcard(pattern string) (w wildcard, ok bool) {
	w.alphabet = a
	for rest := pattern; rest != ""; {
		next := step{kind: oneCharacter}
		switch rest[0] {
		case '*':
			startsName := rest == pattern || strings.HasSuffix(strings.TrimSuffix(pattern, rest), "/")
			next, rest = parseStars(rest, startsName)
		case '?':
			next.takes, rest = isInName, rest[1:]
		case '[':
			if next.takes, rest, ok = a.parseSet(rest[1:]); !ok {
				return wildcard{}, false
			}
		default:
			var want rune
			if want, rest, ok = a.cutCharacter(rest); !ok {
				return wildcard{}, false
			}
			next.takes = func(c rune) bool { return c == want }
		}
		w.steps = append(w.steps, next)
	}
	return w, true
}

// cutCharacter takes the first character of pattern, or the one that a backslash escapes.
func (a alphabet) cutCharacter(pattern string) (c rune, rest string, ok bool) {
	pattern = strings.TrimPrefix(pattern, `\`)
	if pattern == "" {
		return 0, "", false
	}
	c, size := a(pattern)
	return c, pattern[size:], true
}

// parseStars reads a run of stars. Several cross folders, if they are a whole name.
func parseStars(pattern string, startsName bool) (s step, rest string) {
	rest = strings.TrimLeft(pattern, "*")
	mayCrossFolders := startsName && strings.HasPrefix(pattern, "**")
	switch {
	case mayCrossFolders && strings.HasPrefix(rest, "/"):
		return step{anyFolders, isAny}, rest[1:]
	case mayCrossFolders && (rest == "" || strings.HasPrefix(rest, `\/`)):
		return step{anyCharacters, isAny}, rest
	}
	return step{anyCharacters, isInName}, rest
}

// parseSet reads what follows a [, up to its ].
func (a alphabet) parseSet(pattern string) (takes func(rune) bool, rest string, ok bool) {
	negated := strings.HasPrefix(pattern, "!") || strings.HasPrefix(pattern, "^")
	if negated {
		pattern = pattern[1:]
	}
	var items []func(rune) bool
	for rest = pattern; rest == pattern || !strings.HasPrefix(rest, "]"); {
		var item func(rune) bool
		if item, rest, ok = a.parseItem(rest); !ok {
			return nil, "", false
		}
		items = append(items, item)
	}
	return func(c rune) bool {
		isMember := slices.ContainsFunc(items, func(has func(rune) bool) bool { return has(c) })
		return isInName(c) && isMember != negated
	}, rest[1:], true
}

// parseItem reads one item of a set: a character, a range such as a-z, or a class such as [:digit:].
func (a alphabet) parseItem(pattern string) (has func(rune) bool, rest string, ok bool) {
	if name, rest, isClass := cutClass(pattern); isClass {
		isMember, known := classes[name]
		return func(c rune) bool { return c < utf8.RuneSelf && isMember(c) }, rest, known
	}
	low, rest, ok := a.cutCharacter(pattern)
	high := low
	if strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, "-]") {
		high, rest, ok = a.cutCharacter(rest[1:])
	}
	return func(c rune) bool { return c == low || low < c && c <= high }, rest, ok
}

func cutClass(pattern string) (name, rest string, ok bool) {
	pattern, opens := strings.CutPrefix(pattern, "[:")
	name, rest, closes := strings.Cut(pattern, "]")
	name, endsInColon := strings.CutSuffix(name, ":")
	return name, rest, opens && closes && endsInColon
}

// classes are asked only of ASCII.
var classes = map[string]func(rune) bool{
	"alnum":  func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) },
	"alpha":  unicode.IsLetter,
	"blank":  among(" \t"),
	"cntrl":  unicode.IsControl,
	"digit":  unicode.IsDigit,
	"graph":  func(c rune) bool { return unicode.IsPrint(c) && c != ' ' },
	"lower":  unicode.IsLower,
	"print":  unicode.IsPrint,
	"punct":  func(c rune) bool { return unicode.IsPunct(c) || unicode.IsSymbol(c) },
	"space":  among(" \t\n\r"),
	"upper":  unicode.IsUpper,
	"xdigit": among("0123456789abcdefABCDEF"),
}

func among(set string) func(rune) bool {
	return func(c rune) bool { return strings.ContainsRune(set, c) }
}

// usualPathLength is room enough to match most paths with no allocation for their characters.
const usualPathLength = 128

// matches reports whether w takes all of path. It follows every way at once, so it never backtracks.
func (w wildcard) matches(path string) bool {
	characters := make([]rune, 0, usualPathLength)
	for path != "" {
		c, size := w.alphabet(path)
		characters, path = append(characters, c), path[size:]
	}
	reached := make([]bool, len(characters)+1) // whether the steps so far can take that many characters
	reached[0] = true
	for _, s := range w.steps {
		if !s.advance(reached, characters) {
			return false
		}
	}
	return reached[len(characters)]
}

// advance moves reached past s, and reports whether any way is left.
func (s step) advance(reached []bool, path []rune) (anyLeft bool) {
	previous := false // whether the step can be under way at the character before
	for at, started := range reached {
		tookOne := previous && s.takes(path[at-1])
		switch s.kind {
		case oneCharacter:
			reached[at], previous = tookOne, started
		case anyCharacters:
			reached[at] = started || tookOne
			previous = reached[at]
		case anyFolders:
			reached[at] = started || tookOne && path[at-1] == '/'
			previous = started || tookOne
		}
		anyLeft = anyLeft || reached[at]
	}
	return anyLeft
}
