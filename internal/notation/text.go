package notation

import (
	"fmt"
	"slices"
	"strings"
)

// margin is how much deeper the lines of a multiline string are than the line that opens it.
const margin = "    "

// A Text is a string or a template that is to be written.
type Text struct {
	*Notation
	Parts, Holes []string // a string has one part and no hole
	Indent       string   // of the line that it starts on
}

// A Speller writes a text in one form. Its error names what that form cannot hold.
type Speller func(t Text) (string, error)

// Between writes a text on one line, with escapes.
func Between(quote string) Speller {
	return func(t Text) (string, error) {
		return quote + t.body(func(part string) string { return t.Escapes.Escape(part, quote) }) + quote, nil
	}
}

// Verbatim writes a raw string, which can hold neither its quote nor any of the others.
func Verbatim(quote string, others ...string) Speller {
	return func(t Text) (string, error) {
		return quote + t.Parts[0] + quote, t.RefuseAny(append(slices.Clip(others), quote)...)
	}
}

// RefuseAny returns the error of a raw string that holds one of banned.
func (t Text) RefuseAny(banned ...string) error {
	for _, text := range banned {
		if strings.Contains(t.Parts[0], text) {
			return fmt.Errorf("%q in a raw string", text)
		}
	}
	return nil
}

// body joins the parts of t, each as spell writes it, with the holes between them.
func (t Text) body(spell func(part string) string) string {
	var text strings.Builder
	for i, part := range t.Parts {
		text.WriteString(spell(part))
		if i < len(t.Holes) {
			text.WriteString(t.Hole.Prefix + t.Holes[i] + t.Hole.Suffix)
		}
	}
	return text.String()
}

// Lines returns the lines of t with their escapes, each passed through then unless that is nil.
// A space at the end of a line cannot be seen, so it is escaped too.
func (t Text) Lines(quote string, then func(string) string) []string {
	lines := strings.Split(t.body(func(part string) string {
		lines := strings.Split(part, "\n")
		for i, line := range lines {
			lines[i] = t.Escapes.Escape(line, quote)
			if then != nil {
				lines[i] = then(lines[i])
			}
		}
		return strings.Join(lines, "\n")
	}), "\n")
	for i, line := range lines {
		if rest, ok := strings.CutSuffix(line, " "); ok {
			lines[i] = rest + t.Escapes.CodePoint(' ')
		}
	}
	return lines
}

// Indented puts each line after a line break, and each that is not empty after the margin.
func (t Text) Indented(lines []string) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteByte('\n')
		if line != "" {
			text.WriteString(t.Indent + margin + line)
		}
	}
	return text.String()
}
