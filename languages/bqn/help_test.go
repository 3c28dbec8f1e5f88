package bqn

import (
	"strings"
	"testing"
)

func TestHelpText(t *testing.T) {
	for token, want := range map[string]string{
		"⋈":    "`⋈ 𝕩` **Enlist**: The list ⟨𝕩⟩.\n\n`𝕨 ⋈ 𝕩` **Pair**: The list ⟨𝕨, 𝕩⟩.\n\nKey: `\\Z`",
		"≤":    "`𝕨 ≤ 𝕩` **Less Than or Equal To**: 1 where 𝕨 is at most 𝕩, and 0 elsewhere.\n\nKey: `\\<`",
		"‿":    "`‿` **Strand**: Ties the terms on both sides into a list.\n\nKey: `\\` and a space",
		"•OUT": "`•Out`: Prints a string and a line end.",
		"out":  "", "→": "", "_": "", "": "",
	} {
		if got := help(token); got != want {
			t.Errorf("%s: got %q", token, got)
		}
	}
	for token, want := range map[string]string{"`": "`` 𝔽` 𝕩 ``", "˜": "`` \\` ``", "∘": "`𝕨 𝔽∘𝔾 𝕩`", "_𝕣_": "`\\R`"} {
		if got := help(token); !strings.Contains(got, want) {
			t.Errorf("%s: got %q", token, got)
		}
	}
}

func TestEveryBuiltInTokenHasHelp(t *testing.T) {
	const functions, modifiers = "+-×÷⋆√|⌊⌈¬∧∨!=≠<≤>≥≡≢⊢⊣↕⥊≍⋈∾↑↓«»⌽⍉/⊑⊏⊐⊒∊⍷⍋⍒⊔", "¨˘⌜´˝˜˙⁼`⊸⟜∘○⌾◶⊘⍟⎉⚇⎊"
	for _, token := range functions + modifiers + `←⇐↩⋄,.(){};:?⟨⟩[]‿·•𝕨𝕎𝕩𝕏𝕗𝔽𝕘𝔾𝕤𝕊𝕣¯π∞@#'"` {
		if text := help(string(token)); text == "" || strings.Contains(text, "Key: ") != (token > '~') {
			t.Errorf("%c: got %q", token, text)
		}
	}
}

func TestTheKeyboardAgreesWithTheHelp(t *testing.T) {
	isTaken := map[string]bool{}
	for _, glyph := range keyboard {
		if isTaken[glyph.Key] {
			t.Errorf("the key %s has two glyphs", glyph.Key)
		}
		isTaken[glyph.Key] = true
		for _, name := range strings.Split(glyph.Name, ", ") {
			if strings.Contains(help(glyph.Text), "**"+name+"**") == (name == unusedGlyph) {
				t.Errorf("%s is %s, but its help is %q", glyph.Text, name, help(glyph.Text))
			}
		}
	}
}
