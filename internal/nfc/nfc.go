// Package nfc is x/text's norm.NFC without the U+034F that it inserts after 30 marks in a row.
package nfc

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// IsNormal reports whether s is sure to be in NFC.
func IsNormal(s string) bool { return norm.NFC.IsNormalString(s) }

// ClusterLength returns the length of the first character of s with all that may combine with it.
func ClusterLength(s string) int {
	for at := range s {
		if at > 0 && norm.NFC.PropertiesString(s[at:]).BoundaryBefore() {
			return at
		}
	}
	return len(s)
}

// String returns s in NFC.
func String(s string) string {
	const joiner = "\u034F"
	if normal := norm.NFC.String(s); strings.Count(normal, joiner) == strings.Count(s, joiner) {
		return normal
	}
	return compose(decompose(s))
}

type classedRune struct {
	rune
	class uint8 // the canonical combining class
}

func decompose(s string) []classedRune {
	var runes []classedRune
	for _, composed := range s {
		for _, c := range norm.NFD.String(string(composed)) {
			runes = append(runes, classedRune{c, norm.NFD.PropertiesString(string(c)).CCC()})
		}
	}
	for start := 0; start < len(runes); {
		end := start
		for end < len(runes) && runes[end].class != 0 {
			end++
		}
		slices.SortStableFunc(runes[start:end], func(a, b classedRune) int { return cmp.Compare(a.class, b.class) })
		start = end + 1
	}
	return runes
}

// compose is the canonical composition of UAX #15, with norm asked about one pair at a time.
func compose(runes []classedRune) string {
	var composed []rune
	starter, lastClass := -1, uint8(0)
	for _, c := range runes {
		if starter >= 0 && (starter == len(composed)-1 || lastClass < c.class) {
			pair := norm.NFC.String(string([]rune{composed[starter], c.rune}))
			if joined, size := utf8.DecodeRuneInString(pair); size == len(pair) {
				composed[starter] = joined
				continue
			}
		}
		lastClass = c.class
		if c.class == 0 {
			starter = len(composed)
		}
		composed = append(composed, c.rune)
	}
	return string(composed)
}
