package helix

import (
	"fmt"
	"regexp"
	"strings"
)

const quotedText = `"((?:[^"\\]|\\.)*)"`

var (
	anyOf  = regexp.MustCompile(`\(#(not-)?any-of\? (@[\w.]+)((?:\s+` + quotedText + `)+)\)`)
	quoted = regexp.MustCompile(quotedText)

	unescape = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n")
	escape   = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)
)

// asMatch rewrites an #any-of? as a #match?. In Helix 25.07 the former rejects a match that lacks
// the capture, and now and then misses a word that it lists.
func asMatch(predicate string) string {
	parts := anyOf.FindStringSubmatch(predicate)
	negation, capture, list := parts[1], parts[2], parts[3]
	var words []string
	for _, word := range quoted.FindAllStringSubmatch(list, -1) {
		words = append(words, escape.Replace(regexp.QuoteMeta(unescape.Replace(word[1]))))
	}
	return fmt.Sprintf(`(#%smatch? %s "^(?:%s)$")`, negation, capture, strings.Join(words, "|"))
}
