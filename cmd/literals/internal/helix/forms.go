package helix

import (
	"regexp"
	"strings"
)

// forms has each query file that Helix reads.
var forms = map[string]form{
	"highlights.scm":  highlights,
	"indents.scm":     indents,
	"injections.scm":  {},
	"locals.scm":      locals,
	"rainbows.scm":    {},
	"tags.scm":        tags,
	"textobjects.scm": textObjects,
}

// Helix's symbol pickers ignore a kind that they do not know, so each such kind becomes the nearest known one.
var tags = form{
	captures: map[string]string{
		"definition.constructor": "definition.function",
		"definition.method":      "definition.function",
		"definition.variable":    "definition.constant",
		"local.reference":        "_word",
	},
}

var textObjects = form{
	closed: true,
	captures: map[string]string{
		"class.inner": "class.inside", "class.outer": "class.around",
		"comment.inner": "comment.inside", "comment.outer": "comment.around",
		"entry.inner": "entry.inside", "entry.outer": "entry.around",
		"function.inner": "function.inside", "function.outer": "function.around",
		"parameter.inner": "parameter.inside", "parameter.outer": "parameter.around",
	},
	prepare: awaitWholeMatch,
}

var (
	wildcardParent = regexp.MustCompile(`\(_\s`)
	tokenOrAnyNode = regexp.MustCompile(`"[\[\](){},;]"|\(_\)`)
)

// awaitWholeMatch keeps Helix from using a match before it is complete.
//
// Helix reads captures one by one, and tree-sitter hands one out as soon as the rest of its pattern seems sure to
// match. Under a wildcard it always seems so, unless a predicate tests it. So this adds one that always holds.
func awaitWholeMatch(pattern string) string {
	if !wildcardParent.MatchString(pattern) {
		return pattern
	}
	marked := tokenOrAnyNode.ReplaceAllString(strings.TrimSpace(pattern), "$0 @_awaited")
	return "(" + marked + "\n  (#not-eq? @_awaited \"\"))"
}
