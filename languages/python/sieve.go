package python

import (
	"bytes"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
)

// mayDisguise also allows for a word that goes on in an adjacent string, or into or out of a hole that folds.
func mayDisguise(src []byte, word string) bool {
	letters := lexer.WordOf(word)
	goesOnAfterQuote := func(at int) bool {
		if !letters.EndsBefore(src, at) {
			return false
		}
		after := bytes.TrimLeft(src[at:], string(src[at]))
		quotes := len(src) - at - len(after)
		return quotes != 1 && quotes != 3 || mayStartText(after)
	}
	goesOnInHole := func(at int) bool { return letters.EndsBefore(src, at) && mayStartText(src[at+1:]) }
	return letters.MayBeEscaped(src) ||
		lexer.AnyOccurrence(src, `"`, goesOnAfterQuote) ||
		lexer.AnyOccurrence(src, "'", goesOnAfterQuote) ||
		lexer.AnyOccurrence(src, "{", goesOnInHole)
}

// mayStartText reports whether a string, or the rest of one after a hole, may be the next thing in code.
func mayStartText(code []byte) bool {
	code = bytes.TrimLeft(code, " \t\n\v\f\r")
	code = bytes.TrimLeft(code, "bfrtuBFRTU")
	return len(code) > 0 && (code[0] > '~' || bytes.ContainsAny(code[:1], `"'#\}`))
}
