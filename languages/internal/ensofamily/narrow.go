package ensofamily

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file finds the lines that a search has to parse. The statements of a body do not bear on each
// other, so those without a word of the pattern can go, and the indents alone show where each one ends.

// A codeLine is a line that is neither blank nor a plain comment.
type codeLine struct {
	start, indent int
	text          string // without the blanks around it
	after         int    // the index of the next line that is no deeper
}

// narrow returns, in order, the ranges of src that hold each statement with word in it, and the lines that lead there.
func narrow(src, word string) []position.Range {
	lines, ok := codeLinesOf(src)
	if !ok || !areLevel(lines, 0, len(lines)) {
		return []position.Range{{End: len(src)}}
	}
	startOf := func(i int) int {
		if i == len(lines) {
			return len(src)
		}
		return lines[i].start
	}
	var kept []position.Range
	nextWord := -1
	for i := 0; i < len(lines); {
		line := lines[i]
		if nextWord < line.start {
			found := strings.Index(src[line.start:], word)
			if found < 0 {
				break
			}
			nextWord = line.start + found
		}
		if nextWord >= startOf(line.after) {
			i = line.after
			continue
		}
		next := line.after
		if nextWord >= startOf(i+1) && opensBody(line.text) && areLevel(lines, i+1, line.after) {
			next = i + 1
		}
		kept, i = append(kept, position.Range{Start: line.start, End: startOf(next)}), next
	}
	return kept
}

// codeLinesOf fails for a source whose lines end or are indented in an unusual way.
func codeLinesOf(src string) (lines []codeLine, ok bool) {
	if strings.Count(src, "\r") != strings.Count(src, "\r\n") || strings.Contains(src, "#### METADATA") {
		return nil, false
	}
	lines = make([]codeLine, 0, strings.Count(src, "\n")+1)
	var open []int // the lines that are waiting for one that is no deeper
	for next := 0; next < len(src); {
		line, _, _ := strings.Cut(src[next:], "\n")
		start := next
		next += len(line) + len("\n")
		code := strings.TrimLeft(line, " ")
		text, indent := strings.TrimRight(code, " \r"), len(line)-len(code)
		if text == "" || text[0] == '#' && !strings.HasPrefix(text, "##") {
			continue
		}
		if first, _ := utf8.DecodeRuneInString(text); unicode.IsSpace(first) || first == '\uFEFF' {
			return nil, false
		}
		for ; len(open) > 0 && lines[open[len(open)-1]].indent >= indent; open = open[:len(open)-1] {
			lines[open[len(open)-1]].after = len(lines)
		}
		open, lines = append(open, len(lines)), append(lines, codeLine{start: start, indent: indent, text: text})
	}
	for _, i := range open {
		lines[i].after = len(lines)
	}
	return lines, true
}

// areLevel reports whether the statements from line first up to end all have one indent.
func areLevel(lines []codeLine, first, end int) bool {
	for i := first; i < end; i = lines[i].after {
		if lines[i].indent != lines[first].indent {
			return false
		}
	}
	return true
}

var bodyOpeners = []string{" =", "->", " <|", " else", " of"}

// opensBody reports whether the block under a line is sure to be statements, arms or members.
func opensBody(line string) bool {
	if strings.Contains(line, "#") || strings.Contains(line, `"""`) || strings.Contains(line, "'''") {
		return false
	}
	endsLine := func(ending string) bool { return strings.HasSuffix(line, ending) }
	return strings.HasPrefix(line, "type ") || slices.ContainsFunc(bodyOpeners, endsLine)
}
