package fol

import (
	"math"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

var escapes = &walk.Escapes{
	Special: readEscape,
	Letters: `rcnlftvabe\"'`,
	Values:  "\r\r\n\n\f\t\v\a\b\x1b\\\"'",
	Hex: []walk.HexEscape{
		{Prefix: "u{", Suffix: "}", Fewest: 1, Most: math.MaxInt},
		{Prefix: "u", Fewest: 4, Most: 4},
		{Prefix: "x", Fewest: 2, Most: 2},
	},
	KeepUnknown: true,
}

func readNumber(text string, negative bool) (value.Literal, *fault.Fault) {
	digits, base := numeral.CutPrefix(text, "xXoObB")
	n := numeral.Split(digits, base, "")
	if f := n.CheckStrictly(); f != nil {
		return value.Literal{}, f
	}
	if base != 10 && n.HasPoint {
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, "only a decimal number has a point")
	}
	l := n.Literal(negative)
	if l.Kind == value.Integer {
		if _, fits := l.Number.Int64(); !fits {
			return value.Literal{}, numeral.OutOfRange(64)
		}
	}
	return l, nil
}

// readText goes by the value, not the quotes: exactly one code point is a character.
func readText(d *walk.Decoder, i int) {
	l, ok := d.StringValue(i, walk.Style{Escapes: escapes, CRLF: true})
	if _, size := utf8.DecodeRuneInString(l.Text); size > 0 && size == len(l.Text) {
		l.Kind = value.Character
	}
	if ok {
		d.Add(d.Span(i), l)
	}
}

func readEscape(t *walk.Text, r position.Range, body string) bool {
	switch {
	case body == "":
		return false
	case body == "p":
		t.Replace(r, t.Newline)
	case numeral.IsDigit(body[0]):
		t.CodePoint(r, walk.CodePointOf(body, 10), false)
	case body[0] != '\n' && body[0] != '\r': // a continuation stands for nothing
		return false
	}
	return true
}
