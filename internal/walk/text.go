package walk

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// A Text is the value of a string while it is being built, with its source map.
type Text struct {
	*Decoder
	Whole position.Range // of the literal
	lead  int            // the length of its opener
	first int            // the index of the first literal inside it

	value  []byte
	pieces []value.Piece
	holes  []value.Hole
	folded []string // the text of each hole; nil if one has none
	halves []half   // the surrogates that have found no partner
	failed bool

	pending []pendingHole

	ContinuedAt int  // the offset of the last line break that a backslash cancels
	Unpaired    bool // the halves of a surrogate pair stay apart
}

// A Style says how the pieces of one form of string are read.
type Style struct {
	Escapes *Escapes // nil in a raw string
	// CRLF says that CRLF in the content stands for LF.
	CRLF bool
}

// ReadString decodes a string whose content needs no more than a style.
func (d *Decoder) ReadString(i int, s Style) {
	first := len(d.literals)
	if l, ok := d.StringValue(i, s); ok {
		d.insert(first, d.Span(i), l)
	}
}

// StringValue returns the value of a string, and records the literals inside it.
func (d *Decoder) StringValue(i int, s Style) (value.Literal, bool) {
	if content, ok := d.onlyContent(i); ok && (!s.CRLF || !strings.Contains(d.Source(content), "\r")) {
		lead := d.Nodes[content].Start - d.Nodes[i].Start
		return value.Literal{Kind: value.String, Text: d.Source(content), Lead: lead}, true
	}
	t := d.NewText(i)
	if !t.RequireCloser(i) {
		return value.Literal{}, false
	}
	t.Read(i, s.Escapes, func(r position.Range) { t.content(r, s.CRLF) })
	return t.Literal()
}

// onlyContent returns the content of string i, if that is all there is between its quotes.
func (d *Decoder) onlyContent(i int) (content int, ok bool) {
	const parts = 3 // two quotes and the content
	content = d.SecondChild(i)
	return content, d.After(i) == flat.FirstChild(i)+parts && d.Role(content) == flat.Content && d.Closed(i)
}

// StartText starts the value of the literal at r, whose opener has lead bytes.
func (d *Decoder) StartText(r position.Range, lead int) *Text {
	return &Text{Decoder: d, Whole: r, lead: lead, first: len(d.literals)}
}

// NewText starts the value of string i. It decodes the holes first, since
// whether they fold decides what goes into the value.
func (d *Decoder) NewText(i int) *Text {
	t := d.StartText(d.Span(i), len(d.Source(flat.FirstChild(i))))
	folds := true
	for child := range d.Children(i) {
		if d.Role(child) == flat.Interpolation {
			folded, ok := t.readHole(child)
			t.folded, folds = append(t.folded, folded), folds && ok
		}
	}
	if !folds {
		t.folded = nil
	}
	return t
}

// readHole decodes the code of an interpolation, and returns its text if it is one string or integer.
func (t *Text) readHole(i int) (folded string, ok bool) {
	if !t.Closed(i) {
		t.failed = true
		unclosed := fault.Errorf(fault.UnclosedInterpolation, "this interpolation is not closed on its line")
		t.ReportOpen(t.Span(flat.FirstChild(i)), t.Span(i).End, unclosed)
		defer func(muted bool) { t.muted = muted }(t.muted)
		t.muted = true
	} else if at, size := NextBreak(t.Source(i), t.UnicodeBreaks); size > 0 {
		t.Fail(position.Range{Start: at, End: at + size}.Shifted(t.Span(i).Start),
			fault.Errorf(fault.UnclosedInterpolation, "an interpolation has to stay on one line"))
	}
	if !t.enter(t.Span(flat.FirstChild(i)), t.Span(i)) {
		t.failed = true
		return "", false
	}
	first, errorsBefore := len(t.literals), t.errors
	t.walk(t.SecondChild(i), t.After(i))
	t.failed = !t.leave() || t.errors > errorsBefore || t.failed

	code, last := position.Range{}, t.LastChild(i)
	for child := range t.Children(i) {
		if child > flat.FirstChild(i) && child != last && t.Role(child) != flat.Comment {
			if code.End == 0 {
				code.Start = t.Span(child).Start
			}
			code.End = t.Span(child).End
		}
	}
	l, _ := t.literalAt(first, code)
	return l.Folded()
}

// RequireCloser reports string i if it was left open, unless an open interpolation is why.
func (t *Text) RequireCloser(i int) bool {
	if t.Closed(i) {
		return true
	}
	if last := t.LastChild(i); t.Role(last) != flat.Interpolation || t.Closed(last) {
		t.ReportOpen(t.Span(flat.FirstChild(i)), t.Whole.End, unclosedString(t.Source(flat.FirstChild(i))))
	}
	return false
}

func unclosedString(opener string) *fault.Fault {
	switch hashes := strings.Count(opener, "#"); {
	case opener == "`":
		return fault.Errorf(fault.UnclosedString, "unterminated symbol; end it with `")
	case opener == `"""`:
		return fault.Errorf(fault.UnclosedString, `unterminated string; end it with """ first on a line`)
	case hashes > 8:
		return fault.Errorf(fault.UnclosedString, `unterminated string; end it with " and %d hashes`, hashes)
	default:
		closer := opener[hashes:] + opener[:hashes]
		return fault.Errorf(fault.UnclosedString, "unterminated string; end it with %s", closer)
	}
}

