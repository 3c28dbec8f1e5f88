package lsp

import (
	"fmt"
	"math"
	"sort"
	"strings"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"
	"golang.org/x/text/unicode/runenames"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// How much of a value a hover shows.
const maxShownCharacters, maxShownBits, maxNamedCharacters = 2000, 256, 8

func (s *server) hover(params *protocol.HoverParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.Document == nil {
		return nil, err
	}
	offset := s.encoding.offset(doc.Source(), params.Position)
	index, found := doc.literalAt(offset)
	if !found {
		return nil, nil
	}
	l := doc.File().Literals[index]
	return protocol.Hover{
		Contents: protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: describe(l, offset)},
		Range:    ptr(s.encoding.locator(doc.Source())(l.Range)),
	}, nil
}

// describe returns Markdown. All that comes from the user's text stands in a fence.
func describe(l decode.Literal, offset int) string {
	title := "**" + l.Kind.String() + "**"
	if n, ok := l.Number(); ok {
		return title + fenced(spellings(l.String(), n)) + rounding("It", n)
	}
	if re, im, ok := l.Complex(); ok {
		return title + fenced(l.String()) + rounding("The real part", re) + "\n\n" + rounding("The imaginary part", im)
	}
	text, ok := l.Text()
	if !ok {
		return title + fenced(l.String())
	}

	if l.Kind == decode.Symbol {
		title += " in NFC"
	}
	count := utf8.RuneCountInString(text)
	markdown := title + ", " + plural(count, "code point") + ", " + plural(len(text), "byte") + fenced(text)
	if escaped, ok := escapeAt(l, offset); ok {
		return markdown + "This escape is " + names(escaped)
	}
	if l.Kind != decode.String && l.Kind != decode.Template && count <= maxNamedCharacters {
		return markdown + names(text)
	}
	return markdown
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func spellings(decimal string, n decode.Number) string {
	if f, _ := n.Float64(); math.IsInf(f, 0) { // too large to be worth writing out
		return decimal
	}
	i, ok := n.BigInt()
	if !ok || i.BitLen() > maxShownBits {
		return decimal
	}
	return fmt.Sprintf("decimal  %s\nhex      %s\noctal    %O\nbinary   %#b", decimal, strings.Replace(fmt.Sprintf("%#X", i), "X", "x", 1), i, i)
}

func rounding(subject string, n decode.Number) string {
	f, isExact := n.Float64()
	if isExact {
		return subject + " is exact as a float64."
	}
	if f == 0 || math.IsInf(f, 0) {
		return fmt.Sprintf("%s rounds to `%s` as a float64.", subject, exact.AppendFloat(nil, f))
	}
	return fmt.Sprintf("%s rounds to `%s` as a float64, which is `%.25g`.", subject, exact.AppendFloat(nil, f), f)
}

// escapeAt returns the value of the escape that holds a source offset, by searching the source map.
func escapeAt(l decode.Literal, offset int) (string, bool) {
	text, _ := l.Text()
	start := sort.Search(len(text), func(i int) bool { return l.SourceRange(i, i+1).End > offset })
	r := l.SourceRange(start, start+1)
	end := sort.Search(len(text), func(i int) bool { return l.SourceRange(i, i+1).Start >= r.End })
	if start >= end || r.Start > offset || r.End-r.Start < 2 {
		return "", false
	}
	source := l.Source[r.Start-l.Start : r.End-l.Start]
	return text[start:end], source == `""` || source[0] == '\\' && source[1] != '('
}

func names(text string) string {
	if !utf8.ValidString(text) {
		return fmt.Sprintf("no character: it is the bytes `% X`.", text)
	}
	var all []string
	for _, c := range text {
		name := runenames.Name(c)
		if control, ok := controlNames[c]; ok {
			name = control
		}
		all = append(all, strings.TrimSpace(fmt.Sprintf("%U %s", c, strings.Trim(name, "<>"))))
	}
	return strings.Join(all, ", ")
}

// controlNames has the aliases of the controls that have escapes. Their own name is just "<control>".
var controlNames = map[rune]string{
	0: "NULL", '\a': "ALERT", '\b': "BACKSPACE", '\t': "CHARACTER TABULATION", '\n': "LINE FEED", '\v': "LINE TABULATION",
	'\f': "FORM FEED", '\r': "CARRIAGE RETURN", 0x1B: "ESCAPE", 0x7F: "DELETE",
}

// fenced returns text as a code block that it cannot close.
func fenced(text string) string {
	if short := fmt.Sprintf("%.*s", maxShownCharacters, text); len(short) < len(text) {
		text = short + "…"
	}
	text = display.EscapeControls(strings.ReplaceAll(text, "\r", `\r`))
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return "\n\n" + fence + "text\n" + text + "\n" + fence + "\n\n"
}
