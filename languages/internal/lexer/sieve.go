package lexer

import (
	"bytes"
	"iter"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// This file has the parts of a literal.Sieve. It knows nothing of what is code, a string or a comment.

// Numerals yields each run of src that could be a number, in each way that one of the languages might read it.
func Numerals(src []byte) iter.Seq[literal.Numeral] {
	return func(yield func(literal.Numeral) bool) {
		offer := func(n Numeral) bool { return yield(literal.Numeral{Digits: n.Digits, Base: n.Base}) }
		for at, c := range src {
			if c != '.' && !IsDigit(c) || !StartsNumber(src, at) || c != '.' && IsWordByte(byteAt(src, at-1)) {
				continue
			}
			n := NumeralAt(src, at, true)
			octal, isOctal := n.AsOctal()
			if !offer(n) || isOctal && !offer(octal) || n.IsFloat && !offer(NumeralAt(src, at, false)) {
				return
			}
		}
	}
}

// A Word is the set of the letters of a word, in both cases.
type Word [256]bool

// WordOf returns the set for a word of ASCII letters.
func WordOf(word string) *Word {
	var letters Word
	for _, c := range []byte(strings.ToLower(word) + strings.ToUpper(word)) {
		letters[c] = true
	}
	return &letters
}

// AnyOccurrence reports whether test holds at any offset of src that has mark.
func AnyOccurrence(src []byte, mark string, test func(at int) bool) bool {
	for at := 0; ; at++ {
		length := bytes.Index(src[at:], []byte(mark))
		if length < 0 {
			return false
		}
		if at += length; test(at) {
			return true
		}
	}
}

// EndsBefore reports whether the byte before an offset is a letter of the word.
func (w *Word) EndsBefore(src []byte, at int) bool { return w[byteAt(src, at-1)] }

// MayBeEscaped reports whether src has an escape that gives the code or the name of one of the word's letters,
// or a backslash that continues a line right after one of them.
func (w *Word) MayBeEscaped(src []byte) bool {
	has := func(c rune, _ int) bool { return c < rune(len(w)) && w[c] }
	return AnyOccurrence(src, `\`, func(at int) bool {
		const lineSeparatorLead = 0xE2
		switch c, rest := byteAt(src, at+1), src[min(at+2, len(src)):]; {
		case IsLineEnd(c) || c == lineSeparatorLead:
			return w.EndsBefore(src, at)
		case c == 'N', c == 'u' && byteAt(rest, 0) == '{' && w.mayBeInBraces(rest):
			return true
		case c == 'x':
			return has(Digits(rest, 16, 2))
		case c == 'u':
			return has(Digits(rest, 16, 4))
		case c == 'U':
			return has(Digits(rest, 16, 8))
		default:
			code, _ := Digits(src[at+1:], 8, 3)
			return w[byte(code)] || w[byte(code>>3)] // Python wraps a code past \377, and JavaScript reads less of it
		}
	})
}

// mayBeInBraces is for the {6c} of an escape, which may have zeros before its code, and underscores.
func (w *Word) mayBeInBraces(text []byte) bool {
	digits := text[1:digitsEnd(text, 1, 16)]
	code, _ := Digits(bytes.ReplaceAll(digits, []byte("_"), nil), 16, len(digits))
	return code < rune(len(w)) && w[code]
}
