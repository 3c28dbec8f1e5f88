package convert

import (
	"errors"
	"regexp"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/wtf8"
)

// jsonEscape matches a surrogate pair of escapes, or else one escape.
var jsonEscape = regexp.MustCompile(`(?i)\\u(d[89ab]..)\\u(d[c-f]..)|\\u(....)|\\(.)`)

var jsonLetters = map[string]string{
	`"`: `"`, `\`: `\`, "/": "/", "b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t",
}

// unquote returns the text of a well-formed JSON string. As package decode does,
// it keeps a lone surrogate as WTF-8, where package json would put U+FFFD.
func unquote(quoted string) (string, error) {
	if !utf8.ValidString(quoted) {
		return "", errors.New("a JSON string has to be UTF-8")
	}
	return jsonEscape.ReplaceAllStringFunc(quoted[1:len(quoted)-1], func(escape string) string {
		match := jsonEscape.FindStringSubmatch(escape)
		high, low, unit, letter := match[1], match[2], match[3], match[4]
		switch {
		case letter != "":
			return jsonLetters[letter]
		case unit == "":
			return string(utf16.DecodeRune(codeUnit(high), codeUnit(low)))
		default:
			return string(wtf8.Append(nil, codeUnit(unit)))
		}
	}), nil
}

func codeUnit(hex string) rune {
	unit, _ := strconv.ParseUint(hex, 16, 16) // package json has checked the digits
	return rune(unit)
}
