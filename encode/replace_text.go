package encode

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

var errMisplacedEdits = errors.New("edits have to be in order, and within the text of the literal")

// difference returns the edit that makes one text of another, less the characters that both start and end with.
func difference(from, to string) Edit {
	isBoundary := func(s string, at int) bool { return at == len(s) || utf8.RuneStart(s[at]) }
	start := 0
	for start < min(len(from), len(to)) && from[start] == to[start] {
		start++
	}
	for start > 0 && (!isBoundary(from, start) || !isBoundary(to, start)) {
		start--
	}
	fromEnd, toEnd := len(from), len(to)
	for min(fromEnd, toEnd) > start && from[fromEnd-1] == to[toEnd-1] {
		fromEnd--
		toEnd--
	}
	for !isBoundary(from, fromEnd) {
		fromEnd++
		toEnd++
	}
	return Edit{decode.Range{Start: start, End: fromEnd}, to[start:toEnd]}
}

// editText changes parts of the text of old: in place if its form can hold them, and else by writing it anew.
func (r replacer) editText(old decode.Literal, edits []Edit) (draft, error) {
	oldText, isText := old.Text()
	if !isText || !areInOrder(edits, len(oldText)) {
		return draft{}, errMisplacedEdits
	}
	newText := string(Apply([]byte(oldText), edits))
	if old.Kind == decode.Symbol {
		newText = nfc.String(newText)
	}
	if newText == oldText {
		return draft{old: old, want: old}, nil
	}
	if touchesHole(old, edits) {
		return draft{}, errors.New("part of the text to change comes from an interpolation")
	}
	if r.Options != (Options{}) && old.Kind == decode.String {
		return r.respell(old, text(old.Kind, newText))
	}

	// Rather than know each form of each language, this tries the ways to write a part, and reads the result back.
	for _, spell := range r.partSpellers(old) {
		c, err := r.readBack(old, inSource(old, edits, spell))
		if got, ok := c.want.Text(); err == nil && ok && got == newText && keepsKind(old.Kind, c.want.Kind) {
			return c, nil
		}
	}
	return r.rewriteText(old, newText)
}

// keepsKind allows a string to become a character and back, since in FOL only the length tells them apart.
func keepsKind(from, to decode.Kind) bool {
	isPlain := func(kind decode.Kind) bool { return kind == decode.String || kind == decode.Character }
	return from == to || isPlain(from) && isPlain(to)
}

func touchesHole(l decode.Literal, edits []Edit) bool {
	holes := l.Holes()
	for _, e := range edits {
		r := l.SourceRange(e.Start, e.End)
		for len(holes) > 0 && holes[0].End <= r.Start {
			holes = holes[1:]
		}
		if len(holes) > 0 && holes[0].Start < r.End {
			return true
		}
	}
	return false
}

// inSource turns edits of the text of l into edits of its source.
func inSource(l decode.Literal, edits []Edit, spell func(string) string) []Edit {
	placed := make([]Edit, len(edits))
	done := l.Start
	for i, e := range edits {
		r := l.SourceRange(e.Start, e.End)
		r.Start = max(r.Start, done) // two edits may share an escape
		r.End = max(r.End, r.Start)
		placed[i], done = Edit{r, spell(e.Text)}, r.End
	}
	return placed
}

// partSpellers returns the ways in which a part of a text might be written inside l, the plainest first.
func (r replacer) partSpellers(l decode.Literal) []func(string) string {
	if r.added.WritePart != nil {
		return []func(string) string{r.ownPart}
	}
	quote := l.Source[:1]
	escaped := func(part string) string { return strings.ReplaceAll(part, quote, quote+quote) }
	if r.Escapes != nil {
		escaped = func(part string) string { return r.Escapes.Escape(part, quote) }
	}
	plain := func(part string) string {
		if !utf8.ValidString(part) || strings.ContainsFunc(part, func(c rune) bool { return !notation.IsVisible(c) }) {
			return escaped(part)
		}
		return part
	}
	spellers := []func(string) string{plain, escaped}
	if strings.ContainsAny(l.Source, "\r\n") || r.Escapes == nil {
		margin := marginOf(l)
		return slices.Concat([]func(string) string{r.byLines(plain, margin), r.byLines(escaped, margin)}, spellers)
	}
	return spellers
}

// byLines makes spell write each line feed as a line end and a margin.
func (r replacer) byLines(spell func(string) string, margin string) func(string) string {
	return func(part string) string {
		lines := strings.Split(part, "\n")
		for i, line := range lines {
			lines[i] = spell(line)
			if isLast := i == len(lines)-1; i > 0 && (line != "" || isLast) {
				lines[i] = margin + lines[i]
			}
		}
		return strings.Join(lines, r.lineEnd)
	}
}

// marginOf returns the blanks that start the lines of a multiline string, and are no part of its text.
func marginOf(l decode.Literal) string {
	text, _ := l.Text()
	offset := 0
	for _, line := range strings.Split(text, "\n") {
		before := l.Source[:l.SourceRange(offset, offset).Start-l.Start]
		code := strings.TrimRight(before, " \t")
		if line != "" && (strings.HasSuffix(code, "\n") || strings.HasSuffix(code, "\r")) {
			return before[len(code):]
		}
		offset += len(line) + len("\n")
	}
	return ""
}

// rewriteText writes all of a text anew: in the form that old has if it can, and else quoted.
func (r replacer) rewriteText(old decode.Literal, newText string) (draft, error) {
	v := text(old.Kind, newText)
	switch {
	case old.Kind == decode.Template:
		return draft{}, errors.New("this template cannot hold the new text")
	case old.Kind == decode.Character && utf8.RuneCountInString(newText) != 1 && !r.CharactersAreStrings:
		return draft{}, errors.New(`a character is one code point, which "` + display.Brief(newText) + `" is not`)
	case old.Kind == decode.Character && utf8.RuneCountInString(newText) != 1:
		v.kind = decode.String
	}
	r.Form = r.formOf(old.Source)
	if c, err := r.respell(old, v); err == nil {
		return c, nil
	}
	r.Form = Quoted
	return r.respell(old, v)
}

func (w writer) formOf(source string) Form {
	switch {
	case w.added.WriteText != nil:
		return sameForm
	case w.Hole.Prefix != "" && (strings.HasPrefix(source, `"""`) || strings.HasPrefix(source, "'''")):
		return Multiline
	case w.RawOpener != "" && strings.HasPrefix(source, w.RawOpener):
		return Raw
	}
	return Quoted
}
