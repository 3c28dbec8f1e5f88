package golang

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

var (
	hexEscapes    = []walk.HexEscape{{Prefix: "u", Fewest: 4, Most: 4}, {Prefix: "U", Fewest: 8, Most: 8}}
	stringEscapes = &walk.Escapes{
		Special: readByteEscape,
		Letters: `abfnrtv\"`,
		Values:  "\a\b\f\n\r\t\v\\\"",
		Hex:     hexEscapes,
	}
	runeEscapes = &walk.Escapes{
		Special: readByteEscape,
		Letters: `abfnrtv\'`,
		Values:  "\a\b\f\n\r\t\v\\'",
		Hex:     hexEscapes,
	}
)

// readText reads a string or a rune from its text. The grammar's children will not
// do: a rune has none, and an escape such as \x41 runs on over the digits after it.
func readText(d *walk.Decoder, i int) {
	r, source := d.Span(i), d.Source(i)
	quote, special, table := source[0], byte('\\'), stringEscapes
	switch quote {
	case '`':
		special = '\r'
	case '\'':
		table = runeEscapes
	}
	inner, closed := strings.CutSuffix(source[1:], source[:1])
	backslashes := len(inner) - len(strings.TrimRight(inner, `\`))
	closerIsEscaped := quote != '`' && backslashes%2 == 1
	if !closed || closerIsEscaped || quote == '\'' && inner == "\n" {
		unclosed := fault.Errorf(fault.UnclosedString, "unterminated %s; end it with %c", textName(quote), quote)
		d.ReportOpen(position.Range{Start: r.Start, End: r.Start + 1}, r.End, unclosed)
		return
	}

	l, ok := value.Literal{Kind: value.String, Text: inner, Lead: 1}, true
	if strings.IndexByte(inner, special) >= 0 {
		l, ok = textValue(d, r, special, table)
	}
	if ok && quote == '\'' {
		l.Kind = value.Character
		if count := utf8.RuneCountInString(l.Text); count != 1 {
			ok = !d.Report(r, walk.NotOneCharacter(count))
		}
	}
	if ok {
		d.Add(r, l)
	}
}

func textName(quote byte) string {
	if quote == '\'' {
		return "rune"
	}
	return "string"
}

// textValue reads the text of r, where special is the backslash, or the CR that a raw string drops.
func textValue(d *walk.Decoder, r position.Range, special byte, table *walk.Escapes) (value.Literal, bool) {
	t := d.StartText(r, 1)
	for rest := (position.Range{Start: r.Start + 1, End: r.End - 1}); rest.Start < rest.End; {
		at := strings.IndexByte(d.Slice(rest), special)
		if at < 0 {
			t.Copy(rest)
			break
		}
		t.Copy(position.Range{Start: rest.Start, End: rest.Start + at})
		escape := position.Range{Start: at, End: at + 1}.Shifted(rest.Start)
		if special == '\\' {
			escape.End += escapeLength(d.Slice(position.Range{Start: escape.End, End: rest.End}))
			table.Read(t, escape)
		}
		rest.Start = escape.End
	}
	return t.Literal()
}

// escapeLength returns how much of s belongs to the backslash before it.
func escapeLength(s string) int {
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

// readByteEscape reads \xHH and \OOO: a byte in a string, and a code point in a rune.
func readByteEscape(t *walk.Text, r position.Range, body string) bool {
	var code rune
	var f *fault.Fault
	switch {
	case body[0] == 'x':
		code, f = walk.HexEscape{Prefix: "x", Fewest: 2, Most: 2}.Value(body[1:])
	case body[0] < '0' || body[0] > '7':
		return false
	case len(body) < 3:
		f = fault.Errorf(fault.InvalidEscape, "an octal escape takes exactly 3 digits, not %d", len(body))
	default:
		code = walk.CodePointOf(body, 8)
		if code > 0xFF {
			f = fault.Errorf(fault.InvalidEscape, `an octal escape is a byte, so it ends at \377`)
		}
	}
	switch {
	case f != nil:
		t.Fail(r, f)
	case t.Src[t.Whole.Start] == '\'':
		t.ReplaceRune(r, code)
	default:
		t.Replace(r, string([]byte{byte(code)}))
	}
	return true
}
