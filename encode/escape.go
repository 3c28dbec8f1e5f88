package encode

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/wtf8"
)

// escapes is how a language writes what cannot stand for itself. The zero value escapes nothing.
type escapes struct {
	values, letters string // values[i] is written as a backslash and letters[i]
	codePoint       func(c rune) string
	surrogates      bool // a lone one can be written
	bytes           bool // any byte can
}

var (
	cortexEscapes = &escapes{
		values:    "\\\x00\t\n\r",
		letters:   `\0tnr`,
		codePoint: braced,
	}
	ensoEscapes = &escapes{
		values:     "\\`\x00\a\b\x1b\f\n\r\t\v",
		letters:    "\\`0abefnrtv",
		codePoint:  braced,
		surrogates: true,
	}
	folEscapes = &escapes{
		values:    "\\\a\b\x1b\f\n\r\t\v",
		letters:   `\abefnrtv`,
		codePoint: braced,
	}
	blackboardEscapes = &escapes{
		values:     "\\\x00\a\b\f\n\r\t\v",
		letters:    `\0abfnrtv`,
		codePoint:  fixedWidth,
		surrogates: true,
	}
	goEscapes = &escapes{
		values:    "\\\a\b\f\n\r\t\v",
		letters:   `\abfnrtv`,
		codePoint: fixedWidth,
		bytes:     true,
	}
)

func braced(c rune) string { return fmt.Sprintf(`\u{%X}`, c) }

func fixedWidth(c rune) string {
	switch {
	case c < utf8.RuneSelf:
		return fmt.Sprintf(`\x%02X`, c)
	case c <= 0xFFFF:
		return fmt.Sprintf(`\u%04X`, c)
	}
	return fmt.Sprintf(`\U%08X`, c)
}

func isVisible(c rune) bool {
	return unicode.IsPrint(c) && !unicode.Is(unicode.Other_Default_Ignorable_Code_Point, c)
}

// escape writes s with escapes for quote, for what the table lists and for what cannot be seen.
// It leaves a byte that it has no way to write, which the check of the result then reports.
func (e *escapes) escape(s, quote string) string {
	var text strings.Builder
	for s != "" {
		c, size := utf8.DecodeRuneInString(s)
		letter := strings.IndexByte(e.values, s[0])
		isBad := c == utf8.RuneError && size == 1
		surrogate, isSurrogate := wtf8.Surrogate(s)
		switch {
		case letter >= 0:
			text.WriteString(`\` + e.letters[letter:letter+1])
		case s[:size] == quote:
			text.WriteString(`\` + quote)
		case isBad && e.bytes:
			fmt.Fprintf(&text, `\x%02X`, s[0])
		case isSurrogate && e.surrogates:
			text.WriteString(fixedWidth(surrogate))
			size = wtf8.Size
		case !isBad && !isVisible(c) && e.codePoint != nil:
			text.WriteString(e.codePoint(c))
		default:
			text.WriteString(s[:size])
		}
		s = s[size:]
	}
	return text.String()
}
