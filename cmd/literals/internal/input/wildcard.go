package input

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file matches the patterns of ignore files as git does: byte by byte, and with no {a,b}.
// The glob libraries that build with our oldest Go differ from git in their classes and stars.

// A wildcard is a pattern, as a list of steps that each take some bytes of a path.
type wildcard []step

type step struct {
	kind  stepKind
	takes func(c byte) bool
}

type stepKind int

const (
	oneByte    stepKind = iota
	anyBytes            // * within a name, or ** at the end
	anyFolders          // **/
)

func isAny(byte) bool { return true }

func isInName(c byte) bool { return c != '/' }

// parseWildcard reads a pattern. It fails for one that can match nothing, such as [a.
func parseWildcard(pattern string) (w wildcard, ok bool) {
	for rest := pattern; rest != ""; {
		next := step{kind: oneByte}
		switch rest[0] {
		case '*':
			startsName := rest == pattern || strings.HasSuffix(strings.TrimSuffix(pattern, rest), "/")
			next, rest = parseStars(rest, startsName)
		case '?':
			next.takes, rest = isInName, rest[1:]
		case '[':
			if next.takes, rest, ok = parseSet(rest[1:]); !ok {
				return nil, false
			}
		default:
			var want byte
			if want, rest, ok = cutByte(rest); !ok {
				return nil, false
			}
			next.takes = func(c byte) bool { return c == want }
		}
		w = append(w, next)
	}
	return w, true
}

// cutByte takes the first byte of pattern, or the one that a backslash escapes.
func cutByte(pattern string) (c byte, rest string, ok bool) {
	pattern = strings.TrimPrefix(pattern, `\`)
	if pattern == "" {
		return 0, "", false
	}
	return pattern[0], pattern[1:], true
}

// parseStars reads a run of stars. Several cross folders, if they are a whole name.
func parseStars(pattern string, startsName bool) (s step, rest string) {
	rest = strings.TrimLeft(pattern, "*")
	mayCrossFolders := startsName && strings.HasPrefix(pattern, "**")
	switch {
	case mayCrossFolders && strings.HasPrefix(rest, "/"):
		return step{anyFolders, isAny}, rest[1:]
	case mayCrossFolders && (rest == "" || strings.HasPrefix(rest, `\/`)):
		return step{anyBytes, isAny}, rest
	}
	return step{anyBytes, isInName}, rest
}

// parseSet reads what follows a [, up to its ].
func parseSet(pattern string) (takes func(byte) bool, rest string, ok bool) {
	negated := strings.HasPrefix(pattern, "!") || strings.HasPrefix(pattern, "^")
	if negated {
		pattern = pattern[1:]
	}
	var members [256]bool
	for rest = pattern; rest == pattern || !strings.HasPrefix(rest, "]"); {
		if rest, ok = addMembers(&members, rest); !ok {
			return nil, "", false
		}
	}
	return func(c byte) bool { return isInName(c) && members[c] != negated }, rest[1:], true
}

// addMembers reads one item of a set: a byte, a range such as a-z, or a class such as [:digit:].
func addMembers(members *[256]bool, pattern string) (rest string, ok bool) {
	if name, rest, isClass := cutClass(pattern); isClass {
		isMember, known := classes[name]
		for c := range utf8.RuneSelf {
			members[c] = members[c] || known && isMember(rune(c))
		}
		return rest, known
	}
	low, rest, ok := cutByte(pattern)
	members[low] = true
	high := low
	if strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, "-]") {
		high, rest, ok = cutByte(rest[1:])
	}
	for c := int(low); c <= int(high); c++ {
		members[c] = true
	}
	return rest, ok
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

// matches reports whether w takes all of path. It follows every way at once, so it never backtracks.
func (w wildcard) matches(path string) bool {
	reached := make([]bool, len(path)+1) // whether the steps so far can take that many bytes
	reached[0] = true
	for _, s := range w {
		if !s.advance(reached, path) {
			return false
		}
	}
	return reached[len(path)]
}

// advance moves reached past s, and reports whether any way is left.
func (s step) advance(reached []bool, path string) (anyLeft bool) {
	previous := false // whether the step can be under way at the byte before
	for at, started := range reached {
		tookByte := previous && s.takes(path[at-1])
		switch s.kind {
		case oneByte:
			reached[at], previous = tookByte, started
		case anyBytes:
			reached[at] = started || tookByte
			previous = reached[at]
		case anyFolders:
			reached[at] = started || tookByte && path[at-1] == '/'
			previous = started || tookByte
		}
		anyLeft = anyLeft || reached[at]
	}
	return anyLeft
}
