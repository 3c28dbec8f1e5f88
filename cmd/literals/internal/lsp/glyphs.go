package lsp

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
)

// This file completes a backslash and a key to a glyph.

const glyphPrefix = `\`

// backslash is what the prefix gives as a key, unless a language has another glyph there.
var backslash = names.Glyph{Text: glyphPrefix, Key: glyphPrefix, Name: "Backslash"}

// glyphTriggers returns what has to open the menu. A client closes it at a key that is no part of a word.
func (c *client) glyphTriggers(glyphs []names.Glyph) (triggers []string) {
	for _, glyph := range glyphs {
		triggers = append(triggers, glyphPrefix)
		if c.takesLongTriggers {
			triggers = append(triggers, glyphPrefix+glyph.Key)
		} else if strings.ContainsFunc(glyph.Key, isNoWordPart) {
			triggers = append(triggers, glyph.Key)
		}
	}
	return triggers
}

// glyphsAt returns the glyph of a backslash and a key before offset, or all the glyphs after a backslash alone.
func (doc *document) glyphsAt(offset int) []protocol.CompletionItem {
	glyphs, src := doc.nameRules().Glyphs, doc.Source()
	if len(glyphs) == 0 {
		return nil
	}
	if awaitsKey(src[:offset]) {
		return doc.allGlyphs(decode.Range{Start: offset - len(glyphPrefix), End: offset})
	}
	glyphs = append(slices.Clip(glyphs), backslash)
	key, size := utf8.DecodeLastRune(src[:offset])
	at := slices.IndexFunc(glyphs, func(g names.Glyph) bool { return g.Key == string(key) })
	if at < 0 || !awaitsKey(src[:offset-size]) {
		return nil
	}
	typed := decode.Range{Start: offset - size - len(glyphPrefix), End: offset}
	// An editor may have added the other half of a bracket or a quote along with the key.
	if doc.addedCloser(offset) {
		typed.End++
	}
	return doc.glyphItems(glyphs[at:at+1], typed)
}

// allGlyphs returns the menu after a backslash. Helix would filter it with no regard to case, and take R for r.
// So there no key matches any item: the menu closes, and the key's own trigger asks for its one glyph.
func (doc *document) allGlyphs(typed decode.Range) []protocol.CompletionItem {
	glyphs := doc.nameRules().Glyphs
	items := doc.glyphItems(glyphs, typed)
	if doc.client.takesLongTriggers {
		for i := range items {
			items[i].FilterText = &glyphs[i].Text
		}
	}
	return items
}

// awaitsKey reports whether text ends with a backslash that is not itself the key after another.
func awaitsKey(text []byte) bool { return (len(text)-len(bytes.TrimRight(text, glyphPrefix)))%2 == 1 }

// addedCloser reports whether the text of the latest edit ends with the pair that is around offset.
func (doc *document) addedCloser(offset int) bool {
	pairs := []string{"()", "[]", "{}", "''", `""`, "``"}
	return slices.ContainsFunc(pairs, func(pair string) bool {
		return strings.HasSuffix(doc.lastTyped, pair) && bytes.HasPrefix(doc.Source()[offset-1:], []byte(pair))
	})
}

// glyphItems returns items that put each glyph in place of typed. Neovim matches the filter text against
// all that the edit replaces, and Helix against the word before the cursor, which is the key or nothing.
func (doc *document) glyphItems(glyphs []names.Glyph, typed decode.Range) (items []protocol.CompletionItem) {
	place := doc.locator()(typed)
	for _, glyph := range glyphs {
		keys := glyphPrefix + glyph.Key
		items = append(items, protocol.CompletionItem{
			Label:      glyph.Text + " " + keys + " " + glyph.Name,
			Kind:       ptr(protocol.CompletionItemKindText),
			FilterText: &keys,
			TextEdit:   protocol.TextEdit{Range: place, NewText: glyph.Text},
		})
	}
	return items
}
