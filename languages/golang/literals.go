package golang

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// awaitsOperand reports whether text ends in an operator, an opener or a line break.
// After a line break a sign is unary too, since Go would have ended the statement there.
func awaitsOperand(text []byte) bool {
	code := bytes.TrimRight(text, " \t")
	if len(code) == 0 {
		return true
	}
	endsInComment := bytes.HasSuffix(code, []byte("*/"))
	return !endsInComment && strings.IndexByte("\n+-*/%&|^<>=!([{,;:", code[len(code)-1]) >= 0
}

func isConstant(word string) bool { return word == "nil" || word == "true" || word == "false" }

// readWord decodes true, false and nil. They are plain names in Go, so the text on their
// line has to show where one is selected or declared instead, as in `x.nil` or `var nil T`.
func readWord(d *walk.Decoder, i int) {
	r, word := d.Span(i), d.Source(i)
	if !isConstant(word) {
		return
	}
	before := bytes.TrimRight(d.Src[:r.Start], " \t")
	if bytes.HasSuffix(before, []byte(".")) || cannotFollowConstant(bytes.TrimLeft(d.Src[r.End:], " \t")) {
		return
	}
	if word == "nil" {
		d.Add(r, value.Literal{Kind: value.Null})
	} else {
		d.Add(r, value.Literal{Kind: value.Boolean, Boolean: word == "true"})
	}
}

// cannotFollowConstant reports whether text starts with a type, an assignment, a call or the like.
func cannotFollowConstant(text []byte) bool {
	if len(text) == 0 || bytes.HasPrefix(text, []byte("==")) || bytes.HasPrefix(text, []byte("...")) {
		return false
	}
	first := text[0]
	startsName := walk.IsWordByte(first) || first >= utf8.RuneSelf
	return startsName || strings.IndexByte(`=([*."`, first) >= 0 || bytes.HasPrefix(text, []byte(":="))
}

func readNumber(text string, negative bool) (value.Literal, *fault.Fault) {
	text, imaginary := strings.CutSuffix(text, "i")
	digits, base := numeral.CutPrefix(text, "xXoObB")
	letters := "eE"
	if base == 16 {
		letters = "pP"
	}
	if base != 10 && len(digits) > 1 && digits[0] == '_' && digits[1] != '.' {
		digits = digits[1:]
	}
	n := numeral.Split(digits, base, letters)
	if base == 10 && !n.IsFloat() && !imaginary && text[0] == '0' {
		n.Base = 8
	}

	switch f := n.CheckStrictly(); {
	case f != nil:
		return value.Literal{}, f
	case base == 16 && n.HasPoint && n.Letter == 0:
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, "a hexadecimal fraction needs a p exponent")
	case base < 10 && n.IsFloat():
		const message = "%s number has no point and no exponent"
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, message, numeral.BaseName(base))
	}
	l := n.Literal(negative)
	if l.Number.IsZero() {
		l.Number = exact.Number{} // a Go constant is never negative zero
	}
	if imaginary {
		return value.Literal{Kind: value.Complex, Detail: &value.Detail{Imaginary: l.Number}}, nil
	}
	return l, nil
}
