package decode

import (
	"strings"
	"unicode/utf8"
)

// A text is the value of a string while it is being built, with its source map.
type text struct {
	*decoder
	whole Range // of the literal
	lead  int   // the length of its opener
	first int   // the index of the first literal inside it

	value  []byte
	pieces []piece
	holes  []hole
	folded []string // the text of each hole; nil if one has none
	halves []half   // the surrogates that have found no partner
	failed bool

	continuedAt int // the offset of the last line break that a backslash cancels
}

// A style says how the pieces of one form of string are read.
type style struct {
	escapes *escapes // nil in a raw string
	// crlf says that CRLF in the content stands for LF.
	crlf bool
}

// readString decodes a string whose content needs no more than a style.
func (d *decoder) readString(i int, s style) {
	first := len(d.literals)
	if l, ok := d.stringValue(i, s); ok {
		d.insert(first, d.span(i), l)
	}
}

// stringValue returns the value of a string, and records the literals inside it.
func (d *decoder) stringValue(i int, s style) (Literal, bool) {
	if content, ok := d.onlyContent(i); ok && (!s.crlf || !strings.Contains(d.source(content), "\r")) {
		return Literal{Kind: String, text: d.source(content), lead: d.nodes[content].Start - d.nodes[i].Start}, true
	}
	t := d.newText(i)
	if !t.requireCloser(i) {
		return Literal{}, false
	}
	t.read(i, s.escapes, func(r Range) { t.content(r, s.crlf) })
	return t.literal()
}

// onlyContent returns the content of string i, if that is all there is between its quotes.
func (d *decoder) onlyContent(i int) (content int, ok bool) {
	const parts = 3 // two quotes and the content
	content = d.secondChild(i)
	return content, d.after(i) == firstChild(i)+parts && d.role(content) == roleContent && d.closed(i)
}

// startText starts the value of the literal at r, whose opener has lead bytes.
func (d *decoder) startText(r Range, lead int) *text {
	return &text{decoder: d, whole: r, lead: lead, first: len(d.literals)}
}

