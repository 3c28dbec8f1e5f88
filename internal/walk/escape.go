package walk

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/wtf8"
)

// Escapes is a language's table of what may follow a backslash.
type Escapes struct {
	// Special, if set, sees each escape first, less its backslash, and tells whether it dealt with it.
	Special func(t *Text, r position.Range, body string) bool
	// Letters[i] stands for Values[i].
	Letters, Values string
	// Hex lists the escapes that give a code point. The first whose prefix fits is used.
	Hex []HexEscape
	// UTF16 says that surrogates are code units, which pair up, and not errors.
	UTF16 bool
	// KeepUnknown says that an unknown escape stays as written, with a warning.
	KeepUnknown bool
}

// A HexEscape is a backslash, Prefix, from Fewest to Most hexadecimal digits, and Suffix.
type HexEscape struct {
	Prefix, Suffix string
	Fewest, Most   int
	OptionalSuffix bool
}

// Read appends the value of the escape at r.
func (e *Escapes) Read(t *Text, r position.Range) {
	body := t.Slice(r)[1:]
	if e.Special != nil && e.Special(t, r, body) {
		return
	}
	if len(body) == 1 {
		if at := strings.IndexByte(e.Letters, body[0]); at >= 0 {
			t.Replace(r, e.Values[at:at+1])
			return
		}
	}
	for _, h := range e.Hex {
		if strings.HasPrefix(body, h.Prefix) {
			h.Read(t, r, e.UTF16)
			return
		}
	}
	f := UnknownEscape(body)
	if e.KeepUnknown {
		f.Severity = fault.Warning
		t.Copy(r)
	}
	t.Fail(r, f)
}

// UnknownEscape returns the fault of a backslash before body.
func UnknownEscape(body string) *fault.Fault {
	c, _ := utf8.DecodeRuneInString(body)
	switch {
	case body == "" || c == '\n' || c == '\r':
		return fault.Errorf(fault.UnknownEscape, `a backslash cannot end a line here; write \\ for a backslash`)
	case c == ' ' || !unicode.IsPrint(c):
		const message = `unknown escape: a backslash before %s; write \\ for a backslash`
		return fault.Errorf(fault.UnknownEscape, message, display.Rune(c))
	}
	return fault.Errorf(fault.UnknownEscape, `unknown escape \%c; write \\ for a backslash`, c)
}

// Read appends the value of the escape at r. With pairs, it may be a surrogate.
func (h HexEscape) Read(t *Text, r position.Range, pairs bool) {
	if c, f := h.Value(t.Slice(r)[len(`\`)+len(h.Prefix):]); f != nil {
		t.Fail(r, f)
	} else {
		t.CodePoint(r, c, pairs)
	}
}

// Length returns how much of text, which starts with the prefix, belongs to the escape.
func (h HexEscape) Length(text string) int {
	length := len(h.Prefix)
	for length < len(text) && exact.DigitValue(rune(text[length])) < 16 {
		if h.Suffix == "" && length == len(h.Prefix)+h.Most {
			break
		}
		length++
	}
	if strings.HasPrefix(text[length:], h.Suffix) {
		length += len(h.Suffix)
	}
	return length
}

// Value returns the code point that the text after the prefix names.
func (h HexEscape) Value(digits string) (rune, *fault.Fault) {
	digits, closed := strings.CutSuffix(numeral.Narrow(digits), h.Suffix)
	for _, c := range digits {
		if exact.DigitValue(c) >= 16 {
			return 0, fault.Errorf(fault.InvalidEscape, "%s is not a hexadecimal digit", display.Rune(c))
		}
	}
	if !closed && !h.OptionalSuffix {
		return 0, fault.Errorf(fault.InvalidEscape, `this \%s is never closed; end it with %s`, h.Prefix, h.Suffix)
	}
	if len(digits) < h.Fewest || len(digits) > h.Most {
		const message = `\%s%s takes %s, not %d`
		return 0, fault.Errorf(fault.InvalidEscape, message, h.Prefix, h.Suffix, h.digitCount(), len(digits))
	}
	return CodePointOf(digits, 16), nil
}

func (h HexEscape) digitCount() string {
	switch {
	case h.Fewest == h.Most:
		return fmt.Sprintf("exactly %d hexadecimal digits", h.Most)
	case h.Most > 8:
		return "one or more hexadecimal digits"
	}
	return fmt.Sprintf("%d to %d hexadecimal digits", h.Fewest, h.Most)
}

// CodePointOf reads valid digits. Any value that is too large comes out as one past unicode.MaxRune.
func CodePointOf(digits string, base rune) rune {
	var c rune
	for _, digit := range digits {
		c = min(c*base+rune(exact.DigitValue(digit)), unicode.MaxRune+1)
	}
	return c
}

// A half is a surrogate escape.
type half struct {
	position.Range
	unit rune
	next int // where its partner would start
}

// CodePoint appends the character that the escape at r names.
func (t *Text) CodePoint(r position.Range, c rune, pairs bool) {
	switch {
	case c > unicode.MaxRune:
		t.Fail(r, fault.Errorf(fault.InvalidEscape, "this escape is beyond U+10FFFF, the last code point"))
	case !utf16.IsSurrogate(c):
		t.ReplaceRune(r, c)
	case !pairs:
		t.Fail(r, fault.Errorf(fault.InvalidEscape, "%U is a surrogate, not a character", c))
	default:
		t.surrogate(half{r, c, r.End})
	}
}

// surrogate joins h to the half before it, or else appends it as WTF-8.
func (t *Text) surrogate(h half) {
	if last := len(t.halves) - 1; last >= 0 && t.halves[last].next == h.Start && !t.Unpaired {
		if c := utf16.DecodeRune(t.halves[last].unit, h.unit); c != utf8.RuneError {
			h.Start = t.halves[last].Start
			t.halves = t.halves[:last]
			t.pieces = t.pieces[:len(t.pieces)-1]
			t.value = t.value[:len(t.value)-wtf8.Size]
			t.ReplaceRune(h.Range, c)
			return
		}
	}
	t.halves = append(t.halves, h)
	t.Replace(h.Range, string(wtf8.Append(nil, h.unit)))
}

// Omit passes over r, which stands for nothing. The halves of a pair still meet across it.
func (t *Text) Omit(r position.Range) {
	if last := len(t.halves) - 1; last >= 0 && t.halves[last].next == r.Start {
		t.halves[last].next = r.End
	}
}

func (t *Text) reportHalves() {
	for _, h := range t.halves {
		const message = "%U is half of a surrogate pair, so the text is not valid Unicode"
		t.Report(h.Range, fault.Warningf(fault.LoneSurrogate, message, h.unit))
	}
}
