// Package sieve lets a search by value skip a source that cannot match, without parsing it.
// It serves the languages that were registered with a literal.Sieve. A source of any other always may match.
package sieve

import (
	"bytes"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// A Sieve reports whether a source may have a match. It never rules out one that has.
type Sieve func(language decode.Language, src []byte) bool

// None rules out nothing.
func None(decode.Language, []byte) bool { return true }

// Numbers is for the numbers from low to high.
func Numbers(low, high decode.Number) Sieve {
	return func(language decode.Language, src []byte) bool {
		own := grammars.Describe(language).Sieve
		return own == nil || own.MayHaveNumber(src, exact.Number(low), exact.Number(high))
	}
}

// Texts is for the texts that match re. It looks for a word that each of them has to contain.
func Texts(re *regexp.Regexp) Sieve {
	tree, err := syntax.Parse(re.String(), syntax.Perl)
	if err != nil {
		return None
	}
	w := requiredWord(tree)
	if w.letters == "" {
		return None
	}
	return func(language decode.Language, src []byte) bool {
		own := grammars.Describe(language).Sieve
		return own == nil || w.isIn(src) || own.MayDisguise(src, w.letters)
	}
}

// A word has only ASCII letters, which no language writes in a way of its own, as it may a digit or a quote.
type word struct {
	letters     string // in lower case, if it ignores case
	ignoresCase bool
}

func (w word) isIn(src []byte) bool {
	if w.ignoresCase {
		src = bytes.ToLower(src)
	}
	return bytes.Contains(src, []byte(w.letters))
}

// requiredWord returns the longest word that is part of each match of re. It may be empty.
func requiredWord(re *syntax.Regexp) (longest word) {
	switch {
	case re.Op == syntax.OpLiteral:
		return longestWord(string(re.Rune), re.Flags&syntax.FoldCase != 0)
	case re.Op == syntax.OpConcat, re.Op == syntax.OpCapture, re.Op == syntax.OpPlus,
		re.Op == syntax.OpRepeat && re.Min > 0:
		for _, part := range re.Sub {
			if w := requiredWord(part); len(w.letters) > len(longest.letters) {
				longest = w
			}
		}
	}
	return longest
}

func longestWord(text string, ignoresCase bool) word {
	letters := "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	if ignoresCase {
		letters = "abcdefghijlmnopqrtuvwxyzABCDEFGHIJLMNOPQRTUVWXYZ" // k and s also match the Kelvin sign and a long s
	}
	longest := ""
	for _, run := range strings.FieldsFunc(text, func(c rune) bool { return !strings.ContainsRune(letters, c) }) {
		if len(run) > len(longest) {
			longest = run
		}
	}
	if ignoresCase {
		longest = strings.ToLower(longest)
	}
	return word{longest, ignoresCase}
}