// newText starts the value of string i. It decodes the holes first, since
// whether they fold decides what goes into the value.
func (d *decoder) newText(i int) *text {
	t := d.startText(d.span(i), len(d.source(firstChild(i))))
	folds := true
	for child := range d.children(i) {
		if d.role(child) == roleInterpolation {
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
func (t *text) readHole(i int) (folded string, ok bool) {
	if !t.closed(i) {
		t.failed = true
		unclosed := errorf(CodeUnclosedInterpolation, "this interpolation is not closed on its line")
		t.reportOpen(t.span(firstChild(i)), t.span(i).End, unclosed)
		defer func(muted bool) { t.muted = muted }(t.muted)
		t.muted = true
	} else if at, size := nextBreak(t.source(i), t.unicodeBreaks); size > 0 {
		t.fail(Range{at, at + size}.shifted(t.span(i).Start),
			errorf(CodeUnclosedInterpolation, "an interpolation has to stay on one line"))
	}
	if !t.enter(i) {
		t.failed = true
		return "", false
	}
	first, errorsBefore := len(t.literals), t.errors
	t.walk(t.secondChild(i), t.after(i))
	t.failed = !t.leave() || t.errors > errorsBefore || t.failed

	code, last := Range{}, t.lastChild(i)
	for child := range t.children(i) {
		if child > firstChild(i) && child != last && t.role(child) != roleComment {
			if code.End == 0 {
				code.Start = t.span(child).Start
			}
			code.End = t.span(child).End
		}
	}
	switch l, _ := t.literalAt(first, code); l.Kind {
	case Integer:
		return l.String(), true
	case String, Template:
		return l.Text()
	default:
		return "", false
	}
}

// requireCloser reports string i if it was left open, unless an open interpolation is why.
func (t *text) requireCloser(i int) bool {
	if t.closed(i) {
		return true
	}
	if last := t.lastChild(i); t.role(last) != roleInterpolation || t.closed(last) {
		t.reportOpen(t.span(firstChild(i)), t.whole.End, unclosedString(t.source(firstChild(i))))
	}
	return false
}

func unclosedString(opener string) *fault {
	switch hashes := strings.Count(opener, "#"); {
	case opener == "`":
		return errorf(CodeUnclosedString, "unterminated symbol; end it with `")
	case opener == `"""`:
		return errorf(CodeUnclosedString, `unterminated string; end it with """ first on a line`)
	case hashes > 8:
		return errorf(CodeUnclosedString, `unterminated string; end it with " and %d hashes`, hashes)
	default:
		return errorf(CodeUnclosedString, "unterminated string; end it with %s", opener[hashes:]+opener[:hashes])
	}
}

func notOneCharacter(count int) *fault {
	return errorf(CodeInvalidCharacter, "a character is one code point, not %d; use double quotes for a string", count)
}

// read appends the pieces of string i.
func (t *text) read(i int, e *escapes, content func(Range)) {
	for child := range t.children(i) {
		switch r := t.span(child); t.role(child) {
		case roleContent:
			content(r)
		case roleEscape:
			e.read(t, r)
		case roleInterpolation:
			t.hole(child)
		case roleError:
			t.check(child)
			t.failed = true
		default:
		}
	}
}

func (t *text) hole(i int) {
	start := len(t.value)
	if t.folded != nil {
		t.replace(t.span(i), t.folded[len(t.holes)])
	}
	code := Range{t.span(firstChild(i)).End, t.span(t.lastChild(i)).Start}
	t.holes = append(t.holes, hole{code.shifted(-t.whole.Start), Range{start, len(t.value)}})
}

// content appends r as it is written, or with LF for each CRLF.
func (t *text) content(r Range, crlf bool) {
	for crlf {
		at := strings.Index(t.slice(r), "\r\n")
		if at < 0 {
			break
		}
		t.copy(Range{r.Start, r.Start + at})
		t.replace(Range{at, at + 2}.shifted(r.Start), "\n")
		r.Start += at + 2
	}
	t.copy(r)
}

// copy appends r as it is written.
func (t *text) copy(r Range) { t.append(r, t.slice(r), true) }

// replace appends the value that r stands for.
func (t *text) replace(r Range, value string) { t.append(r, value, false) }

func (t *text) replaceRune(r Range, c rune) {
	t.mark(r, false)
	t.value = utf8.AppendRune(t.value, c)
}

func (t *text) append(r Range, value string, verbatim bool) {
	if value != "" {
		t.mark(r, verbatim)
		t.value = append(t.value, value...)
	}
}

// mark says that the next bytes of the value come from r.
func (t *text) mark(r Range, verbatim bool) {
	r = r.shifted(-t.whole.Start)
	t.pieces = append(t.pieces, piece{uint32(len(t.value)), uint32(r.Start), uint32(r.End), verbatim})
}

// fail reports f, and withholds the value if f is an error.
func (t *text) fail(r Range, f *fault) {
	t.failed = t.report(r, f) || t.failed
}

// literal returns the finished string or template, unless it had an error.
func (t *text) literal() (Literal, bool) {
	t.reportHalves()
	l := Literal{Kind: String, text: string(t.value), lead: uint32(t.lead)}
	if t.holes != nil {
		l.Kind, l.folds = Template, t.folded != nil
	}
	if t.pieces != nil || t.holes != nil {
		l.detail = &detail{pieces: t.pieces, holes: t.holes}
	}
	return l, !t.failed
}

// finish records the literal, unless it had an error.
func (t *text) finish() {
	if l, ok := t.literal(); ok {
		t.insert(t.first, t.whole, l)
	}
}

// nextBreak returns the offset and size of the first line break in s, or len(s) and 0.
func nextBreak(s string, unicodeBreaks bool) (at, size int) {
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

// lines reads content that may span lines. It copies what precedes the first
// break, and hands each break to line with the text after it, up to the next.
func (t *text) lines(r Range, line func(lineBreak, rest Range)) {
	at, size := nextBreak(t.slice(r), t.unicodeBreaks)
	t.copy(Range{r.Start, r.Start + at})
	for size > 0 {
		lineBreak := Range{at, at + size}.shifted(r.Start)
		r.Start = lineBreak.End
		at, size = nextBreak(t.slice(r), t.unicodeBreaks)
		line(lineBreak, Range{r.Start, r.Start + at})
	}
}
