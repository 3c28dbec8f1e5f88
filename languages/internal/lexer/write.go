package lexer

import (
	"fmt"
	"strings"
)

// Prefixes are those of the bases that all these languages have.
var Prefixes = map[int]string{2: "0b", 8: "0o", 16: "0x"}

// SpellsFloat reports whether a number, which may have a sign, has a point or an exponent.
func SpellsFloat(number string) bool {
	return NumeralAt([]byte(strings.TrimLeft(number, "+-")), 0, true).IsFloat
}

// HexEscapes writes each byte of text as \xFF.
func HexEscapes(text string) string {
	var written strings.Builder
	for i := range len(text) {
		fmt.Fprintf(&written, `\x%02X`, text[i])
	}
	return written.String()
}

var controlEscapes = map[byte]string{'\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`}

// EscapeBytes writes text in ASCII, as the content of a string of bytes. quote is one character, or none.
func EscapeBytes(text, quote string) string {
	var written strings.Builder
	for i := range len(text) {
		switch c := text[i]; {
		case controlEscapes[c] != "":
			written.WriteString(controlEscapes[c])
		case text[i:i+1] == quote:
			written.WriteString(`\` + quote)
		case c < ' ' || c > '~':
			written.WriteString(HexEscapes(text[i : i+1]))
		default:
			written.WriteByte(c)
		}
	}
	return written.String()
}

var withoutRawMarks = strings.NewReplacer(`\`, "", `"`, "", "\n", "", "\t", "")

// NeedsNoEscape reports whether escape would leave all of text as it is, but for what a raw string shows plainly.
func NeedsNoEscape(text string, escape func(text string) string) bool {
	rest := withoutRawMarks.Replace(text)
	return escape(rest) == rest
}

// ByLines passes each line of text through escape, and keeps the line feeds between them.
func ByLines(text string, escape func(line string) string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = escape(line)
	}
	return strings.Join(lines, "\n")
}

var withoutContinuations = strings.NewReplacer(`\\`, "", "\\\r\n", "", "\\\n", "")

// HasLineBreak reports whether the source of a literal has a line break that is part of its text.
func HasLineBreak(source string) bool {
	return strings.Contains(withoutContinuations.Replace(source), "\n")
}

// JoinParts writes the parts of a template with its holes between them.
func JoinParts(parts, holes []string, holeOpener string, escape func(part string) string) string {
	var written strings.Builder
	for i, part := range parts {
		written.WriteString(escape(part))
		if i < len(holes) {
			written.WriteString(holeOpener + holes[i] + "}")
		}
	}
	return written.String()
}
