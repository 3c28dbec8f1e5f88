package epsil

import (
	"strings"
	"unicode"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// checkSymbol allows an identifier of UAX #31 in a recommended script, or emoji alone.
func checkSymbol(name string) (int, *fault.Fault) {
	if isEmoji(name) {
		return 0, nil
	}
	for at, c := range name {
		starts := c == '_' || unicode.In(c, unicode.L, unicode.Nl, unicode.Other_ID_Start)
		continues := starts || unicode.In(c, unicode.Mn, unicode.Mc, unicode.Nd, unicode.Pc, unicode.Other_ID_Continue)
		switch {
		case !continues || unicode.Is(unicode.Pattern_Syntax, c):
			return at, fault.Errorf(fault.InvalidSymbol, "an Epsil symbol cannot hold %s", display.Rune(c))
		case at == 0 && !starts:
			return at, fault.Errorf(fault.InvalidSymbol, "an Epsil symbol cannot start with %s", display.Rune(c))
		case !unicode.In(c, recommendedScripts...):
			const message = "%s is in a script that Epsil symbols cannot use"
			return at, fault.Errorf(fault.InvalidSymbol, message, display.Rune(c))
		}
	}
	return 0, nil
}

var recommendedScripts = []*unicode.RangeTable{
	unicode.Latin, unicode.Common, unicode.Inherited, unicode.Arabic, unicode.Armenian, unicode.Bengali,
	unicode.Bopomofo, unicode.Cyrillic, unicode.Devanagari, unicode.Ethiopic, unicode.Georgian, unicode.Greek,
	unicode.Gujarati, unicode.Gurmukhi, unicode.Han, unicode.Hangul, unicode.Hebrew, unicode.Hiragana,
	unicode.Kannada, unicode.Katakana, unicode.Khmer, unicode.Lao, unicode.Malayalam, unicode.Myanmar,
	unicode.Oriya, unicode.Sinhala, unicode.Tamil, unicode.Telugu, unicode.Thaana, unicode.Thai, unicode.Tibetan,
}

// isEmoji reports whether name is only pictographs and what joins them. Go has
// no Emoji property, so this goes by the blocks that hold them.
func isEmoji(name string) bool {
	for at, c := range name {
		pictograph := 0x1F000 <= c && c <= 0x1FAFF || 0x2600 <= c && c <= 0x27BF || 0x231A <= c && c <= 0x23FA ||
			0x2B05 <= c && c <= 0x2B55 || strings.ContainsRune("©®‼⁉™↔↕↖↗↘↙↩↪▪▫▶◀◻◼◽◾⤴⤵〰〽㊗㊙", c)
		joiner := at > 0 && (c == 0x200D || c == 0xFE0F || c == 0x20E3 || 0xE0020 <= c && c <= 0xE007F)
		keycap := strings.ContainsRune("0123456789#*", c) && strings.HasPrefix(name[at+1:], "\uFE0F\u20E3")
		if !pictograph && !joiner && !keycap {
			return false
		}
	}
	return true
}