// NotOneCharacter returns the fault of a character that has count code points.
func NotOneCharacter(count int) *fault.Fault {
	const message = "a character is one code point, not %d; use double quotes for a string"
	return fault.Errorf(fault.InvalidCharacter, message, count)
}

// Read appends the pieces of string i.
func (t *Text) Read(i int, e *Escapes, content func(position.Range)) {
	for child := range t.Children(i) {
		switch r := t.Span(child); t.Role(child) {
		case flat.Content:
			content(r)
		case flat.Escape:
			e.Read(t, r)
		case flat.Interpolation:
			t.hole(child)
		case flat.Error:
			t.check(child)
			t.failed = true
		default:
		}
	}
}

func (t *Text) hole(i int) {
	start := len(t.value)
	if t.folded != nil {
		t.Replace(t.Span(i), t.folded[len(t.holes)])
	}
	code := position.Range{Start: t.Span(flat.FirstChild(i)).End, End: t.Span(t.LastChild(i)).Start}
	text := position.Range{Start: start, End: len(t.value)}
	t.holes = append(t.holes, value.Hole{Code: code.Shifted(-t.Whole.Start), Text: text})
}

// content appends r as it is written, or with LF for each CRLF.
func (t *Text) content(r position.Range, crlf bool) {
	for crlf {
		at := strings.Index(t.Slice(r), "\r\n")
		if at < 0 {
			break
		}
		t.Copy(position.Range{Start: r.Start, End: r.Start + at})
		t.Replace(position.Range{Start: at, End: at + 2}.Shifted(r.Start), "\n")
		r.Start += at + 2
	}
	t.Copy(r)
}

// Copy appends r as it is written.
func (t *Text) Copy(r position.Range) { t.append(r, t.Slice(r), true) }

// Replace appends the value that r stands for.
func (t *Text) Replace(r position.Range, value string) { t.append(r, value, false) }

// ReplaceRune appends the character that r stands for.
func (t *Text) ReplaceRune(r position.Range, c rune) {
	t.mark(r, false)
	t.value = utf8.AppendRune(t.value, c)
}

func (t *Text) append(r position.Range, value string, verbatim bool) {
	if value != "" {
		t.mark(r, verbatim)
		t.value = append(t.value, value...)
	}
}

// mark says that the next bytes of the value come from r.
func (t *Text) mark(r position.Range, verbatim bool) {
	r = r.Shifted(-t.Whole.Start)
	t.pieces = append(t.pieces, value.Piece{
		At:       uint32(len(t.value)),
		Start:    uint32(r.Start),
		End:      uint32(r.End),
		Verbatim: verbatim,
	})
}

// Fail reports f, and withholds the value if f is an error.
func (t *Text) Fail(r position.Range, f *fault.Fault) {
	t.failed = t.Report(r, f) || t.failed
}

// Literal returns the finished string or template, unless it had an error.
func (t *Text) Literal() (value.Literal, bool) {
	t.reportHalves()
	l := value.Literal{Kind: value.String, Text: string(t.value), Lead: uint32(t.lead)}
	if t.holes != nil {
		l.Kind, l.Folds = value.Template, t.folded != nil
	}
	if t.pieces != nil || t.holes != nil {
		l.Detail = &value.Detail{Pieces: t.pieces, Holes: t.holes}
	}
	return l, !t.failed
}

// FinishAs records the literal as a template or else as kind, unless it had an error.
func (t *Text) FinishAs(kind value.Kind) {
	t.foldPending()
	l, ok := t.Literal()
	if l.Kind != value.Template {
		l.Kind = kind
	}
	if ok && l.Kind == value.Character && utf8.RuneCountInString(l.Text) != 1 {
		ok = !t.Report(t.Whole, NotOneCharacter(utf8.RuneCountInString(l.Text)))
	}
	if ok {
		t.insert(t.first, t.Whole, l)
	}
}

// NextBreak returns the offset and size of the first line break in s, or len(s) and 0.
func NextBreak(s string, unicodeBreaks bool) (at, size int) {
	for at = range len(s) {
		switch c := s[at]; {
		case c == '\r' && strings.HasPrefix(s[at:], "\r\n"):
			return at, 2
		case c == '\r' || c == '\n':
			return at, 1
		case c == 0xE2 && unicodeBreaks && (strings.HasPrefix(s[at:], "\u2028") || strings.HasPrefix(s[at:], "\u2029")):
			return at, 3
		}
	}
	return len(s), 0
}

// Lines reads content that may span lines. It copies what precedes the first
// break, and hands each break to line with the text after it, up to the next.
func (t *Text) Lines(r position.Range, line func(lineBreak, rest position.Range)) {
	at, size := NextBreak(t.Slice(r), t.UnicodeBreaks)
	t.Copy(position.Range{Start: r.Start, End: r.Start + at})
	for size > 0 {
		lineBreak := position.Range{Start: at, End: at + size}.Shifted(r.Start)
		r.Start = lineBreak.End
		at, size = NextBreak(t.Slice(r), t.UnicodeBreaks)
		line(lineBreak, position.Range{Start: r.Start, End: r.Start + at})
	}
}
