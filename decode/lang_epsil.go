package decode

import (
	"strings"
	"unicode"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

func epsil() *dialect {
	inMultiline := &escapes{
		special: continuation,
		letters: `0\'"tnrbfs`,
		values:  "\x00\\'\"\t\n\r\b\f ",
		hex:     []hexEscape{{prefix: "u{", suffix: "}", fewest: 1, most: 8}, {prefix: "u", fewest: 4, most: 4}},
	}
	inStrings := *inMultiline
	inStrings.special = func(t *text, r Range, body string) bool {
		continues := continuation(t, r, body)
		if continues {
			t.fail(r, errorf(CodeOtherDialect, `only Cortex continues a one-line string; use a """ string`))
		}
		return continues
	}
	inSymbols := &escapes{special: func(t *text, r Range, _ string) bool {
		t.fail(r, errorf(CodeOtherDialect, "only Cortex has escapes in a symbol; write the character itself"))
		return true
	}}
	multiline := &multilineRules{
		escapes: inMultiline,
		header: errorf(CodeOtherDialect,
			`only Cortex ignores text after the opening """; move it to the next line`),
		innerQuotes:    errorf(CodeMisplacedQuotes, `""" has to be first on its line; write \""" for three quotes`),
		keepBlankLines: true,
	}
	d := cortexDialect(Epsil, epsilYieldsToSign)
	d.extensions = []string{".epsil"}
	d.number = func(text string, negative bool) (Literal, *fault) { return cortexNumber(text, negative, true) }
	d.text = cortexText(&inStrings, multiline, inSymbols, checkEpsilSymbol)
	d.identifier = epsilName
	d.reserved = wordSet("break const continue do else for function if in match protocol while")
	return d
}

// epsilYieldsToSign adds that a superscript is a power.
func epsilYieldsToSign(token string) bool {
	return cortexYieldsToSign(token) && strings.IndexFunc(token, isSuperscript) != 0
}

// epsilName looks at a name as the grammar has it, which is Cortex's. In Epsil
// a superscript ends a token, so x² holds the symbol x and oo² a number.
func epsilName(d *decoder, i int) {
	d.checkBoundWord(i)
	d.checkCutExponent(d.source(i), d.span(i).Start)
	for rest := d.span(i); rest.Start < rest.End; {
		text := d.slice(rest)
		token := rest
		if at := strings.IndexFunc(text, isSuperscript); at >= 0 {
			token.End = rest.Start + at
		} else if rest == d.span(i) && !d.symbols {
			return
		}
		rest.Start = rest.End - len(strings.TrimLeftFunc(d.slice(Range{token.End, rest.End}), isSuperscript))
		if token.Start < token.End {
			d.readEpsilToken(i, token)
		}
	}
}

func (d *decoder) readEpsilToken(i int, r Range) {
	switch text := d.slice(r); {
	case text == "true" || text == "false":
		d.add(r, Literal{Kind: Boolean, boolean: text == "true"})
	case text == "NaN" || text == "Infinity" || text == "oo" || strings.Trim(narrow(text), "0123456789") == "":
		d.readNumberIn(i, r)
	case strings.IndexAny(narrow(text), "0123456789") == 0: // no name, as the 0x of x²0x
	case d.symbols && !d.reserved[text] && text != "return" && strings.TrimFunc(text, isSubscript) != "":
		d.add(r, d.symbol(r, Literal{text: text}))
	}
}

func isSuperscript(c rune) bool {
	const outsideTheBlock = "¹²³ʰʲʳʷʸˡˢˣᵃᵇᶜᵈᵉᶠᵍᵏᵐᵒᵖᵗᵘᵛᶻ"
	return '⁰' <= c && c <= 'ⁿ' || c >= '²' && strings.ContainsRune(outsideTheBlock, c)
}

func isSubscript(c rune) bool { return '₀' <= c && c <= 'ₜ' }

// checkEpsilSymbol allows an identifier of UAX #31 in a recommended script, or emoji alone.
func checkEpsilSymbol(name string) (int, *fault) {
	if isEmoji(name) {
		return 0, nil
	}
	for at, c := range name {
		starts := c == '_' || unicode.In(c, unicode.L, unicode.Nl, unicode.Other_ID_Start)
		continues := starts || unicode.In(c, unicode.Mn, unicode.Mc, unicode.Nd, unicode.Pc, unicode.Other_ID_Continue)
		switch {
		case !continues || unicode.Is(unicode.Pattern_Syntax, c):
			return at, errorf(CodeInvalidSymbol, "an Epsil symbol cannot hold %s", display.Rune(c))
		case at == 0 && !starts:
			return at, errorf(CodeInvalidSymbol, "an Epsil symbol cannot start with %s", display.Rune(c))
		case !unicode.In(c, recommendedScripts...):
			return at, errorf(CodeInvalidSymbol, "%s is in a script that Epsil symbols cannot use", display.Rune(c))
		}
	}
	return 0, nil
}

var recommendedScripts = []*unicode.RangeTable{
	unicode.Latin, unicode.Common, unicode.Inherited, unicode.Arabic, unicode.Armenian, unicode.Bengali,
	unicode.Bopomofo, unicode.Cyrillic, unicode.Devanagari, unicode.Ethiopic, unicode.Georgian, unicode.Greek,
	unicode.Gujarati, unicode.Gurmukhi, unicode.Han, unicode.Hangul, unicode.Hebrew, unicode.Hiragana,
	unicode.Kannada, unicode.Katakana, unicode.Khmer, unicode.Lao, unicode.Malayalam, unicode.Myanmar,
	unicode.Oriya, unicode.Sinhala, unicode.Tamil, unicode.Telugu, unicode.Thaana, unicode.Thai, unicode.Tibetan,
}

// isEmoji reports whether name is only pictographs and what joins them. Go has
// no Emoji property, so this goes by the blocks that hold them.
func isEmoji(name string) bool {
	for at, c := range name {
		pictograph := 0x1F000 <= c && c <= 0x1FAFF || 0x2600 <= c && c <= 0x27BF || 0x231A <= c && c <= 0x23FA ||
			0x2B05 <= c && c <= 0x2B55 || strings.ContainsRune("©®‼⁉™↔↕↖↗↘↙↩↪▪▫▶◀◻◼◽◾⤴⤵〰〽㊗㊙", c)
		joiner := at > 0 && (c == 0x200D || c == 0xFE0F || c == 0x20E3 || 0xE0020 <= c && c <= 0xE007F)
		keycap := strings.ContainsRune("0123456789#*", c) && strings.HasPrefix(name[at+1:], "\uFE0F\u20E3")
		if !pictograph && !joiner && !keycap {
			return false
		}
	}
	return true
}
