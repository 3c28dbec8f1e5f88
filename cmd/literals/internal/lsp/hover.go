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
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// How much of a value a hover shows.
const (
	maxShownCharacters = 2000
	maxShownBits       = 256
	maxNamedCharacters = 8
)

func (s *server) hover(params *protocol.HoverParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.Document == nil {
		return nil, err
	}
	text, at := doc.hoverAt(doc.offsetOf(params.Position))
	if text == "" {
		return nil, nil
	}
	return protocol.Hover{
		Contents: protocol.MarkupContent{Kind: s.client.markup, Value: text},
		Range:    ptr(doc.locator()(at)),
	}, nil
}

// hoverAt returns what there is to say at offset, or "", and the range that it is about.
func (doc *document) hoverAt(offset int) (text string, at decode.Range) {
	l, isLiteral := doc.literalAt(offset)
	if isLiteral {
		text, at = describe(doc.language, l, offset).in(doc.client.markup), l.Range
	}
	mayHoldName := l.Kind == decode.Symbol || l.Kind == decode.Template || l.Kind == decode.Vector
	isInLiteral := isLiteral && offset < l.End
	if isInLiteral && !mayHoldName {
		return text, at
	}
	explanation, token := doc.explain(offset, isInLiteral && l.Kind == decode.Vector)
	switch {
	case explanation == "":
		return text, at
	case isLiteral && at == decode.Range(token): // a name is a symbol too
		return explanation + "\n\n" + text, at
	}
	return explanation, decode.Range(token)
}

// A description is what a hover says.
type description struct {
	kind, size string
	value      string   // the only part that comes from the user's text
	remarks    []string // in Markdown
}

func describe(language decode.Language, l decode.Literal, offset int) description {
	d := description{kind: l.Kind.String(), value: l.String()}
	if n, ok := l.Number(); ok {
		d.value = inEachBase(language, l.String(), n)
		d.remarks = []string{rounding("It", n)}
	}
	if re, im, ok := l.Complex(); ok {
		d.remarks = []string{rounding("The real part", re), rounding("The imaginary part", im)}
	}
	text, isText := l.Text()
	count := utf8.RuneCountInString(text)
	if isText {
		d.value = text
		d.size = ", " + plural(count, "code point") + ", " + plural(len(text), "byte")
	}
	if l.Kind == decode.Symbol {
		d.size = " in NFC" + d.size
	}
	if escaped, ok := escapeAt(l, offset); ok {
		d.remarks = []string{"This escape is " + characterNames(escaped)}
	} else if (l.Kind == decode.Symbol || l.Kind == decode.Character) && count <= maxNamedCharacters {
		d.remarks = []string{characterNames(text)}
	}
	return d
}

func (d description) in(markup protocol.MarkupKind) string {
	remarks := strings.Join(d.remarks, "\n\n")
	if markup != protocol.MarkupKindMarkdown {
		remarks = strings.ReplaceAll(remarks, "`", "")
	}
	return bold(d.kind, markup) + d.size + "\n\n" + verbatim(d.value, markup) + "\n\n" + remarks
}

func bold(word string, markup protocol.MarkupKind) string {
	if markup == protocol.MarkupKindMarkdown {
		return "**" + word + "**"
	}
	return word
}

// verbatim returns the start of a user's text, in a form that the client shows as it is.
func verbatim(text string, markup protocol.MarkupKind) string {
	if short := fmt.Sprintf("%.*s", maxShownCharacters, text); len(short) < len(text) {
		text = short + "…"
	}
	text = display.EscapeControls(strings.ReplaceAll(text, "\r", `\r`))
	if markup == protocol.MarkupKindMarkdown {
		return fenced(text)
	}
	return text
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// inEachBase lists a whole number as the language writes it in each base that it has.
func inEachBase(language decode.Language, decimal string, n decode.Number) string {
	if f, _ := n.Float64(); math.IsInf(f, 0) { // too large to be worth writing out
		return decimal
	}
	whole, ok := n.BigInt()
	if !ok || whole.BitLen() > maxShownBits {
		return decimal
	}
	others := ""
	for _, base := range []struct {
		name  string
		radix int
	}{{"hex", 16}, {"octal", 8}, {"binary", 2}} {
		if text, err := encode.Literal(language, whole, encode.Options{Base: base.radix}); err == nil {
			others += fmt.Sprintf("\n%-8s %s", base.name, text)
		}
	}
	if others == "" {
		return decimal
	}
	return "decimal  " + decimal + others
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
	text, isText := l.Text()
	if !isText {
		text = strings.Join(l.Parts(), "")
	}
	start := sort.Search(len(text), func(i int) bool { return l.SourceRange(i, i+1).End > offset })
	r := l.SourceRange(start, start+1)
	end := sort.Search(len(text), func(i int) bool { return l.SourceRange(i, i+1).Start >= r.End })
	if start >= end || r.Start > offset || r.End-r.Start < 2 {
		return "", false
	}
	source := l.Source[r.Start-l.Start : r.End-l.Start]
	return text[start:end], source == `""` || source[0] == '\\' && source[1] != '('
}

func characterNames(text string) string {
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
	0:    "NULL",
	'\a': "ALERT",
	'\b': "BACKSPACE",
	'\t': "CHARACTER TABULATION",
	'\n': "LINE FEED",
	'\v': "LINE TABULATION",
	'\f': "FORM FEED",
	'\r': "CARRIAGE RETURN",
	0x1B: "ESCAPE",
	0x7F: "DELETE",
}

// fenced returns text as a code block that it cannot close.
func fenced(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence + "text\n" + text + "\n" + fence
}
