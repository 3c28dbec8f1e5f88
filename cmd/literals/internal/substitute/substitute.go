// Package substitute says what `search --replace` puts in place of each match.
package substitute

import (
	"regexp"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
)

// A Rule returns the new value of a literal that has matched, for an [encode.Replacement].
type Rule func(decode.Literal) any

// Number replaces all of a number.
func Number(n decode.Number) Rule { return func(decode.Literal) any { return n } }

// Text replaces each part of a text that re matches. In template, $1 or ${name} is a group, and $$ a dollar.
func Text(re *regexp.Regexp, template string) Rule {
	inSymbols := nfc.Regexp(re)
	return func(l decode.Literal) any {
		finder := re
		if l.Kind == decode.Symbol {
			finder = inSymbols
		}
		text, _ := l.Text()
		holes := l.Holes()
		var edits []encode.Edit
		for _, match := range finder.FindAllStringSubmatchIndex(text, -1) {
			part := decode.Range{Start: match[0], End: match[1]}
			if !isInInnerString(l, holes, part) {
				edits = append(edits,
					encode.Edit{Range: part, Text: string(finder.ExpandString(nil, template, text, match))})
			}
		}
		return edits
	}
}

// isInInnerString reports whether a part of a template's text all comes from a string in one
// of its holes. That string is a literal too, and is replaced in its own right.
func isInInnerString(l decode.Literal, holes []decode.Hole, part decode.Range) bool {
	if len(holes) == 0 || part.Start == part.End {
		return false
	}
	r := l.SourceRange(part.Start, part.Start+1) // all of an interpolation, if it comes from one
	at := sort.Search(len(holes), func(i int) bool { return holes[i].Start >= r.Start })
	isInHole := at < len(holes) && holes[at].End <= r.End && l.SourceRange(part.Start, part.End) == r
	return isInHole && strings.ContainsAny(holes[at].Source, `"'`)
}
