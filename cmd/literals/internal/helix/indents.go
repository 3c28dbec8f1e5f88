package helix

import (
	"fmt"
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
		"empty":         "outdent",
		"unfinished":    "indent extend",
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

// endOfLayout indents after the last line of an Enso block, if that line is unfinished. Helix 25.07 starts there
// from the block's empty end, and does not look at the nodes before it. So the text has to tell: it ends in an
// operator or a keyword that needs more, names a type, or opens a list or a block string.
// The lines of a block string do not count.
const endOfLayout = `((block
  (_) @_last
  .
  "end" @unfinished)
  (#match? @_last "([^=<>!]=|->|<[|]|\\s(of|then|else))$|^type .*$|^.*(\\[|\"\"\"|''')$")
  (#not-match? @_last "(\"\"\"|''').*\\n")
  (#set! "scope" "all"))`

// startOfString stands in for the pattern of Enso's block string. It indents only the line after the opener,
// with no text under it yet or with some. Later lines follow the one above, which is right in 25.01 and 25.07 alike.
const startOfString = `((block_string) @_string @indent.begin
  (#not-match? @_string "\\n"))

((block_string
  ["\"\"\"" "'''"] @_opener
  .
  (_) @_first @indent.begin)
  (#not-same-line? @_opener @_first)
  (#set! "scope" "all"))`

// emptyPair takes back the indent of brackets with nothing between them, as their closer would.
// Helix 25.07 does not see that closer where the grammar has an empty token before it.
// Helix 25.01 does, and counts the two outdents of one line once.
const emptyPair = `(%s @empty
  (#match? @empty "^[(\\[{⟨][)\\]}⟩]$")
  (#set! "scope" "tail"))`

func prepareIndent(pattern string) string {
	if strings.Contains(pattern, "@_layout") {
		return startOfLayout + "\n\n" + endOfLayout
	}
	if strings.Contains(pattern, "(block_string) @indent.begin") {
		return startOfString
	}
	if brackets, found := strings.CutSuffix(strings.TrimSpace(pattern), " @_closed"); found {
		return brackets + " @closed\n\n" + fmt.Sprintf(emptyPair, brackets)
	}
	pattern = strings.ReplaceAll(pattern, "@_closed", "@closed")
	// Helix rejects this setting, and indents after a node of one line without it.
	return immediate.ReplaceAllString(pattern, "")
}
