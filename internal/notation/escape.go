package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/wtf8"
)

// Escapes is how a language writes what cannot stand for itself. The zero value escapes nothing.
type Escapes struct {
	Values, Letters string // Values[i] is written as a backslash and Letters[i]
	CodePoint       func(c rune) string
	Surrogates      bool // a lone one can be written
	Bytes           bool // any byte can
}

// Braced writes c as \u{1F600}.
func Braced(c rune) string { return fmt.Sprintf(`\u{%X}`, c) }

// FixedWidth writes c with the shortest of \x, \u and \U that holds it.
func FixedWidth(c rune) string {
	switch {
	case c < utf8.RuneSelf:
		return fmt.Sprintf(`\x%02X`, c)
	case c <= 0xFFFF:
		return fmt.Sprintf(`\u%04X`, c)
	}
	return fmt.Sprintf(`\U%08X`, c)
}

// IsVisible reports whether a reader of the source would see c.
func IsVisible(c rune) bool {
	return unicode.IsPrint(c) && !unicode.Is(unicode.Other_Default_Ignorable_Code_Point, c)
}

// Escape writes s with escapes for quote, for what the table lists and for what cannot be seen.
// It leaves a byte that it has no way to write, which the check of the result then reports.
func (e *Escapes) Escape(s, quote string) string {
	var text strings.Builder
	for s != "" {
		c, size := utf8.DecodeRuneInString(s)
		letter := strings.IndexByte(e.Values, s[0])
		isBad := c == utf8.RuneError && size == 1
		surrogate, isSurrogate := wtf8.Surrogate(s)
		switch {
		case letter >= 0:
			text.WriteString(`\` + e.Letters[letter:letter+1])
		case s[:size] == quote:
			text.WriteString(`\` + quote)
		case isBad && e.Bytes:
			fmt.Fprintf(&text, `\x%02X`, s[0])
		case isSurrogate && e.Surrogates:
			text.WriteString(FixedWidth(surrogate))
			size = wtf8.Size
		case !isBad && !IsVisible(c) && e.CodePoint != nil:
			text.WriteString(e.CodePoint(c))
		default:
			text.WriteString(s[:size])
		}
		s = s[size:]
	}
	return text.String()
}
