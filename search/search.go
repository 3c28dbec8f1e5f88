// Package search finds literals by their values, however they are spelled, and finds and rewrites code by patterns.
//
// A [Matcher] tests the literals of a decoded file. A [Query] matches the
// structure around them too, by the names of a grammar's nodes.
//
// # Patterns
//
// A [Pattern] is the code to find, with placeholders: $A is any one node, and $$$A any run of siblings.
// It compares as the language does, so max($A, 255) matches max(n + 1, 0xFF).
//
//	pattern, err := search.NewPattern("max($A, 255)")
//	matches, _, err := pattern.Find(decode.Epsil, src)
//	for _, m := range matches {
//		fmt.Println(m.Captures["A"].Source) // n + 1
//	}
//
// Each capture has its place, its source and, if it is a literal, its value.
// [Pattern.FindInTree] gives its node in the caller's tree as well.
//
// A [Rewrite] puts new code in place of each match. It adds the brackets that the new code needs, and
// returns edits only if the result parses to the intended tree.
//
//	rewrite, err := pattern.ReplaceWith("$A * 2")
//	result, err := rewrite.Apply(decode.Epsil, src)
//	src = encode.Apply(src, result.Edits) // (n + 1) * 2
package search

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
)

// A Matcher tests a literal's value. If it matches, part is the source of the
// first place in the value that does: all of a number, or some of a text.
type Matcher func(l decode.Literal) (part decode.Range, ok bool)

// A Match is a literal that was found.
type Match struct {
	decode.Literal
	Part decode.Range // the source of the part that matched
}

// Find returns the literals of file that match, in source order.
// Adjacent strings are one more match, as a whole, if the first match in their joined text lies in no one of them.
func (m Matcher) Find(file *decode.File) []Match {
	var matches []Match
	for _, l := range file.Literals {
		if part, ok := m(l); ok {
			matches = append(matches, Match{l, part})
		}
	}
	ofOne := len(matches)
	for _, joined := range file.Joined() {
		part, ok := m(joined.Literal)
		if ok && !m.findsInOne(joined.Pieces, part) {
			matches = append(matches, Match{joined.Literal, part})
		}
	}
	if len(matches) > ofOne {
		slices.SortStableFunc(matches, func(a, b Match) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	}
	return matches
}

// findsInOne reports whether a part lies in one of the pieces, and that matches alone.
func (m Matcher) findsInOne(pieces []decode.Literal, part decode.Range) bool {
	return slices.ContainsFunc(pieces, func(piece decode.Literal) bool {
		if part.Start < piece.Start || piece.End < part.End {
			return false
		}
		_, ok := m(piece)
		return ok
	})
}

// Number matches the integers and floats that are exactly n, and a complex
// number that is n with no imaginary part.
func Number(n decode.Number) Matcher { return Between(n, n) }

// Between matches the numbers from low to high, both included. Use an infinity for an open end.
func Between(low, high decode.Number) Matcher {
	return func(l decode.Literal) (decode.Range, bool) {
		n, ok := realValue(l)
		return l.Range, ok && low.Cmp(n) <= 0 && n.Cmp(high) <= 0
	}
}

func realValue(l decode.Literal) (decode.Number, bool) {
	if re, im, ok := l.Complex(); ok {
		return re, exact.Number(im).IsZero()
	}
	return l.Number()
}

// String matches the strings, characters and folded templates that contain s,
// and the symbols that contain its NFC form.
func String(s string) Matcher {
	index := func(s string) func(string) []int {
		return func(text string) []int {
			if at := strings.Index(text, s); at >= 0 {
				return []int{at, at + len(s)}
			}
			return nil
		}
	}
	return inText(index(s), index(nfc.String(s)))
}

// Regexp is [String] for a regular expression.
func Regexp(re *regexp.Regexp) Matcher {
	return inText(re.FindStringIndex, nfc.Regexp(re).FindStringIndex)
}

func inText(find, findInSymbol func(string) []int) Matcher {
	return func(l decode.Literal) (decode.Range, bool) {
		text, ok := l.Text()
		if !ok {
			return decode.Range{}, false
		}
		var at []int
		if l.Kind == decode.Symbol {
			at = findInSymbol(text)
		} else {
			at = find(text)
		}
		if at == nil {
			return decode.Range{}, false
		}
		return l.SourceRange(at[0], at[1]), true
	}
}

// numberSpellings are tried in order. Epsil is first, as it reads 017 and 1_000 the plain way.
var numberSpellings = []decode.Language{decode.Epsil, decode.Go, decode.BQN, decode.Enso, decode.Blackboard}

// ParseNumber reads a real number as any of the languages spells it: 255, 2.55e2,
// 0xFF, 0o377, 377o, ¯1, π or Infinity. Leading zeros and underscores change
// nothing, so 017 is 17, and Enso's 16_10 is 1610 though its 16_ff is 255.
func ParseNumber(text string) (decode.Number, error) {
	for _, language := range numberSpellings {
		l, err := decode.Text(language, text)
		if errors.Is(err, decode.ErrLimit) {
			return decode.Number{}, err
		}
		if n, ok := l.Number(); ok {
			return n, nil
		}
	}
	return decode.Number{}, fmt.Errorf("%.60q is not a real number", text)
}
