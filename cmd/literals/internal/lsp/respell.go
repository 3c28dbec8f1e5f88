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
	spellings := spellingsOf[l.Kind]
	if len(spellings) == 0 {
		return nil
	}
	e := doc.excerptAround(l.Range, nil)
	seen := map[string]bool{l.Source: true}
	add := func(title, text string) {
		if c := (change{title, l.Range, text}); !seen[text] && e.allows(c, nil) {
			changes = append(changes, c)
		}
		seen[text] = true
	}
	for _, s := range spellings {
		text, ok := e.respell(l, s.Options)
		stayedDecimal := s.Base == 16 && !strings.ContainsAny(text, "x_")
		if ok && !stayedDecimal {
			add(s.title, text)
		}
	}
	if l.Kind == decode.Integer || l.Kind == decode.Float {
		add("Group the digits", groupDigits(l.Source))
	}
	return changes
}

// respell returns the text that is to take the place of l, a literal of the document.
func (e *excerpt) respell(l decode.Literal, options encode.Options) (text string, ok bool) {
	options.KeepCode = true
	l.Range = e.fromDocument(l.Range)
	replacement := encode.Replacement{Literal: l, Value: l, Options: options}
	edits, err := encode.Replace(e.doc.language, e.src, []encode.Replacement{replacement}, decode.WithSymbols())
	if err != nil {
		return "", false
	}
	after := encode.Apply(e.src, edits)
	return string(after[l.Start : l.End+len(after)-len(e.src)]), true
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
