// Package helix derives Helix's queries from Neovim's, which are their source.
package helix

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

// files has Helix's name for each capture that differs, by file. In the
// files marked closed, a capture that is not listed has no meaning in Helix.
var files = map[string]struct {
	captures map[string]string
	closed   bool
}{
	"highlights.scm": {captures: map[string]string{
		"boolean":               "constant.builtin.boolean",
		"character":             "constant.character",
		"comment.documentation": "comment.block.documentation",
		"function.call":         "function",
		"function.method.call":  "function.method",
		"keyword.conditional":   "keyword.control.conditional",
		"keyword.import":        "keyword.control.import",
		"keyword.modifier":      "keyword.storage.modifier",
		"keyword.repeat":        "keyword.control.repeat",
		"keyword.return":        "keyword.control.return",
		"module":                "namespace",
		"number":                "constant.numeric.integer",
		"number.float":          "constant.numeric.float",
		"spell":                 "",
		"string.escape":         "constant.character.escape",
		"variable.member":       "variable.other.member",
	}},
	"injections.scm": {},
	"indents.scm":    {closed: true, captures: map[string]string{"indent.begin": "indent", "indent.branch": "outdent"}},
	"textobjects.scm": {closed: true, captures: map[string]string{
		"class.inner": "class.inside", "class.outer": "class.around",
		"comment.inner": "comment.inside", "comment.outer": "comment.around",
		"entry.inner": "entry.inside", "entry.outer": "entry.around",
		"function.inner": "function.inside", "function.outer": "function.around",
		"parameter.inner": "parameter.inside", "parameter.outer": "parameter.around",
	}},
}

var (
	comment = regexp.MustCompile(`(?m)^\s*;.*\n`)
	// A string is matched only so that an @ in it is left alone.
	stringOrCapture = regexp.MustCompile(`"(?:[^"\\]|\\.)*"| ?@[\w.]+`)
	immediate       = regexp.MustCompile(`\s*\(#set! indent\.immediate 1\)`)
)

// Derive returns Helix's form of the query in the file at name, or false if
// Helix has no such file. Patterns have to be set apart by empty lines.
func Derive(name, source string) (string, bool) {
	file, ok := files[path.Base(name)]
	if !ok {
		return "", false
	}
	var patterns []string
	for _, pattern := range strings.Split(source, "\n\n") {
		// What Neovim indents before it has a second line, Helix extends over deeper ones.
		extend := ""
		if immediate.MatchString(pattern) {
			pattern, extend = immediate.ReplaceAllString(pattern, ""), " @extend"
		}
		useful := false
		pattern = stringOrCapture.ReplaceAllStringFunc(comment.ReplaceAllString(pattern+"\n", ""), func(token string) string {
			blank, capture, _ := strings.Cut(token, "@")
			if token[0] == '"' || capture[0] == '_' {
				return token
			}
			if renamed, listed := file.captures[capture]; listed || file.closed {
				capture = renamed
			}
			if capture == "" {
				return ""
			}
			useful = true
			return blank + "@" + capture + extend
		})
		if useful {
			patterns = append(patterns, strings.TrimSpace(pattern))
		}
	}

	header := "; Generated from " + name + " by `make generate`. Do not edit.\n\n"
	if path.Base(name) == "highlights.scm" {
		header += "; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.\n\n"
		reversed := slices.Clone(patterns[1:])
		slices.Reverse(reversed)
		patterns = append(reversed, patterns...)
	}
	return header + strings.Join(patterns, "\n\n") + "\n", true
}
