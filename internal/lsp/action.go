package lsp

import (
	"bytes"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

// maxFixes bounds the work for a selection that holds many diagnostics.
const maxFixes = 20

// A change is one replacement that an action may offer.
type change struct {
	title string
	decode.Range
	text string
}

func (s *server) codeActions(params *protocol.CodeActionParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.Document == nil {
		return nil, err
	}
	actions := []protocol.CodeAction{}
	offer := func(kind protocol.CodeActionKind, c change, fixed ...decode.Diagnostic) {
		wanted := func(only string) bool { return strings.HasPrefix(kind+".", only+".") }
		if only := params.Context.Only; len(only) > 0 && !slices.ContainsFunc(only, wanted) || !doc.isSafe(c, fixed) {
			return
		}
		locate := s.encoding.locator(doc.Source())
		action := protocol.CodeAction{Title: c.title, Kind: &kind, Edit: &protocol.WorkspaceEdit{
			Changes: map[string][]protocol.TextEdit{params.TextDocument.URI: {{Range: locate(c.Range), NewText: c.text}}},
		}}
		for _, d := range fixed {
			action.Diagnostics = append(action.Diagnostics, diagnostic(d, locate(d.Range)))
		}
		actions = append(actions, action)
	}

	r := s.encoding.span(doc.Source(), params.Range)
	touched := slices.DeleteFunc(slices.Clone(doc.File().Diagnostics), func(d decode.Diagnostic) bool { return d.End < r.Start || d.Start > r.End })
	for _, d := range touched[:min(len(touched), maxFixes)] {
		if c, ok := doc.fix(d); ok {
			offer(protocol.CodeActionKindQuickFix, c, d)
		}
	}
	if index, found := doc.literalAt(r.Start); found {
		for _, c := range doc.respellings(doc.File().Literals[index]) {
			offer(protocol.CodeActionKindRefactorRewrite, c)
		}
	}
	return actions, nil
}

type spelling struct {
	title string
	encode.Options
}

var (
	bases = []spelling{
		{"Write in decimal", encode.Options{}}, {"Write in hexadecimal", encode.Options{Base: 16}},
		{"Write in octal", encode.Options{Base: 8}}, {"Write in binary", encode.Options{Base: 2}},
	}
	forms = []spelling{
		{"Write as a quoted string", encode.Options{Form: encode.Quoted}}, {"Write as a raw string", encode.Options{Form: encode.Raw}},
		{"Write as a multiline string", encode.Options{Form: encode.Multiline}},
	}
	spellingsOf = map[decode.Kind][]spelling{
		decode.Integer: bases, decode.Float: bases[:2], decode.String: forms, decode.Template: forms,
		decode.Character: {{title: "Normalise the character"}}, decode.Symbol: {{title: "Normalise the symbol"}},
	}
)

// respellings returns the other ways to write l.
func (doc *document) respellings(l decode.Literal) (changes []change) {
	line := doc.Source()[bytes.LastIndexAny(doc.Source()[:l.Start], "\r\n")+1 : l.Start]
	indent := string(line[:len(line)-len(bytes.TrimLeft(line, " \t"))])
	seen := map[string]bool{l.Source: true}
	for _, s := range spellingsOf[l.Kind] {
		s.Indent, s.KeepCode = indent, true
		text, err := encode.Literal(doc.language, l, s.Options)
		if bytes.Contains(doc.Source(), []byte("\r\n")) {
			text = strings.ReplaceAll(text, "\n", "\r\n")
		}
		if isDecimal := s.Base == 16 && !strings.ContainsAny(text, "x_"); err == nil && !seen[text] && !isDecimal {
			changes, seen[text] = append(changes, change{s.title, l.Range, text}), true
		}
	}
	return changes
}

// isSafe tries c in place. It has to remove what it fixes, and keep the value of every literal that has one.
// A spelling that is right alone may not be there: a block takes the rest of its line, and -1 after a name subtracts.
func (doc *document) isSafe(c change, fixed []decode.Diagnostic) bool {
	old, growth := string(doc.Source()[c.Start:c.End]), len(c.text)-(c.End-c.Start)
	if len(doc.Source())+growth > decode.DefaultMaxSize {
		return false
	}
	before, faults := slices.Clone(doc.File().Literals), len(doc.File().Diagnostics)
	doc.edit(c.Range, c.text)
	defer doc.edit(decode.Range{Start: c.Start, End: c.End + growth}, old)

	after := doc.File()
	for _, d := range fixed {
		if slices.ContainsFunc(after.Diagnostics, func(e decode.Diagnostic) bool { return e.Start == d.Start && e.Code == d.Code }) {
			return false
		}
	}
	if fixed == nil && (len(after.Diagnostics) > faults || len(after.Literals) != len(before)) {
		return false
	}
	// Each literal of before has to be among those of after, in order.
	rest := after.Literals
	for _, l := range before {
		at := slices.IndexFunc(rest, func(m decode.Literal) bool { return sameValue(l, m, c.Range) })
		if at < 0 {
			return false
		}
		rest = rest[at+1:]
	}
	return true
}

// sameValue compares a literal before a change with one after. The value of a
// vector or a template around the change quotes source text, so its literals answer for it.
func sameValue(before, after decode.Literal, changed decode.Range) bool {
	if before.Kind != after.Kind {
		return false
	}
	isAround := before.Start <= changed.Start && changed.End <= before.End && before.Range != changed
	if isAround && (before.Kind == decode.Vector || before.Kind == decode.Template) {
		return slices.Equal(before.Parts(), after.Parts())
	}
	isUntouched := before.Source == after.Source && !strings.Contains(before.Source, "\n") // a block depends on its line too
	return isUntouched || before.String() == after.String()
}
