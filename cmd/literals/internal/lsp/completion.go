package lsp

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
)

// maxCompletions bounds a reply. Past it, the client is told to ask again as the word grows.
const maxCompletions = 500

// A candidate is a word that may be offered.
type candidate struct {
	text, detail string
	kind         protocol.CompletionItemKind
}

// completionTriggers returns those of all the languages, since the protocol has one list for a server.
func (c *client) completionTriggers() (triggers []string) {
	for _, language := range register.All() {
		if language.Names == nil {
			continue
		}
		triggers = append(triggers, c.glyphTriggers(language.Names.Glyphs)...)
		for _, builtin := range language.Names.Builtins {
			if sigil := sigilOf(builtin); sigil != "" {
				triggers = append(triggers, sigil)
			}
		}
	}
	slices.Sort(triggers)
	return slices.Compact(triggers)
}

func isNoWordPart(c rune) bool { return c != '_' && !unicode.In(c, unicode.L, unicode.M, unicode.Nd) }

// sigilOf returns the mark that starts a name, or "".
func sigilOf(builtin names.Builtin) string {
	if first, size := utf8.DecodeRuneInString(builtin.Name); isNoWordPart(first) {
		return builtin.Name[:size]
	}
	return ""
}

func (s *server) completion(params *protocol.CompletionParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.nameRules() == nil {
		return nil, err
	}
	offset := doc.offsetOf(params.Position)
	if !doc.isUnambiguous(offset) {
		return nil, nil
	}
	if glyphs := doc.glyphsAt(offset); len(glyphs) > 0 {
		return protocol.CompletionList{IsIncomplete: true, Items: glyphs}, nil
	}
	start, candidates := doc.builtinsAt(offset)
	// Any other trigger is for a glyph, and must not cost a resolving at each bracket that is typed.
	isTriggered := params.Context != nil && params.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter
	if candidates == nil && isTriggered {
		return nil, nil
	}
	x := doc.resolved()
	if x == nil || offset > 0 && x.isProse(offset-1) {
		return nil, nil
	}
	if candidates == nil {
		start = wordStart(doc.Source(), offset)
		candidates = x.wordsAt(start, offset)
	}
	return doc.completionList(candidates, decode.Range{Start: start, End: offset}), nil
}

// wordStart returns the start of the word that ends at offset, which may be empty.
func wordStart(text []byte, offset int) int {
	return len(bytes.TrimRightFunc(text[:offset], func(c rune) bool { return !isNoWordPart(c) }))
}

// builtinsAt returns the built-in names that the text before offset has the sigil of, and where that sigil starts.
func (doc *document) builtinsAt(offset int) (start int, candidates []candidate) {
	src := doc.Source()
	word := wordStart(src, offset)
	for _, builtin := range doc.nameRules().Builtins {
		// The lead is all that comes before the name's last word: its sigil, and any namespace.
		lead := builtin.Name[:wordStart([]byte(builtin.Name), len(builtin.Name))]
		if lead != "" && bytes.HasSuffix(src[:word], []byte(lead)) {
			start, candidates = word-len(lead), append(candidates, builtinCandidate(builtin))
		}
	}
	return start, candidates
}

func builtinCandidate(builtin names.Builtin) candidate {
	return candidate{builtin.Name, builtin.Summary, protocol.CompletionItemKindFunction}
}

// wordsAt returns what the word from start to offset may become. Nothing is known of the members after a dot.
func (x *resolved) wordsAt(start, offset int) []candidate {
	before := x.nodes.Window[:start]
	if strings.HasSuffix(before, ".") && !strings.HasSuffix(before, "..") {
		return nil
	}
	candidates := x.namesInScope(offset)
	for _, keyword := range x.rules.Keywords {
		candidates = append(candidates, candidate{keyword, "", protocol.CompletionItemKindKeyword})
	}
	for _, builtin := range x.rules.Builtins {
		candidates = append(candidates, builtinCandidate(builtin))
	}
	isOffered := map[string]bool{}
	return slices.DeleteFunc(candidates, func(c candidate) bool {
		isRepeat := isOffered[c.text]
		isOffered[c.text] = true
		return isRepeat
	})
}

// namesInScope returns each name of the scopes around offset once, the innermost first.
func (x *resolved) namesInScope(offset int) (candidates []candidate) {
	distance := make([]int, len(x.Scopes)) // 1 for the innermost, and 0 for a scope that is not around offset
	for scope, steps := x.scopeAt(offset), 1; scope != names.None; scope, steps = x.Scopes[scope].Parent, steps+1 {
		distance[scope] = steps
	}
	nearest := map[int]*names.Definition{} // by key
	for i := range x.Definitions {
		d := &x.Definitions[i]
		isBeingTyped := d.Start <= offset && offset <= d.End
		if distance[d.Scope] == 0 || isBeingTyped {
			continue
		}
		if known := nearest[d.Key]; known == nil || distance[d.Scope] < distance[known.Scope] {
			nearest[d.Key] = d
		}
	}
	nearerFirst := func(a, b *names.Definition) int {
		return cmp.Or(distance[a.Scope]-distance[b.Scope], a.Start-b.Start)
	}
	for _, d := range slices.SortedFunc(maps.Values(nearest), nearerFirst) {
		kind := nameKinds[d.Kind]
		candidates = append(candidates, candidate{x.nodes.Slice(d.Range), kind.word, kind.completion})
	}
	return candidates
}

// scopeAt returns the innermost scope around offset. One that no brace has closed goes on over the blanks after it.
func (x *resolved) scopeAt(offset int) int {
	if m, found := x.mentionAt(offset); found {
		return m.Scope
	}
	code := x.nodes.Window[:offset]
	if len(lineBefore(x.nodes.Src, offset)) > 0 {
		code = strings.TrimRight(code, " \t\r\n")
	}
	for i, scope := range slices.Backward(x.Scopes) {
		goesOn := scope.End >= len(code) && !strings.HasSuffix(code, "}")
		if scope.Start < offset && (offset < scope.End || goesOn) {
			return i
		}
	}
	return names.FileScope
}

// completionList offers the candidates, in their order, in place of typed.
func (doc *document) completionList(candidates []candidate, typed decode.Range) protocol.CompletionList {
	list := protocol.CompletionList{IsIncomplete: len(candidates) > maxCompletions, Items: []protocol.CompletionItem{}}
	if list.IsIncomplete {
		word := strings.ToLower(string(doc.Source()[typed.Start:typed.End]))
		lacksWord := func(c candidate) bool { return !strings.Contains(strings.ToLower(c.text), word) }
		candidates = slices.DeleteFunc(candidates, lacksWord)
	}
	place := doc.locator()(typed)
	for i, c := range candidates[:min(len(candidates), maxCompletions)] {
		item := protocol.CompletionItem{
			Label:    c.text,
			Kind:     &c.kind,
			SortText: ptr(fmt.Sprintf("%03d", i)),
			TextEdit: protocol.TextEdit{Range: place, NewText: c.text},
		}
		if c.detail != "" {
			item.Detail = &c.detail
		}
		list.Items = append(list.Items, item)
	}
	return list
}
