package bqn

import (
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file writes the help for what is built in. Its tables are slices of constants, which cost nothing at start-up.

// A meaning is a name, and one line on what it does.
type meaning struct{ name, summary string }

// A primitive has no first meaning if it needs two arguments.
type primitive struct {
	glyph            string
	withOne, withTwo meaning
}

type specialToken struct {
	text string
	meaning
}

// help returns Markdown on a primitive, a special token or a system name, and "" for anything else.
func help(token string) string {
	paragraphs := explain(token)
	for _, glyph := range keyboard {
		if len(paragraphs) > 0 && glyph.Text == strings.Trim(token, "_") {
			paragraphs = append(paragraphs, describeKey(glyph.Key))
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

func explain(token string) (paragraphs []string) {
	for _, group := range [...]struct {
		form       string // of the function that is called
		primitives []primitive
	}{{"%s", primitiveFunctions}, {"𝔽%s", primitive1Modifiers}, {"𝔽%s𝔾", primitive2Modifiers}} {
		for _, p := range group.primitives {
			if p.glyph == token {
				return p.explain(fmt.Sprintf(group.form, token))
			}
		}
	}
	for _, special := range specialTokens {
		if special.text == token {
			return []string{special.describe(token)}
		}
	}
	for _, system := range systemNames {
		if term.WithoutCaseAndUnderscores(system.Name) == term.WithoutCaseAndUnderscores(token) {
			return []string{codeSpan(system.Name) + ": " + system.Summary + "."}
		}
	}
	return nil
}

func (p primitive) explain(function string) (paragraphs []string) {
	if p.withOne.name != "" {
		paragraphs = append(paragraphs, p.withOne.describe(function+" 𝕩"))
	}
	return append(paragraphs, p.withTwo.describe("𝕨 "+function+" 𝕩"))
}

func (m meaning) describe(code string) string {
	return fmt.Sprintf("%s **%s**: %s", codeSpan(code), m.name, m.summary)
}

func describeKey(key string) string {
	if key == " " {
		return "Key: " + codeSpan(`\`) + " and a space"
	}
	return "Key: " + codeSpan(`\`+key)
}

func codeSpan(code string) string {
	if strings.Contains(code, "`") {
		return "`` " + code + " ``"
	}
	return "`" + code + "`"
}
