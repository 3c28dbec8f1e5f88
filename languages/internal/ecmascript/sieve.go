package ecmascript

import (
	"bytes"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
)

// mayDisguise also allows for a backslash before a plain letter, for an entity, and for a hole that folds.
func mayDisguise(src []byte, word string) bool {
	wanted := lexer.WordOf(word)
	isNeedlessEscape := func(at int) bool {
		return at+1 < len(src) && wanted[src[at+1]] && letters[rune(src[at+1])] == "" && wanted.EndsBefore(src, at)
	}
	startsWithText := func(at int) bool {
		code := bytes.TrimLeft(src[at+len("${"):], " \t\r\n")
		return len(code) > 0 && bytes.ContainsAny(code[:1], "\"'`")
	}
	return wanted.MayBeEscaped(src) ||
		bytes.Contains(src, []byte("&#")) ||
		lexer.AnyOccurrence(src, `\`, isNeedlessEscape) ||
		lexer.AnyOccurrence(src, "${", startsWithText)
}
