package literal

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A TextBuilder puts together the value of one text literal, and its source map.
// Its methods take ranges of the source, within the literal and in order.
type TextBuilder struct {
	reader *Reader
	text   *walk.Text
}

// NewText starts the text of the literal at a range. Its content starts at the offset contentStart.
// A scan that does not yet know where the literal ends calls [TextBuilder.ExtendTo] as it goes.
func (r *Reader) NewText(at Range, contentStart int) *TextBuilder {
	return &TextBuilder{r, r.decoder.StartText(r.take(at), contentStart-at.Start)}
}

// ExtendTo moves the end of the literal on to an offset.
func (t *TextBuilder) ExtendTo(end int) {
	t.text.Whole = t.reader.take(Range{t.text.Whole.Start, end})
}

// Copy appends a range as it is written.
func (t *TextBuilder) Copy(at Range) { t.text.Copy(position.Range(at)) }

// Replace appends the text that a range stands for.
func (t *TextBuilder) Replace(at Range, text string) {
	if text == "" {
		t.text.Omit(position.Range(at))
	}
	t.text.Replace(position.Range(at), text)
}

// CodePoint appends the character that a range names. It joins the halves of a surrogate pair.
func (t *TextBuilder) CodePoint(at Range, c rune) { t.text.CodePoint(position.Range(at), c, true) }

// Errorf records an error at a range, which leaves the literal without a value.
func (t *TextBuilder) Errorf(at Range, code Code, format string, args ...any) {
	t.text.Fail(position.Range(at), fault.Errorf(string(code), format, args...))
}

// Hole appends the interpolation at a range, and reads the literals in the node of its code.
// If the code of each hole is one string or integer, the template folds to a constant.
func (t *TextBuilder) Hole(at Range, code TreeNode) {
	done := t.reader.done
	t.reader.done = code.Start
	t.text.AddHole(position.Range(at), position.Range(code.Range), func() { t.reader.walk(code.index) })
	t.reader.done = done
}

// A ScannedHole is an interpolation that a scan has read.
type ScannedHole struct {
	Code Range // between its delimiters
	End  int   // after its closer
	// Constant is the part of Code that the template may fold, if that is one string or integer.
	// It is empty if the hole would not be filled with just that value.
	Constant Range
}

// ScanHole is [TextBuilder.Hole] with no tree. scan records the literals after the opener, up to the hole's end.
func (t *TextBuilder) ScanHole(opener Range, scan func() ScannedHole) {
	t.text.ScanHole(position.Range(opener), func() (place, code, constant position.Range) {
		h := scan()
		t.ExtendTo(h.End)
		return position.Range{Start: opener.Start, End: h.End}, position.Range(h.Code), position.Range(h.Constant)
	})
}

// Finish records the literal as a [String], a [Character] or a [Symbol], unless it had an error.
// With a hole it is a [Template].
func (t *TextBuilder) Finish(kind Kind) {
	if kind != Character && kind != Symbol {
		kind = String
	}
	t.text.FinishAs(value.Kind(kind))
}

// Escapes say what may follow a backslash. Anything else is an error.
type Escapes struct {
	// Letters has the text of each escape of one character, as in {'n': "\n", '\\': `\`}.
	Letters map[rune]string
	// Hex lists the escapes that give a code point. The first whose prefix fits is used.
	Hex []HexEscape
	// Surrogates says that two escapes may be the halves of a UTF-16 pair.
	// A lone half is then kept as WTF-8 with a warning. Otherwise it is an error.
	Surrogates bool
	// Unpaired says that, with Surrogates, each half is a lone one.
	Unpaired bool
	// Other, if it is set, sees each escape first: rest is the content from its backslash on.
	// It appends the escape's value and returns how many bytes it took, or 0 to leave it to the other fields.
	Other func(t *TextBuilder, rest Range) (length int)
}

// A HexEscape is a backslash, Prefix, from Fewest to Most hexadecimal digits, and Suffix.
type HexEscape struct {
	Prefix, Suffix string
	Fewest, Most   int
}

// Unescape appends content, with each escape in it replaced by its value.
func (t *TextBuilder) Unescape(content Range, escapes *Escapes) {
	for rest := content; rest.Start < rest.End; {
		plain := strings.IndexByte(t.text.Slice(position.Range(rest)), '\\')
		if plain < 0 || escapes == nil {
			t.Copy(rest)
			return
		}
		t.Copy(Range{rest.Start, rest.Start + plain})
		rest.Start += plain
		rest.Start += t.Escape(rest, escapes)
	}
}

// Escape appends the one escape whose backslash starts rest, and returns its length.
func (t *TextBuilder) Escape(rest Range, e *Escapes) (length int) {
	t.text.Unpaired = e.Unpaired
	if e.Other != nil {
		if length = e.Other(t, rest); length > 0 {
			return length
		}
	}
	body := t.text.Slice(position.Range(rest))[len(`\`):]
	escape := func(size int) position.Range { return position.Range{End: len(`\`) + size}.Shifted(rest.Start) }
	for _, h := range e.Hex {
		if strings.HasPrefix(body, h.Prefix) {
			rule := walk.HexEscape{Prefix: h.Prefix, Suffix: h.Suffix, Fewest: h.Fewest, Most: h.Most}
			size := rule.Length(body)
			rule.Read(t.text, escape(size), e.Surrogates)
			return len(`\`) + size
		}
	}
	letter, size := utf8.DecodeRuneInString(body)
	if text, known := e.Letters[letter]; known {
		t.text.Replace(escape(size), text)
	} else {
		t.text.Fail(escape(size), walk.UnknownEscape(body))
	}
	return len(`\`) + size
}
