package lsp

import (
	"bytes"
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

// respellings returns the other ways to write l.
func (doc *document) respellings(l decode.Literal) (changes []change) {
	seen := map[string]bool{l.Source: true}
	add := func(title, text string) {
		if !seen[text] {
			changes = append(changes, change{title, l.Range, text})
		}
		seen[text] = true
	}
	for _, s := range spellingsOf[l.Kind] {
		s.Indent, s.KeepCode = doc.indentAt(l.Start), true
		text, err := encode.Literal(doc.language, l, s.Options)
		if bytes.Contains(doc.Source(), []byte("\r\n")) {
			text = strings.ReplaceAll(text, "\n", "\r\n")
		}
		stayedDecimal := s.Base == 16 && !strings.ContainsAny(text, "x_")
		if err == nil && !stayedDecimal {
			add(s.title, text)
		}
	}
	if l.Kind == decode.Integer || l.Kind == decode.Float {
		add("Group the digits", groupDigits(l.Source))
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
