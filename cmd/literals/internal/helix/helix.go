// Package helix derives Helix's queries from Neovim's, which are their source.
package helix

import (
	"path"
	"regexp"
	"strings"
)

// A form says how a query file of Neovim's becomes Helix's.
type form struct {
	// captures has Helix's names for each capture that differs, between spaces. An empty one drops the capture.
	captures map[string]string
	// closed says that a capture that is not listed has no meaning in Helix.
	closed bool
	// prepare, if set, rewrites each pattern before its captures are renamed.
	prepare func(pattern string) string
	// arrange, if set, orders the finished patterns.
	arrange func(patterns []string) []string
}

var (
	comment = regexp.MustCompile(`(?m)^\s*;.*\n`)
	// A string is matched only so that an @ in it is left alone.
	stringOrCapture = regexp.MustCompile(`"(?:[^"\\]|\\.)*"| ?@[\w.]+`)
)

// Derive returns Helix's form of the query in the file at name, or false if
// Helix has no such file. Patterns have to be set apart by empty lines.
func Derive(name, source string) (string, bool) {
	form, ok := forms[path.Base(name)]
	if !ok {
		return "", false
	}
	var patterns []string
	for _, pattern := range strings.Split(source, "\n\n") {
		if derived, useful := form.derive(pattern); useful {
			patterns = append(patterns, derived)
		}
	}
	if form.arrange != nil {
		patterns = form.arrange(patterns)
	}
	header := "; Generated from " + name + " by `make generate`. Do not edit.\n\n"
	return header + strings.Join(patterns, "\n\n") + "\n", true
}

// derive returns Helix's form of one pattern, and whether that captures anything.
func (f form) derive(pattern string) (derived string, useful bool) {
	pattern = comment.ReplaceAllString(pattern+"\n", "")
	if f.prepare != nil {
		pattern = f.prepare(pattern)
	}
	pattern = anyOf.ReplaceAllStringFunc(pattern, asMatch)
	pattern = stringOrCapture.ReplaceAllStringFunc(pattern, func(token string) string {
		blank, capture, _ := strings.Cut(token, "@")
		if token[0] == '"' || capture[0] == '_' {
			return token
		}
		if renamed, listed := f.captures[capture]; listed || f.closed {
			capture = renamed
		}
		if capture == "" {
			return ""
		}
		useful = true
		return blank + "@" + strings.ReplaceAll(capture, " ", " @")
	})
	return strings.TrimSpace(pattern), useful
}
