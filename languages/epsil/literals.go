package epsil

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
)

var reservedWords = walk.WordSet("break const continue do else for function if in match protocol while")

func dialect() *walk.Dialect {
	inMultiline := &walk.Escapes{
		Special: cortexfamily.Continuation,
		Letters: `0\'"tnrbfs`,
		Values:  "\x00\\'\"\t\n\r\b\f ",
		Hex:     []walk.HexEscape{{Prefix: "u{", Suffix: "}", Fewest: 1, Most: 8}, {Prefix: "u", Fewest: 4, Most: 4}},
	}
	inStrings := *inMultiline
	inStrings.Special = func(t *walk.Text, r position.Range, body string) bool {
		continues := cortexfamily.Continuation(t, r, body)
		if continues {
			t.Fail(r, fault.Errorf(fault.OtherDialect, `only Cortex continues a one-line string; use a """ string`))
		}
		return continues
	}
	inSymbols := &walk.Escapes{Special: func(t *walk.Text, r position.Range, _ string) bool {
		t.Fail(r, fault.Errorf(fault.OtherDialect, "only Cortex has escapes in a symbol; write the character itself"))
		return true
	}}
	const (
		header      = `only Cortex ignores text after the opening """; move it to the next line`
		innerQuotes = `""" has to be first on its line; write \""" for three quotes`
	)
	multiline := &cortexfamily.MultilineRules{
		Escapes:        inMultiline,
		Header:         fault.Errorf(fault.OtherDialect, header),
		InnerQuotes:    fault.Errorf(fault.MisplacedQuotes, innerQuotes),
		KeepBlankLines: true,
	}
	d := cortexfamily.Dialect(yieldsToSign)
	d.Number = func(text string, negative bool) (value.Literal, *fault.Fault) {
		return cortexfamily.ReadNumber(text, negative, nil)
	}
	d.Text = cortexfamily.TextReader(&inStrings, multiline, inSymbols, checkSymbol)
	d.Identifier = readName
	d.Reserved = reservedWords
	d.CheckStatements = (&cortexfamily.Syntax{IsPower: isSuperscript}).Check
	return d
}

// yieldsToSign adds that a superscript is a power.
func yieldsToSign(token string) bool {
	return cortexfamily.YieldsToSign(token) && strings.IndexFunc(token, isSuperscript) != 0
}

// readName looks at a name as the grammar has it, which is Cortex's. In Epsil
// a superscript ends a token, so x² holds the symbol x and oo² a number.
func readName(d *walk.Decoder, i int) {
	cortexfamily.CheckBoundWord(d, i)
	cortexfamily.CheckCutExponent(d, d.Source(i), d.Span(i).Start)
	for rest := d.Span(i); rest.Start < rest.End; {
		text := d.Slice(rest)
		token := rest
		if at := strings.IndexFunc(text, isSuperscript); at >= 0 {
			token.End = rest.Start + at
		} else if rest == d.Span(i) && !d.Symbols {
			return
		}
		afterToken := d.Slice(position.Range{Start: token.End, End: rest.End})
		rest.Start = rest.End - len(strings.TrimLeftFunc(afterToken, isSuperscript))
		if token.Start < token.End {
			readToken(d, i, token)
		}
	}
}

func readToken(d *walk.Decoder, i int, r position.Range) {
	switch text := d.Slice(r); {
	case text == "true" || text == "false":
		d.Add(r, value.Literal{Kind: value.Boolean, Boolean: text == "true"})
	case text == "NaN" || text == "Infinity" || text == "oo" || strings.Trim(numeral.Narrow(text), "0123456789") == "":
		d.ReadNumberIn(i, r)
	case strings.IndexAny(numeral.Narrow(text), "0123456789") == 0: // no name, as the 0x of x²0x
	case d.Symbols && !d.Reserved[text] && text != "return" && strings.TrimFunc(text, isSubscript) != "":
		d.Add(r, cortexfamily.Symbol(d, r, value.Literal{Text: text}))
	}
}

func isSuperscript(c rune) bool {
	const outsideTheBlock = "¹²³ʰʲʳʷʸˡˢˣᵃᵇᶜᵈᵉᶠᵍᵏᵐᵒᵖᵗᵘᵛᶻ"
	return '⁰' <= c && c <= 'ⁿ' || c >= '²' && strings.ContainsRune(outsideTheBlock, c)
}

func isSubscript(c rune) bool { return '₀' <= c && c <= 'ₜ' }
