package syntax

import "regexp"

// A QueryToken is a name, a string or a mark in the text of a query.
type QueryToken struct {
	Text   string
	Offset int // in bytes
}

var queryToken = regexp.MustCompile(`;.*` + // a comment
	`|"(?s:\\.|[^"\\])*"` + // a string
	`|[@#]?[\w-][\w.?!-]*` + // a capture, a predicate's name or another name
	`|[^[:space:]]`)

// QueryTokens splits a query as tree-sitter does, and leaves out its comments.
func QueryTokens(source string) []QueryToken {
	var tokens []QueryToken
	for _, at := range queryToken.FindAllStringIndex(source, -1) {
		if source[at[0]] != ';' {
			tokens = append(tokens, QueryToken{source[at[0]:at[1]], at[0]})
		}
	}
	return tokens
}
