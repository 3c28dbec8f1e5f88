// Package wtf8 reads and writes the halves of UTF-16 pairs, which UTF-8 leaves out, as WTF-8 does.
package wtf8

import (
	"unicode/utf16"
	"unicode/utf8"
)

// Size is the number of bytes in a surrogate.
const Size = 3

// The layout is UTF-8's for three bytes: a lead, and two bytes of six bits each.
const (
	lead         = 0xED
	continuation = 0x80
	sixBits      = 0x3F
)

// Append is utf8.AppendRune, but keeps a surrogate.
func Append(dst []byte, c rune) []byte {
	if !utf16.IsSurrogate(c) {
		return utf8.AppendRune(dst, c)
	}
	return append(dst, lead, continuation|byte(c>>6)&sixBits, continuation|byte(c)&sixBits)
}

// Surrogate returns the surrogate that s starts with, if any.
func Surrogate(s string) (c rune, ok bool) {
	if len(s) < Size || s[0] != lead || s[1]&^sixBits != continuation || s[2]&^sixBits != continuation {
		return 0, false
	}
	c = 0xD000 | rune(s[1]&sixBits)<<6 | rune(s[2]&sixBits)
	return c, utf16.IsSurrogate(c)
}
