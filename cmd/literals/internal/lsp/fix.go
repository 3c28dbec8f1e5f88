package lsp

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

var closingLine = regexp.MustCompile(`[\r\n]([ \t]*)"""`)

// fix returns the plain cure for d, if it has one.
func (doc *document) fix(d decode.Diagnostic) (change, bool) {
	src := doc.Source()
	text := string(src[d.Start:d.End])
	switch d.Code {
	case decode.CodeUnknownEscape:
		return change{"Escape the backslash", decode.Range{Start: d.Start, End: d.Start}, `\`}, true
	case decode.CodeReservedWord:
		return change{"Put the name in backticks", d.Range, "`" + text + "`"}, true
	case decode.CodeStrayCharacter, decode.CodeUnopenedBracket, decode.CodeEmptyElement:
		return change{"Remove it", d.Range, ""}, true
	case decode.CodeInvalidCharacter:
		return change{"Make it a string", d.Range, `"` + text[1:len(text)-1] + `"`}, true
	case decode.CodeMisplacedQuotes:
		return change{"Escape the quotes", d.Range, strings.ReplaceAll(text, `"`, `\"`)}, true
	case decode.CodeUnclosedString:
		end := len(src)
		if at := bytes.IndexAny(src[d.End:], "\r\n"); at >= 0 {
			end = d.End + at
		}
		hashes := strings.Count(text, "#")
		closer := text[hashes:] + text[:hashes]
		return change{"Close it at the end of the line", decode.Range{Start: end, End: end}, closer}, true
	case decode.CodeShortMargin:
		indent := decode.Range{Start: d.Start, End: d.End - len(strings.TrimLeft(text, " \t"))}
		if match := closingLine.FindSubmatch(src[d.Start:]); match != nil {
			return change{"Indent the line to the margin", indent, string(match[1])}, true
		}
	case decode.CodeOtherDialect, decode.CodeOutOfRange:
		spelled, ok := doc.translate(text)
		return change{"Write it as " + spelled, d.Range, spelled}, ok
	default:
	}
	return change{}, false
}

// translate returns the normal spelling of a number or an escape that has a value here or in the other dialect.
func (doc *document) translate(text string) (string, bool) {
	quote := ""
	if strings.HasPrefix(text, `\`) {
		quote = `"`
	}
	for _, language := range []decode.Language{doc.language, grammars.OtherDialect(doc.language)} {
		l, err := decode.Text(language, quote+text+quote)
		if err == nil && (quote != "" || l.Kind == decode.Integer || l.Kind == decode.Float) {
			spelled, err := encode.Literal(doc.language, l, encode.Options{})
			return strings.TrimSuffix(strings.TrimPrefix(spelled, quote), quote), err == nil
		}
	}
	return "", false
}
