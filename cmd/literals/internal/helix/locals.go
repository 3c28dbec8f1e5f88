package helix

import (
	"regexp"
	"strings"
)

// Helix gives a reference the colour of its definition. That helps only with parameters, so the other
// definitions are dropped. A parameter needs three captures:
//   - Helix 25.01 reads local.definition.
//   - Helix 25.07 reads local.definition.variable.parameter.
//   - Helix 25.07 also takes local.definition for a highlight with no colour, which variable.parameter overrides.
var locals = form{
	closed: true,
	captures: map[string]string{
		"local.scope":                "local.scope",
		"local.reference":            "local.reference",
		"local.definition.parameter": "local.definition local.definition.variable.parameter variable.parameter",
		"local.tested":               "local.definition",
	},
	prepare: prepareLocal,
	arrange: dropIfNoParameters,
}

var (
	testedParameter  = regexp.MustCompile(`\? @local\.definition\.parameter`)
	rootOfIdentifier = regexp.MustCompile(`^\(+\w+\s+\w+: \[?\s*\(identifier\)`)
	parentOfField    = regexp.MustCompile(`\(\w+(\s+(?:!\w+\s+)*\w+:)`)
)

func prepareLocal(pattern string) string {
	// Only its name tells a call's brackets from those of a generic type.
	if strings.Contains(pattern, "@local.definition") && !strings.Contains(pattern, "arguments: (_") {
		pattern = unnameParents(pattern)
	}
	// A predicate takes one capture.
	return testedParameter.ReplaceAllString(pattern, "? @local.tested")
}

// unnameParents puts a wildcard for each parent whose child has a field, which says enough about it.
// Helix compiles the locals twice as it opens a file, and named parents are what takes the time.
// A root keeps its name if its child has one: tree-sitter would start from that child, which is slower still.
func unnameParents(pattern string) string {
	root := rootOfIdentifier.FindString(pattern)
	return root + parentOfField.ReplaceAllString(pattern[len(root):], "(_$1")
}

// dropIfNoParameters returns no pattern for a language in which the scopes and references would colour nothing.
func dropIfNoParameters(patterns []string) []string {
	if strings.Contains(strings.Join(patterns, "\n"), "@local.definition") {
		return patterns
	}
	return []string{"; The language has no parameters, which are all that Helix's locals colour."}
}
