package structural

import (
	"cmp"
	"strings"
)

// This file writes the gaps of a language in which a line end has a meaning.

// writeLayoutGap writes the gap that the language wants before token j, unless a line ends there anyway.
func (w *siteWriter) writeLayoutGap(j int) (didWrite bool) {
	wanted, usual := cmp.Or(w.layoutGap, w.lineOfArgument(j)), w.replacement.gapBefore(j)
	w.layoutGap = ""
	if from := w.gapFrom[j]; from >= 0 && w.site.layout == ownLayout {
		usual = w.source.Slice(w.site.gapBefore(from))
	}
	isNeeded := wanted != "" && !strings.Contains(usual, "\n") && (wanted != " " || usual == "")
	if !isNeeded || w.isSpareGap(j) {
		return false
	}
	w.write(strings.ReplaceAll(wanted, "\n", w.lineEnd))
	return true
}

// lineOfArgument returns a line end and an indent, if token j is an argument that was one with a line of its own.
func (w *siteWriter) lineOfArgument(j int) string {
	token, from := w.replacement.tokens[j], w.textFrom[j]
	if !w.source.Language.HasLayout || w.site.layout != ownLayout || token.Field != "arguments" || from <= 0 {
		return ""
	}
	gap := w.source.Slice(w.site.gapBefore(from))
	isJoinedByUser := strings.Contains(w.pattern.gapBefore(from), "\n")
	if w.pattern.tokens[from].Field != "arguments" || !strings.Contains(gap, "\n") || isJoinedByUser {
		return ""
	}
	return "\n" + indentOfLastLine(gap)
}
