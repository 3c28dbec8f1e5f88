package bqn

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

const highMinus = "¯"

// escapes has no backslash: a doubled quote is read as a quote that escapes another.
var escapes = &walk.Escapes{Letters: `"`, Values: `"`}

func readNumber(text string, _ bool) (value.Literal, *fault.Fault) {
	if strings.Contains(text, "_") {
		if strings.Contains(text, "._") {
			const message = "a digit has to follow the point, not an underscore"
			return value.Literal{}, fault.Errorf(fault.MalformedNumber, message)
		}
		text = strings.ReplaceAll(text, "_", "")
	}
	split := strings.IndexAny(text, "iI")
	if split < 0 {
		n, f := readReal(text)
		return value.Literal{Kind: value.Float, Number: n}, f
	}
	re, f := readReal(text[:split])
	if f != nil {
		return value.Literal{}, f
	}
	im, f := readReal(text[split+1:])
	return value.Literal{Kind: value.Complex, Number: re, Detail: &value.Detail{Imaginary: im}}, f
}

func readReal(text string) (number exact.Number, f *fault.Fault) {
	text, negative := strings.CutPrefix(text, highMinus)
	n := numeral.Split(text, 10, "eE")
	if digits, ok := strings.CutPrefix(n.Exponent, highMinus); ok {
		n.Exponent = "-" + digits
	}
	constant := ""
	if !n.HasPoint && (n.Whole == "∞" || n.Whole == "π") {
		constant, n.Whole = n.Whole, "1"
	}
	if f := n.Check(); f != nil {
		return number, f
	}

	switch {
	case n.HasPoint && (n.Whole == "" || n.Fraction == ""):
		return number, fault.Errorf(fault.MalformedNumber, "a point needs a digit on each side")
	case constant == "∞":
		number = exact.Inf()
	case constant == "π":
		number = exact.Pi(n.Exponent)
	default:
		number = exact.New(n.Digits)
	}
	if negative {
		number = number.Neg()
	}
	return number, nil
}

func readText(d *walk.Decoder, i int) {
	if d.IsLeaf(i) {
		readCharacter(d, i)
	} else {
		d.ReadString(i, walk.Style{Escapes: escapes, CRLF: true})
	}
}

func readCharacter(d *walk.Decoder, i int) {
	r, source := d.Span(i), d.Source(i)
	if source == "@" {
		d.Add(r, value.Literal{Kind: value.Character, Text: "\x00"})
		return
	}
	inner, closed := strings.CutSuffix(source[1:], "'")
	switch count := utf8.RuneCountInString(inner); {
	case !closed:
		unclosed := fault.Errorf(fault.UnclosedString, "unterminated character; end it with '")
		d.ReportOpen(position.Range{Start: r.Start, End: r.Start + 1}, r.End, unclosed)
	case inner == "\r\n":
		sourceMap := &value.Detail{Pieces: []value.Piece{{Start: 1, End: 3}}}
		d.Add(r, value.Literal{Kind: value.Character, Text: "\n", Detail: sourceMap})
	case count != 1:
		d.Report(r, walk.NotOneCharacter(count))
	default:
		d.Add(r, value.Literal{Kind: value.Character, Text: inner, Lead: 1})
	}
}
