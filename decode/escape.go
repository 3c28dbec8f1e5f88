package decode

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/wtf8"
)

// escapes is a language's table of what may follow a backslash.
type escapes struct {
	// special, if set, sees each escape first, less its backslash, and tells whether it dealt with it.
	special func(t *text, r Range, body string) bool
	// letters[i] stands for values[i].
	letters, values string
	// hex lists the escapes that give a code point. The first whose prefix fits is used.
	hex []hexEscape
	// utf16 says that surrogates are code units, which pair up, and not errors.
	utf16 bool
	// keepUnknown says that an unknown escape stays as written, with a warning.
	keepUnknown bool
}

type hexEscape struct {
	prefix, suffix string
	fewest, most   int
	optionalSuffix bool
}

// read appends the value of the escape at r.
func (e *escapes) read(t *text, r Range) {
	body := t.slice(r)[1:]
	if e.special != nil && e.special(t, r, body) {
		return
	}
	if len(body) == 1 {
		if at := strings.IndexByte(e.letters, body[0]); at >= 0 {
			t.replace(r, e.values[at:at+1])
			return
		}
	}
	for _, h := range e.hex {
		if digits, ok := strings.CutPrefix(body, h.prefix); ok {
			if c, f := h.value(digits); f != nil {
				t.fail(r, f)
			} else {
				t.codePoint(r, c, e.utf16)
			}
			return
		}
	}
	f := unknownEscape(body)
	if e.keepUnknown {
		f.severity = Warning
		t.copy(r)
	}
	t.fail(r, f)
}

func unknownEscape(body string) *fault {
	c, _ := utf8.DecodeRuneInString(body)
	switch {
	case body == "" || c == '\n' || c == '\r':
		return errorf(CodeUnknownEscape, `a backslash cannot end a line here; write \\ for a backslash`)
	case c == ' ' || !unicode.IsPrint(c):
		const message = `unknown escape: a backslash before %s; write \\ for a backslash`
		return errorf(CodeUnknownEscape, message, display.Rune(c))
	}
	return errorf(CodeUnknownEscape, `unknown escape \%c; write \\ for a backslash`, c)
}

func (h hexEscape) value(digits string) (rune, *fault) {
	digits, closed := strings.CutSuffix(narrow(digits), h.suffix)
	for _, c := range digits {
		if exact.DigitValue(c) >= 16 {
			return 0, errorf(CodeInvalidEscape, "%s is not a hexadecimal digit", display.Rune(c))
		}
	}
	if !closed && !h.optionalSuffix {
		return 0, errorf(CodeInvalidEscape, `this \%s is never closed; end it with %s`, h.prefix, h.suffix)
	}
	if len(digits) < h.fewest || len(digits) > h.most {
		return 0, errorf(CodeInvalidEscape, `\%s%s takes %s, not %d`, h.prefix, h.suffix, h.digitCount(), len(digits))
	}
	return codePointOf(digits, 16), nil
}

func (h hexEscape) digitCount() string {
	switch {
	case h.fewest == h.most:
		return fmt.Sprintf("exactly %d hexadecimal digits", h.most)
	case h.most > 8:
		return "one or more hexadecimal digits"
	}
	return fmt.Sprintf("%d to %d hexadecimal digits", h.fewest, h.most)
}

// codePointOf reads valid digits. Any value that is too large comes out as one past unicode.MaxRune.
func codePointOf(digits string, base rune) rune {
	var c rune
	for _, digit := range digits {
		c = min(c*base+rune(exact.DigitValue(digit)), unicode.MaxRune+1)
	}
	return c
}

// narrow turns fullwidth digits and letters into ASCII ones.
func narrow(s string) string {
	if strings.IndexByte(s, "０"[0]) < 0 { // they all start with that byte
		return s
	}
	return strings.Map(func(c rune) rune {
		if '０' <= c && c <= 'ｚ' {
			return c - '０' + '0'
		}
		return c
	}, s)
}

// A half is a surrogate escape.
type half struct {
	Range
	unit rune
}

// codePoint appends the character that the escape at r names.
func (t *text) codePoint(r Range, c rune, pairs bool) {
	switch {
	case c > unicode.MaxRune:
		t.fail(r, errorf(CodeInvalidEscape, "this escape is beyond U+10FFFF, the last code point"))
	case !utf16.IsSurrogate(c):
		t.replaceRune(r, c)
	case !pairs:
		t.fail(r, errorf(CodeInvalidEscape, "%U is a surrogate, not a character", c))
	default:
		t.surrogate(half{r, c})
	}
}

// surrogate joins h to the half before it, or else appends it as WTF-8.
func (t *text) surrogate(h half) {
	if last := len(t.halves) - 1; last >= 0 && t.halves[last].End == h.Start {
		if c := utf16.DecodeRune(t.halves[last].unit, h.unit); c != utf8.RuneError {
			h.Start = t.halves[last].Start
			t.halves = t.halves[:last]
			t.pieces = t.pieces[:len(t.pieces)-1]
			t.value = t.value[:len(t.value)-wtf8.Size]
			t.replaceRune(h.Range, c)
			return
		}
	}
	t.halves = append(t.halves, h)
	t.replace(h.Range, string(wtf8.Append(nil, h.unit)))
}

func (t *text) reportHalves() {
	for _, h := range t.halves {
		const message = "%U is half of a surrogate pair, so the text is not valid Unicode"
		t.report(h.Range, warningf(CodeLoneSurrogate, message, h.unit))
	}
}
