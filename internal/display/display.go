// Package display spells users' text and figures for messages and terminals.
package display

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Escape returns s with a Go escape for each character that a terminal would
// obey or hide, and for each byte that is not UTF-8. Backslashes stay as they are.
func Escape(s string) string { return escape(s, unicode.IsPrint) }

// EscapeControls is Escape for a whole text. It keeps tabs, line ends and
// invisible characters such as joiners, but not those that reorder a line.
func EscapeControls(s string) string {
	s = strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
	return escape(s, func(c rune) bool {
		return c == '\n' || c == '\t' || !unicode.IsControl(c) && !unicode.Is(unicode.Bidi_Control, c)
	})
}

func escape(s string, keep func(rune) bool) string {
	if !strings.ContainsFunc(s, func(c rune) bool { return c == utf8.RuneError || !keep(c) }) {
		return s
	}
	var escaped strings.Builder
	for len(s) > 0 {
		c, size := utf8.DecodeRuneInString(s)
		if keep(c) && (c != utf8.RuneError || size > 1) {
			escaped.WriteString(s[:size])
		} else {
			quoted := strconv.Quote(s[:size])
			escaped.WriteString(quoted[1 : len(quoted)-1])
		}
		s = s[size:]
	}
	return escaped.String()
}

// EscapeLines is Escape for a message that keeps its line breaks and indents.
func EscapeLines(s string) string {
	lines := strings.Split(strings.ReplaceAll(s, "\n\t", "\n    "), "\n")
	for i, line := range lines {
		lines[i] = Escape(line)
	}
	return strings.Join(lines, "\n")
}

// Brief is Escape for a text that a message quotes. It cuts a long one short.
func Brief(s string) string {
	const longest = 40
	if start := fmt.Sprintf("%.*s", longest, s); len(start) < len(s) {
		return Escape(start) + "…"
	}
	return Escape(s)
}

// Rune names a character in a message: as itself, by its code point, or both.
func Rune(c rune) string {
	switch {
	case c == ' ':
		return "a space"
	case !unicode.IsPrint(c) || unicode.IsMark(c):
		return fmt.Sprintf("%U", c)
	case c < utf8.RuneSelf:
		return string(c)
	}
	return fmt.Sprintf("%c (%U)", c, c)
}

// Count writes n with commas between its thousands.
func Count(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Plural writes n of something whose plural takes an s.
func Plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Count(n) + " " + noun + "s"
}

// Size writes a number of bytes, in MiB too if it is a whole number of them.
func Size(bytes int) string {
	if bytes > 0 && bytes%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB (%d bytes)", bytes>>20, bytes)
	}
	return fmt.Sprintf("%d bytes", bytes)
}
