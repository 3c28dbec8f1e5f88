package lsp

import (
	"regexp"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

type spelling struct {
	title string
	encode.Options
}

var (
	decimal     = spelling{"Write in decimal", encode.Options{}}
	hexadecimal = spelling{"Write in hexadecimal", encode.Options{Base: 16}}
	octal       = spelling{"Write in octal", encode.Options{Base: 8}}
	binary      = spelling{"Write in binary", encode.Options{Base: 2}}

	forms = []spelling{
		{"Write as a quoted string", encode.Options{Form: encode.Quoted}},
		{"Write as a raw string", encode.Options{Form: encode.Raw}},
		{"Write as a multiline string", encode.Options{Form: encode.Multiline}},
	}
	spellingsOf = map[decode.Kind][]spelling{
		decode.Integer:   {decimal, hexadecimal, octal, binary},
		decode.Float:     {decimal, hexadecimal},
		decode.String:    forms,
		decode.Template:  forms,
		decode.Character: {{title: "Normalise the character"}},
		decode.Symbol:    {{title: "Normalise the symbol"}},
	}
)

// respellings returns the other ways to write l that are safe in its place.
func (doc *document) respellings(l decode.Literal) (changes []change) {
	seen := map[string]bool{l.Source: true}
	add := func(title, text string) {
		if !seen[text] {
			changes = append(changes, change{title, l.Range, text})
		}
		seen[text] = true
	}
	for _, s := range spellingsOf[l.Kind] {
		s.KeepCode = true
		replacement := encode.Replacement{Literal: l, Value: l, Options: s.Options}
		edits, err := encode.Replace(doc.language, doc.Source(),
			[]encode.Replacement{replacement}, decode.WithSymbols())
		if err != nil || len(edits) == 0 {
			continue
		}
		stayedDecimal := s.Base == 16 && !strings.ContainsAny(edits[0].Text, "x_")
		if !stayedDecimal {
			add(s.title, edits[0].Text)
		}
	}
	grouped := change{"Group the digits", l.Range, groupDigits(l.Source)}
	if (l.Kind == decode.Integer || l.Kind == decode.Float) && doc.isSafe(grouped, nil) {
		add(grouped.title, grouped.text)
	}
	return changes
}

// wholeDigits has a pattern for each way to write the digits before a point, with the size of a group there.
var wholeDigits = []struct {
	*regexp.Regexp
	group int
}{
	{regexp.MustCompile(`^\P{Nd}*0[xX]([\da-fA-F_]+)`), 4},
	{regexp.MustCompile(`^\P{Nd}*0[bB]([01_]+)`), 4},
	{regexp.MustCompile(`^\P{Nd}*([01_]+)[bB]$`), 4},
	{regexp.MustCompile(`^[-+¯]?(?:0[oO])?([\d_]+)`), 3},
}

// groupDigits puts underscores between the digits before the point, and changes nothing else.
// Whether the language reads that as the same number is for isSafe to find.
func groupDigits(number string) string {
	for _, form := range wholeDigits {
		if match := form.FindStringSubmatch(number); match != nil {
			digits := match[1]
			prefix := match[0][:strings.LastIndex(match[0], digits)]
			rest := number[len(prefix)+len(digits):]
			return prefix + exact.Group(strings.ReplaceAll(digits, "_", ""), form.group) + rest
		}
	}
	return number
}
