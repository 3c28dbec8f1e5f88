package report

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// The records are appended by hand: encoding/json would cost more than decoding them does.

// AppendLiteralJSON appends the line of one literal, or of any node if there is a capture.
func (p *Printer) AppendLiteralJSON(dst []byte, l *decode.Literal, capture *Capture) []byte {
	dst = p.appendLiteral(p.appendFileAndLanguage(dst), l)
	if capture != nil {
		dst = AppendString(append(dst, `,"capture":`...), capture.Name)
		dst = AppendString(append(dst, `,"node":`...), capture.Node)
		dst = appendList(append(dst, `,"matches":`...), capture.Matches, appendInt)
	}
	return append(dst, "}\n"...)
}

// appendLiteral appends the kind, place, text and value of l, each after a comma.
func (p *Printer) appendLiteral(dst []byte, l *decode.Literal) []byte {
	dst = appendWord(dst, `,"kind":"`, l.Kind.String())
	r, text := p.inFile(l)
	dst = AppendString(append(p.appendRange(dst, r), `,"text":`...), text)
	if l.Kind != decode.Expression {
		dst = appendValue(dst, l)
	}
	return dst
}

// AppendDiagnosticJSON appends the line of one diagnostic.
func (p *Printer) AppendDiagnosticJSON(dst []byte, d decode.Diagnostic) []byte {
	dst = append(append(dst, `{"file":`...), p.jsonName...)
	dst = appendWord(dst, `,"severity":"`, string(d.Severity))
	dst = appendWord(dst, `,"code":"`, string(d.Code))
	dst = AppendString(append(dst, `,"message":`...), p.file.Message(d))
	return append(p.appendRange(dst, p.unit.Locate(d.Range)), "}\n"...)
}

func (p *Printer) appendFileAndLanguage(dst []byte) []byte {
	dst = append(append(dst, `{"file":`...), p.jsonName...)
	return appendWord(dst, `,"language":"`, string(p.unit.Language))
}

func (p *Printer) appendRange(dst []byte, r decode.Range) []byte {
	return appendRangeAt(dst, r, p.cursor.Seek(r.Start))
}

func appendRangeAt(dst []byte, r decode.Range, at position.Position) []byte {
	dst = appendInt(append(dst, `,"start":`...), r.Start)
	dst = appendInt(append(dst, `,"end":`...), r.End)
	dst = appendInt(append(dst, `,"line":`...), at.Line)
	return appendInt(append(dst, `,"column":`...), at.Column)
}

// appendValue appends the fields that hold the value of l, each after a comma.
func appendValue(dst []byte, l *decode.Literal) []byte {
	switch l.Kind {
	case decode.Integer:
		n, _ := l.Number()
		return append(exact.Number(n).AppendInteger(append(dst, `,"value":"`...)), '"')
	case decode.Float:
		n, _ := l.Number()
		dst = appendFloat(append(dst, `,"value":`...), n)
		if whole := exact.Number(n).Beyond(); whole != "" {
			dst = appendWord(dst, `,"exact":"`, whole)
		}
		return dst
	case decode.Complex:
		re, im, _ := l.Complex()
		dst = appendList(append(dst, `,"value":`...), []decode.Number{re, im}, appendFloat)
		if exact.Number(re).Beyond() != "" || exact.Number(im).Beyond() != "" {
			dst = appendList(append(dst, `,"exact":`...), []string{re.String(), im.String()}, AppendString)
		}
		return dst
	case decode.String, decode.Character, decode.Symbol:
		text, _ := l.Text()
		return appendText(dst, `,"value":`, `,"bytes":`, text)
	case decode.Template:
		return appendTemplate(dst, l)
	case decode.Boolean:
		value, _ := l.Bool()
		return strconv.AppendBool(append(dst, `,"value":`...), value)
	case decode.Null:
		return append(dst, `,"value":null`...)
	case decode.Vector:
		return appendList(append(dst, `,"value":`...), l.Elements(), appendElement)
	default:
		return AppendString(append(dst, `,"text":`...), l.Source)
	}
}

func appendElement(dst []byte, l decode.Literal) []byte {
	return append(appendValue(appendWord(dst, `{"kind":"`, l.Kind.String()), &l), '}')
}

func appendTemplate(dst []byte, l *decode.Literal) []byte {
	if parts := l.Parts(); slices.ContainsFunc(parts, func(part string) bool { return !utf8.ValidString(part) }) {
		dst = appendList(append(dst, `,"bytes":`...), parts, appendBase64)
	} else {
		dst = appendList(append(dst, `,"value":`...), parts, AppendString)
	}
	dst = appendList(append(dst, `,"holes":`...), l.Holes(), func(dst []byte, h decode.Hole) []byte {
		return AppendString(dst, h.Source)
	})
	if constant, ok := l.Text(); ok {
		dst = appendText(dst, `,"constant":`, `,"constant_bytes":`, constant)
	}
	return dst
}

func appendFloat(dst []byte, n decode.Number) []byte {
	return append(exact.AppendFloat(append(dst, '"'), exact.Number(n).Nearest()), '"')
}

func appendText(dst []byte, key, bytesKey, text string) []byte {
	if !utf8.ValidString(text) {
		return appendBase64(append(dst, bytesKey...), text)
	}
	return AppendString(append(dst, key...), text)
}

func appendBase64(dst []byte, data string) []byte {
	return append(base64.StdEncoding.AppendEncode(append(dst, '"'), []byte(data)), '"')
}

func appendList[T any](dst []byte, items []T, appendItem func([]byte, T) []byte) []byte {
	dst = append(dst, '[')
	for i, item := range items {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = appendItem(dst, item)
	}
	return append(dst, ']')
}

// appendWord appends a string that needs no escapes. The prefix ends with its opening quote.
func appendWord(dst []byte, prefix, word string) []byte {
	return append(append(append(dst, prefix...), word...), '"')
}

// AppendString appends s as a JSON string. Beyond what JSON demands, it escapes
// what a terminal obeys or a reader takes for a line end. Bad bytes become U+FFFD.
func AppendString(dst []byte, s string) []byte {
	dst = append(dst, '"')
	plain := 0
	for at := 0; at < len(s); {
		if c := s[at]; ' ' <= c && c < 0x7F && c != '"' && c != '\\' {
			at++
			continue
		}
		c, size := utf8.DecodeRuneInString(s[at:])
		if c <= 0x9F || c == utf8.RuneError && size == 1 || 0x2028 <= c && c <= 0x202E || 0x2066 <= c && c <= 0x2069 {
			dst = appendEscape(append(dst, s[plain:at]...), c)
			plain = at + size
		}
		at += size
	}
	return append(append(dst, s[plain:]...), '"')
}

func appendEscape(dst []byte, c rune) []byte {
	switch c {
	case '"', '\\':
		return append(dst, '\\', byte(c))
	case '\n':
		return append(dst, `\n`...)
	case '\r':
		return append(dst, `\r`...)
	case '\t':
		return append(dst, `\t`...)
	}
	return fmt.Appendf(dst, `\u%04x`, c)
}
