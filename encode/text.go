package encode

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// margin is how much deeper the lines of a multiline string are than the line that opens it.
const margin = "    "

func (w writer) string(v *value) (string, error) {
	form := w.Form
	if form == "" && w.normalForm != nil && v.holes == nil {
		form = w.normalForm(v.parts[0])
	}
	spellers := map[Form]speller{Quoted: w.quoted, Raw: w.raw, Multiline: w.multiline, Block: w.multiline}
	spell, known := spellers[cmp.Or(form, Quoted)]
	switch {
	case !known:
		return "", fmt.Errorf("unknown form %q", form)
	case spell == nil:
		return "", w.refuse("a %s string: it has no such form", form)
	case v.holes != nil && (form == Raw || w.hole.prefix == ""):
		return "", w.refuse("an interpolation in this form of string")
	}
	return spell(w, v)
}

func (w writer) character(v *value) (string, error) {
	if w.characterOf == nil {
		return w.string(v)
	}
	return w.characterOf(w, v.parts[0]), nil
}

// symbol leaves out the backticks if the name reads back without them. In a vector it would be code.
func (w writer) symbol(name string, alone bool) (string, error) {
	if w.symbols == nil {
		return "", w.refuse("a symbol: it has no such literal")
	}
	escaped := w.symbols.escape(name, "")
	plain, err := decode.Text(w.language, name)
	if err == nil && alone && escaped == name && plain.Kind == decode.Symbol {
		if read, _ := plain.Text(); read == name {
			return name, nil
		}
	}
	if strings.Contains(name, "`") {
		return "", w.refuse("a symbol with a backtick in it")
	}
	return "`" + escaped + "`", nil
}

// body joins the parts of v, each as spell writes it, with the holes between them.
func (w writer) body(v *value, spell func(part string) string) string {
	var text strings.Builder
	for i, part := range v.parts {
		text.WriteString(spell(part))
		if i < len(v.holes) {
			text.WriteString(w.hole.prefix + v.holes[i] + w.hole.suffix)
		}
	}
	return text.String()
}

func between(quote string) speller {
	return func(w writer, v *value) (string, error) {
		return quote + w.body(v, func(part string) string { return w.escapes.escape(part, quote) }) + quote, nil
	}
}

// verbatim writes a raw string, which can hold neither its quote nor any of the others.
func verbatim(quote string, others ...string) speller {
	return func(w writer, v *value) (string, error) {
		return quote + v.parts[0] + quote, w.refuseAny(v, append(others[:len(others):len(others)], quote)...)
	}
}

func (w writer) refuseAny(v *value, banned ...string) error {
	for _, text := range banned {
		if strings.Contains(v.parts[0], text) {
			return w.refuse("%q in a raw string", text)
		}
	}
	return nil
}

// cortexRaw takes one more hash than follows any quote in the text.
func cortexRaw(w writer, v *value) (string, error) {
	most := 0
	for _, after := range strings.Split(v.parts[0], `"`)[1:] {
		most = max(most, len(after)-len(strings.TrimLeft(after, "#")))
	}
	hashes := strings.Repeat("#", most+1)
	return hashes + `"` + v.parts[0] + `"` + hashes, w.refuseAny(v, "\n", "\r", "\u2028", "\u2029")
}

// lines returns the lines of v with their escapes, each passed through then.
// A space at the end of a line cannot be seen, so it is escaped too.
func (w writer) lines(v *value, quote string, then func(string) string) []string {
	lines := strings.Split(w.body(v, func(part string) string {
		lines := strings.Split(part, "\n")
		for i, line := range lines {
			lines[i] = then(w.escapes.escape(line, quote))
		}
		return strings.Join(lines, "\n")
	}), "\n")
	for i, line := range lines {
		if rest, ok := strings.CutSuffix(line, " "); ok {
			lines[i] = rest + w.escapes.codePoint(' ')
		}
	}
	return lines
}

func unchanged(s string) string { return s }

// indented puts each line after a line break, and each that is not empty after the margin.
func (w writer) indented(lines []string) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteByte('\n')
		if line != "" {
			text.WriteString(w.Indent + margin + line)
		}
	}
	return text.String()
}

func cortexMultiline(w writer, v *value) (string, error) {
	lines := w.lines(v, "", strings.NewReplacer(`"""`, `""\"`).Replace)
	return `"""` + w.indented(append(lines, `"""`)), nil
}

// ensoBlock escapes what the layout would take: line feeds at the end, and a space that would set the margin.
func ensoBlock(w writer, v *value) (string, error) {
	lines, ending := w.lines(v, "", unchanged), ""
	for len(lines) > 1 && lines[len(lines)-1] == "" {
		lines, ending = lines[:len(lines)-1], ending+`\n`
	}
	lines[len(lines)-1] += ending
	for i, line := range lines {
		if rest, ok := strings.CutPrefix(line, " "); ok {
			lines[i] = w.escapes.codePoint(' ') + rest
		}
		if line != "" {
			return "'''" + w.indented(lines), nil
		}
	}
	return "'''", nil
}

// ensoForm prefers double quotes, as Enso's own code does.
func ensoForm(text string) Form {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, func(c rune) bool { return c == '"' || !isVisible(c) }) {
		return Raw
	}
	return Quoted
}

func folMultiline(w writer, v *value) (string, error) {
	return `"` + strings.Join(w.lines(v, `"`, unchanged), "\n") + `"`, nil
}

func folCharacter(w writer, c string) string {
	if first, _ := utf8.DecodeRuneInString(c); isVisible(first) && c != "'" {
		return "'" + c + "'"
	}
	return `"` + w.escapes.escape(c, `"`) + `"`
}

func bqnString(w writer, v *value) (string, error) {
	if strings.Contains(v.parts[0], "\r\n") {
		return "", w.refuse("CRLF in a string: it has no escapes, and reads that as LF")
	}
	return `"` + strings.ReplaceAll(v.parts[0], `"`, `""`) + `"`, nil
}

func bqnCharacter(_ writer, c string) string {
	if c == "\x00" {
		return "@"
	}
	return "'" + c + "'"
}

// goRaw also refuses what the compiler does not take in a source file.
var goRaw = verbatim("`", "\r", "\x00", "\uFEFF")

func goRune(w writer, c string) string { return "'" + w.escapes.escape(c, "'") + "'" }
