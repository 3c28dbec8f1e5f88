// Package substitute says what `search --replace` puts in place of each match.
package substitute

import (
	"regexp"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// A Rule returns the replacements of the literals of a file that match. Its error is an [*encode.ReplaceError].
type Rule func([]decode.Literal, search.Matcher) ([]encode.Replacement, error)

// Number replaces all of a number.
func Number(n decode.Number) Rule {
	var value any = n // one copy for all
	return func(literals []decode.Literal, matcher search.Matcher) ([]encode.Replacement, error) {
		replacements := make([]encode.Replacement, 0, count(literals, matcher))
		for _, l := range literals {
			if _, ok := matcher(l); ok {
				replacements = append(replacements, encode.Replacement{Literal: l, Value: value})
			}
		}
		return replacements, nil
	}
}

func count(literals []decode.Literal, matcher search.Matcher) (matches int) {
	for _, l := range literals {
		if _, ok := matcher(l); ok {
			matches++
		}
	}
	return matches
}

// Text replaces each part of a text that re matches. In template, $1 or ${name} is a group, and $$ a dollar.
//
// A template that folds is one text, with the strings in its holes. If only one of those matches, as ^ lets it,
// the two cannot both be right. Both are then given a value, which [encode.Replace] refuses.
// Adjacent strings are one text too, and likewise one that matches only alone is refused.
func Text(re *regexp.Regexp, template string) Rule {
	inSymbols := nfc.Regexp(re)
	replace := func(l decode.Literal) encode.Replacement {
		if l.Kind == decode.Symbol {
			return encode.Replacement{Literal: l, Value: editsOf(l, inSymbols, template)}
		}
		return encode.Replacement{Literal: l, Value: editsOf(l, re, template)}
	}
	return func(literals []decode.Literal, matcher search.Matcher) (replacements []encode.Replacement, _ error) {
		ofPieces := editsOfJoined(literals, re, template)
		for len(literals) > 0 {
			outer, inner := literals[0], foldedInto(literals[0], literals[1:])
			literals = literals[1+len(inner):]
			edits, isPiece := ofPieces[outer.Range]
			_, isMatch := matcher(outer)
			switch {
			case edits != nil:
				replacements = append(replacements, encode.Replacement{Literal: outer, Value: edits})
				continue
			case isMatch && isPiece:
				const reason = "this string matches alone, but not as a part of the text that it is joined into"
				return nil, &encode.ReplaceError{Range: outer.Range, Reason: reason}
			case isMatch:
				replacements = append(replacements, replace(outer))
				continue
			}
			if matches := matcher.Find(&decode.File{Literals: inner}); len(matches) > 0 {
				replacements = append(replacements, replace(outer), replace(matches[0].Literal))
			}
		}
		return replacements, nil
	}
}

// foldedInto returns those of the literals after l that are part of its text.
func foldedInto(l decode.Literal, after []decode.Literal) []decode.Literal {
	_, isText := l.Text()
	end := 0
	for isText && end < len(after) && after[end].Start < l.End {
		end++
	}
	return after[:end]
}

func editsOf(l decode.Literal, re *regexp.Regexp, template string) (edits []encode.Edit) {
	text, _ := l.Text()
	for _, match := range re.FindAllStringSubmatchIndex(text, -1) {
		part := decode.Range{Start: match[0], End: match[1]}
		edits = append(edits, encode.Edit{Range: part, Text: string(re.ExpandString(nil, template, text, match))})
	}
	return edits
}
