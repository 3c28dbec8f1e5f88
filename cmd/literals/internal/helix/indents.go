package helix

import (
	"regexp"
	"strings"
)

// Helix looks only at the nodes around the cursor, and one that is still open ends before it.
// So each node that indents is extended over the cursor, unless it is captured as @_closed.
var indents = form{
	closed:  true,
	prepare: prepareIndent,
	captures: map[string]string{
		"indent.begin":  "indent extend",
		"indent.branch": "outdent",
		"closed":        "extend.prevent-once",
	},
}

var immediate = regexp.MustCompile(`\s*\(#set! indent\.immediate 1\)`)

// startOfLayout stands in for the pattern that captures @_layout, the owners of Enso's indented blocks.
// Helix indents a new line relative to the one above, so a block counts only where the new line is its first:
// there the line break parts it from its head. Were it to count throughout, a comment after its last line,
// which lies outside it, would end it.
const startOfLayout = `((_
  (_) @_head
  .
  (block) @_block @indent.begin)
  (#not-same-line? @_head @_block)
  (#set! "scope" "all"))`

func prepareIndent(pattern string) string {
	if strings.Contains(pattern, "@_layout") {
		return startOfLayout
	}
	pattern = strings.ReplaceAll(pattern, "@_closed", "@closed")
	// Helix rejects this setting, and indents after a node of one line without it.
	return immediate.ReplaceAllString(pattern, "")
}
