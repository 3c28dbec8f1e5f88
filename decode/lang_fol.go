package decode

import (
	"math"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/fol"
)

var folEscapes = &escapes{
	special: folEscape,
	letters: `rcnlftvabe\"'`,
	values:  "\r\r\n\n\f\t\v\a\b\x1b\\\"'",
	hex: []hexEscape{
		{prefix: "u{", suffix: "}", fewest: 1, most: math.MaxInt},
		{prefix: "u", fewest: 4, most: 4},
		{prefix: "x", fewest: 2, most: 2},
	},
	keepUnknown: true,
}

func fol() *dialect {
	return &dialect{
		name:           FOL,
		extensions:     []string{".fol"},
		grammar:        sitter.NewLanguage(grammar.Language()),
		number:         folNumber,
		text:           folText,
		reader:         treeReader{},
		vocabulary:     sharedVocabulary,
		brackets:       usualBrackets,
		commentOpeners: append([]string{"`"}, slashComments...),
		signRules:      signRules{lexesSigns: true},
	}
}

func folNumber(text string, negative bool) (Literal, *fault) {
	digits, base := cutPrefix(text, "xXoObB")
	n := splitNumeral(digits, base, "")
	if f := n.checkStrictly(); f != nil {
		return Literal{}, f
	}
	if base != 10 && n.hasPoint {
		return Literal{}, errorf(CodeMalformedNumber, "only a decimal number has a point")
	}
	l := n.literal(negative)
	if l.Kind == Integer {
		if _, fits := l.number.Int64(); !fits {
			return Literal{}, outOfRange(64)
		}
	}
	return l, nil
}

// folText goes by the value, not the quotes: exactly one code point is a character.
func folText(d *decoder, i int) {
	l, ok := d.stringValue(i, style{escapes: folEscapes, crlf: true})
	if _, size := utf8.DecodeRuneInString(l.text); size > 0 && size == len(l.text) {
		l.Kind = Character
	}
	if ok {
		d.add(d.span(i), l)
	}
}

func folEscape(t *text, r Range, body string) bool {
	switch {
	case body == "":
		return false
	case body == "p":
		t.replace(r, t.newline)
	case isDigit(body[0]):
		t.codePoint(r, codePointOf(body, 10), false)
	case body[0] != '\n' && body[0] != '\r': // a continuation stands for nothing
		return false
	}
	return true
}
