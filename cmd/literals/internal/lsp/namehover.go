package lsp

import (
	"bytes"
	"regexp"
	"slices"
	"sort"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file has the hovers on names and on built-in tokens.

// nameKinds has the word for each kind of definition, and a kind of completion that every client knows.
var nameKinds = map[names.Kind]struct {
	word       string
	completion protocol.CompletionItemKind
}{
	names.Variable:    {"variable", protocol.CompletionItemKindVariable},
	names.Parameter:   {"parameter", protocol.CompletionItemKindVariable},
	names.Function:    {"function", protocol.CompletionItemKindFunction},
	names.Type:        {"type", protocol.CompletionItemKindClass},
	names.Constructor: {"constructor", protocol.CompletionItemKindConstructor},
	names.Field:       {"field", protocol.CompletionItemKindField},
	names.Namespace:   {"namespace", protocol.CompletionItemKindModule},
	names.Import:      {"import", protocol.CompletionItemKindModule},
}

// explain returns the hover of the name or the built-in token at offset, or "".
func (doc *document) explain(offset int, namesOnly bool) (text string, at position.Range) {
	x := doc.resolved()
	if x == nil {
		return "", at
	}
	m, found := x.mentionAt(offset)
	isDefined := found && m.variable != names.None
	if !namesOnly && (!isDefined || offset == m.End) {
		text, at = x.help(offset, doc.client.markup)
	}
	if isDefined && text == "" {
		return doc.describeName(m), m.Range
	}
	return text, at
}

// markdownSpan matches code, with two backticks or one, and bold text.
var markdownSpan = regexp.MustCompile("`` ?(.+?) ?``|`([^`]+)`|[*][*](.+?)[*][*]")

func (x *resolved) help(offset int, markup protocol.MarkupKind) (text string, at position.Range) {
	path := x.nodesAt(offset)
	if x.rules.Help == nil || len(path) == 0 || x.isProse(offset) {
		return "", at
	}
	token := path[len(path)-1]
	if !x.nodes.IsLeaf(token) {
		return "", at
	}
	text = x.rules.Help(x.nodes.Source(token))
	if markup != protocol.MarkupKindMarkdown {
		text = markdownSpan.ReplaceAllString(text, "$1$2$3")
	}
	return text, x.nodes.Span(token)
}

func (doc *document) describeName(m mention) string {
	x, src, markup := doc.resolved(), doc.Source(), doc.client.markup
	d := x.Definitions[m.variable]
	line := slices.Concat(lineBefore(src, d.Start), lineFrom(src, d.Start))
	parts := []string{bold(nameKinds[d.Kind].word, markup), verbatim(string(bytes.TrimSpace(line)), markup)}
	if comment := x.commentAbove(x.statementStart(d)); comment != "" {
		parts = append(parts, verbatim(comment, markup))
	}
	if l, found := doc.onlyValue(m); found {
		parts = append(parts, describe(doc.language, l, l.Start).in(markup))
	}
	return strings.TrimSpace(strings.Join(parts, "\n\n"))
}

// statementStart returns where the statement that makes a definition starts.
// The comment on a function is not about its parameters, so each of those counts as a statement.
func (x *resolved) statementStart(d names.Definition) int {
	if d.Kind == names.Parameter {
		return d.Start
	}
	start, path := d.Start, x.nodesAt(d.Start)
	for _, node := range slices.Backward(path) {
		if node == 0 || x.nodes.KindName(node) == "block" {
			break
		}
		start = x.nodes.Span(node).Start
	}
	return start
}

// commentAbove returns the comments that have the lines right above offset to themselves, if offset starts a line.
func (x *resolved) commentAbove(offset int) string {
	src := x.nodes.Src
	if !startsLine(src, offset) {
		return ""
	}
	first := offset
	for offset-first <= maxShownCharacters {
		end := len(bytes.TrimRight(src[:first], " \t\r\n"))
		comment, found := x.nodeAt(end-1, flat.Comment)
		if !found || hasBlankLine(src[end:first]) || !startsLine(src, comment.Start) {
			break
		}
		first = comment.Start
	}
	indent := string(lineBefore(src, first))
	text := strings.ReplaceAll(string(src[first:offset]), "\r\n", "\n")
	return strings.TrimSpace(strings.ReplaceAll(text, "\n"+indent, "\n"))
}

func hasBlankLine(gap []byte) bool {
	return bytes.Count(gap, []byte("\n")) > 1 || bytes.Count(gap, []byte("\r")) > 1
}

// onlyValue returns the literal that m's variable is bound to, if it is never bound to anything else.
func (doc *document) onlyValue(m mention) (decode.Literal, bool) {
	x := doc.resolved()
	writes := x.mentions(func(other mention) bool { return other.variable == m.variable && other.writes() })
	value, literals := decode.Range(x.Definitions[m.variable].Value), doc.File().Literals
	i := sort.Search(len(literals), func(i int) bool { return literals[i].Start >= value.Start })
	if len(writes) > 1 || i == len(literals) || literals[i].Range != value {
		return decode.Literal{}, false
	}
	return literals[i], literals[i].Kind != decode.Symbol && literals[i].Kind != decode.Template
}
