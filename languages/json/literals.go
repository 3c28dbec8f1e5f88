package json

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Each literal is read from the text, as a node's range cannot be trusted: the grammar splits 017 and 1e+2.

// readWord reads the number, boolean or null that has a byte at offset, and returns where it ends.
func readWord(r *literal.Reader, offset int) (end int) {
	src := r.Source()
	at := literal.Range{Start: offset, End: offset}
	for at.Start > 0 && isWordByte(src[at.Start-1]) {
		at.Start--
	}
	for at.End < len(src) && isWordByte(src[at.End]) {
		at.End++
	}

	switch word := string(src[at.Start:at.End]); {
	case word == "true" || word == "false":
		r.Bool(at, word == "true")
	case word == "null":
		r.Null(at)
	case word == "" || strings.IndexByte("+-.0123456789", word[0]) < 0:
		r.Errorf(at, literal.CodeStrayCharacter, "%.40s is no value of JSON; put a text in double quotes", word)
	default:
		readNumber(r, at, word)
	}
	return at.End
}

func isWordByte(c byte) bool {
	return isDigit(c) || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || strings.IndexByte("+-._", c) >= 0
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func readNumber(r *literal.Reader, at literal.Range, word string) {
	digits, negative := strings.CutPrefix(word, "-")
	if cause := whyNotJSON(digits); cause != "" {
		r.Errorf(at, literal.CodeMalformedNumber, "in JSON, %s", cause)
		return
	}
	r.Number(at, literal.Numeral{Digits: digits, Negative: negative})
}

// whyNotJSON names the rule that a number breaks, among those that the reader does not know.
func whyNotJSON(digits string) string {
	whole, fraction, hasPoint := strings.Cut(digits, ".")
	switch {
	case strings.HasPrefix(digits, "+"):
		return "a number has no + before it"
	case strings.Contains(digits, "_"):
		return "a number has no underscores"
	case len(whole) > 1 && whole[0] == '0' && isDigit(whole[1]):
		return "a number has no leading zero"
	case hasPoint && (whole == "" || fraction == "" || !isDigit(fraction[0])):
		return "a point needs a digit on each side"
	}
	return ""
}

var escapes = &literal.Escapes{
	Letters: map[rune]string{
		'"': `"`, '\\': `\`, '/': "/", 'b': "\b", 'f': "\f", 'n': "\n", 'r': "\r", 't': "\t",
	},
	Hex:        []literal.HexEscape{{Prefix: "u", Fewest: 4, Most: 4}},
	Surrogates: true,
}

// readString reads the string whose quote is at start, and returns where it ends. An open one ends with its line.
func readString(r *literal.Reader, start int) (end int, isClosed bool) {
	src, control := r.Source(), -1
	isEscaped := false
	for end = start + 1; end < len(src) && !endsLine(src[end]); end++ {
		c := src[end]
		if c == '"' && !isEscaped {
			finishString(r, literal.Range{Start: start, End: end + 1}, control)
			return end + 1, true
		}
		if c < ' ' && control < 0 {
			control = end
		}
		isEscaped = c == '\\' && !isEscaped
	}
	r.Errorf(oneByte(start), literal.CodeUnclosedString, `unterminated string; end it with " on its line`)
	r.Skip(literal.Range{Start: start, End: end})
	return end, false
}

// finishString records a closed string. control is the offset of its first control character, or -1.
func finishString(r *literal.Reader, at literal.Range, control int) {
	if control < 0 {
		r.String(at, literal.Range{Start: at.Start + 1, End: at.End - 1}, escapes)
		return
	}
	const message = `a string cannot hold the control character %U as it is; write \u%04[1]X`
	r.Errorf(oneByte(control), literal.CodeStrayCharacter, message, r.Source()[control])
	r.Skip(at)
}

func endsLine(c byte) bool { return c == '\n' || c == '\r' }

func oneByte(offset int) literal.Range { return literal.Range{Start: offset, End: offset + 1} }
