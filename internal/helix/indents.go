package helix

import (
	"regexp"
	"strings"
)

var indents = form{
	closed:   true,
	prepare:  extend,
	captures: map[string]string{"indent.begin": "indent", "indent.branch": "outdent", "extend": "extend"},
}

var immediate = regexp.MustCompile(`\s*\(#set! indent\.immediate 1\)`)

// extend has Helix extend over deeper lines what Neovim indents before it has a second line.
func extend(pattern string) string {
	if !immediate.MatchString(pattern) {
		return pattern
	}
	return strings.ReplaceAll(immediate.ReplaceAllString(pattern, ""), "@indent.begin", "@indent.begin @extend")
}
