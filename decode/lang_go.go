package decode

import (
	"bytes"
	"strings"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"
	grammar "github.com/tree-sitter/tree-sitter-go/bindings/go"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

func golang() *dialect {
	return &dialect{
		name:           Go,
		extensions:     []string{".go"},
		grammar:        sitter.NewLanguage(grammar.Language()),
		reader:         goReader{},
		vocabulary:     goVocabulary,
		number:         goNumber,
		text:           goText,
		identifier:     goWord,
		brackets:       usualBrackets,
		commentOpeners: slashComments,
		signRules: signRules{
			keywords:             wordSet("case chan defer for go if range return switch"),
			yieldsToSign:         func(string) bool { return true },
			operandEnds:          ")]}\"'`.",
			plainlyAwaitsOperand: goAwaitsOperand,
		},
	}
}

var goVocabulary = map[string]role{
	"int_literal":       roleNumber,
	"float_literal":     roleNumber,
	"imaginary_literal": roleNumber,

	"interpreted_string_literal": roleString,
	"raw_string_literal":         roleString,
	"rune_literal":               roleString,
	`"`:                          roleQuote,
	"`":                          roleQuote,

	// Which of these nodes has true, false or nil depends on how tree-sitter-go reads the code around it.
	"true":               roleIdentifier,
	"false":              roleIdentifier,
	"nil":                roleIdentifier,
	"identifier":         roleIdentifier,
	"field_identifier":   roleIdentifier,
	"label_name":         roleIdentifier,
	"package_identifier": roleIdentifier,
	"type_identifier":    roleIdentifier,

	"+":       roleOperator,
	"-":       roleOperator,
	"comment": roleComment,
}

// goAwaitsOperand reports whether text ends in an operator, an opener or a line break.
// After a line break a sign is unary too, since Go would have ended the statement there.
func goAwaitsOperand(text []byte) bool {
	code := bytes.TrimRight(text, " \t")
	if len(code) == 0 {
		return true
	}
	endsInComment := bytes.HasSuffix(code, []byte("*/"))
	return !endsInComment && strings.IndexByte("\n+-*/%&|^<>=!([{,;:", code[len(code)-1]) >= 0
}

func isGoConstant(word string) bool { return word == "nil" || word == "true" || word == "false" }

// goWord decodes true, false and nil. They are plain names in Go, so the text on their
// line has to show where one is selected or declared instead, as in `x.nil` or `var nil T`.
func goWord(d *decoder, i int) {
	r, word := d.span(i), d.source(i)
	if !isGoConstant(word) {
		return
	}
	before := bytes.TrimRight(d.src[:r.Start], " \t")
	if bytes.HasSuffix(before, []byte(".")) || cannotFollowGoConstant(bytes.TrimLeft(d.src[r.End:], " \t")) {
		return
	}
	if word == "nil" {
		d.add(r, Literal{Kind: Null})
	} else {
		d.add(r, Literal{Kind: Boolean, boolean: word == "true"})
	}
}

// cannotFollowGoConstant reports whether text starts with a type, an assignment, a call or the like.
func cannotFollowGoConstant(text []byte) bool {
	if len(text) == 0 || bytes.HasPrefix(text, []byte("==")) || bytes.HasPrefix(text, []byte("...")) {
		return false
	}
	first := text[0]
	startsName := isWordByte(first) || first >= utf8.RuneSelf
	return startsName || strings.IndexByte(`=([*."`, first) >= 0 || bytes.HasPrefix(text, []byte(":="))
}

func goNumber(text string, negative bool) (Literal, *fault) {
	text, imaginary := strings.CutSuffix(text, "i")
	digits, base := cutPrefix(text, "xXoObB")
	letters := "eE"
	if base == 16 {
		letters = "pP"
	}
	if base != 10 && len(digits) > 1 && digits[0] == '_' && digits[1] != '.' {
		digits = digits[1:]
	}
	n := splitNumeral(digits, base, letters)
	if base == 10 && !n.isFloat() && !imaginary && text[0] == '0' {
		n.Base = 8
	}

	switch f := n.checkStrictly(); {
	case f != nil:
		return Literal{}, f
	case base == 16 && n.hasPoint && n.letter == 0:
		return Literal{}, errorf(CodeMalformedNumber, "a hexadecimal fraction needs a p exponent")
	case base < 10 && n.isFloat():
		return Literal{}, errorf(CodeMalformedNumber, "%s number has no point and no exponent", baseName(base))
	}
	l := n.literal(negative)
	if l.number.IsZero() {
		l.number = exact.Number{} // a Go constant is never negative zero
	}
	if imaginary {
		return Literal{Kind: Complex, detail: &detail{imaginary: l.number}}, nil
	}
	return l, nil
}

var (
	goHex           = []hexEscape{{prefix: "u", fewest: 4, most: 4}, {prefix: "U", fewest: 8, most: 8}}
	goStringEscapes = &escapes{special: goByteEscape, letters: `abfnrtv\"`, values: "\a\b\f\n\r\t\v\\\"", hex: goHex}
	goRuneEscapes   = &escapes{special: goByteEscape, letters: `abfnrtv\'`, values: "\a\b\f\n\r\t\v\\'", hex: goHex}
)

// goText reads a string or a rune from its text. The grammar's children will not
// do: a rune has none, and an escape such as \x41 runs on over the digits after it.
func goText(d *decoder, i int) {
	r, source := d.span(i), d.source(i)
	quote, special, table := source[0], byte('\\'), goStringEscapes
	switch quote {
	case '`':
		special = '\r'
	case '\'':
		table = goRuneEscapes
	}
	inner, closed := strings.CutSuffix(source[1:], source[:1])
	backslashes := len(inner) - len(strings.TrimRight(inner, `\`))
	closerIsEscaped := quote != '`' && backslashes%2 == 1
	if !closed || closerIsEscaped || quote == '\'' && inner == "\n" {
		unclosed := errorf(CodeUnclosedString, "unterminated %s; end it with %c", goTextName(quote), quote)
		d.reportOpen(Range{r.Start, r.Start + 1}, r.End, unclosed)
		return
	}

	l, ok := Literal{Kind: String, text: inner, lead: 1}, true
	if strings.IndexByte(inner, special) >= 0 {
		l, ok = d.goValue(r, special, table)
	}
	if ok && quote == '\'' {
		l.Kind = Character
		if count := utf8.RuneCountInString(l.text); count != 1 {
			ok = !d.report(r, notOneCharacter(count))
		}
	}
	if ok {
		d.add(r, l)
	}
}

func goTextName(quote byte) string {
	if quote == '\'' {
		return "rune"
	}
	return "string"
}

// goValue reads the text of r, where special is the backslash, or the CR that a raw string drops.
func (d *decoder) goValue(r Range, special byte, table *escapes) (Literal, bool) {
	t := d.startText(r, 1)
	for rest := (Range{r.Start + 1, r.End - 1}); rest.Start < rest.End; {
		at := strings.IndexByte(d.slice(rest), special)
		if at < 0 {
			t.copy(rest)
			break
		}
		t.copy(Range{rest.Start, rest.Start + at})
		escape := Range{at, at + 1}.shifted(rest.Start)
		if special == '\\' {
			escape.End += goEscapeLength(d.slice(Range{escape.End, rest.End}))
			table.read(t, escape)
		}
		rest.Start = escape.End
	}
	return t.literal()
}

// goEscapeLength returns how much of s belongs to the backslash before it.
func goEscapeLength(s string) int {
	first, length := utf8.DecodeRuneInString(s)
	most, base := 0, 16
	switch first {
	case 'x':
		most = 3
	case 'u':
		most = 5
	case 'U':
		most = 9
	case '0', '1', '2', '3', '4', '5', '6', '7':
		most, base = 3, 8
	}
	for length < min(most, len(s)) && exact.DigitValue(rune(s[length])) < base {
		length++
	}
	return length
}

// goByteEscape reads \xHH and \OOO: a byte in a string, and a code point in a rune.
func goByteEscape(t *text, r Range, body string) bool {
	var value rune
	var f *fault
	switch {
	case body[0] == 'x':
		value, f = hexEscape{prefix: "x", fewest: 2, most: 2}.value(body[1:])
	case body[0] < '0' || body[0] > '7':
		return false
	case len(body) < 3:
		f = errorf(CodeInvalidEscape, "an octal escape takes exactly 3 digits, not %d", len(body))
	default:
		value = codePointOf(body, 8)
		if value > 0xFF {
			f = errorf(CodeInvalidEscape, `an octal escape is a byte, so it ends at \377`)
		}
	}
	switch {
	case f != nil:
		t.fail(r, f)
	case t.src[t.whole.Start] == '\'':
		t.replaceRune(r, value)
	default:
		t.replace(r, string([]byte{byte(value)}))
	}
	return true
}
