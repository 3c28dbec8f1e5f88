package report

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

var diffTints = map[byte]tint{'-': plainRed, '+': green, '@': cyan}

// AppendDiffLine appends a line of a diff for a person to read, with its controls made visible.
func AppendDiffLine(dst []byte, line string, colour bool) []byte {
	t, isTinted := diffTints[line[0]]
	text := display.EscapeControls(strings.TrimRight(line, "\r\n"))
	return append(t.paint(dst, colour && isTinted, text), '\n')
}
