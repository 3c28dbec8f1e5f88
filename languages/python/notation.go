package python

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var notation = &literal.Notation{
	True:        "True",
	False:       "False",
	Null:        "None",
	Prefixes:    lexer.Prefixes,
	Underscores: true,
	Imaginary:   "j",
	Parentheses: true,
	WriteNumber: writeNumber,
	WriteText:   writeText,
	WritePart:   writePart,
}

func writeNumber(plain string, _ literal.Number, _ literal.Literal) (string, error) {
	const mostDigits = 4300
	if len(plain) > mostDigits && !strings.ContainsAny(plain, ".eExob") {
		return "", errors.New("a decimal integer of over 4,300 digits; write it in hexadecimal")
	}
	return plain, nil
}

func writePart(part string, old literal.Literal) (string, error) {
	f, _ := formOf(lexer.SplitPrefix(old.Source))
	if f.isRaw && !isVisible(part) {
		return "", errNotRaw
	}
	return checkedForHole(f.escape(part), old)
}

var errNotRaw = errors.New("this text in a raw string")

// writeText keeps the letters of the old prefix that give the type.
func writeText(draft literal.Draft, old literal.Literal) (string, error) {
	was, hadForm := formOf(lexer.SplitPrefix(old.Source))
	prefix := was.prefix
	if !hadForm && draft.Holes == nil && !isText(draft.Parts[0]) {
		prefix = "b"
	}
	quote := `"`
	if draft.Form != "" || !hadForm {
		prefix = strings.ToLower(prefix)
	} else {
		quote = was.quote
	}
	prefix = strings.Trim(prefix, "rR")
	switch draft.Form {
	case "multiline":
		quote = `"""`
	case "raw":
		prefix, quote = "r"+strings.TrimPrefix(prefix, "u"), rawQuoteFor(strings.Join(draft.Parts, " "))
	}
	if quote == "" {
		return "", errNotRaw
	}
	f, _ := formOf(prefix, quote)
	return checkedForHole(prefix+quote+lexer.JoinParts(draft.Parts, draft.Holes, "{", f.escape)+quote, old)
}

// isText reports whether a str can hold value, which it can if that is UTF-8 but for any lone surrogates.
func isText(value string) bool { return utf8.ValidString(escapes.Escape(value, "")) }

func isVisible(text string) bool {
	return lexer.NeedsNoEscape(text, func(text string) string { return escapes.Escape(text, "") })
}

// rawQuoteFor returns quotes between which text can stand as it is, or "" if it has to have escapes.
func rawQuoteFor(text string) string {
	if !isVisible(text) {
		return ""
	}
	for _, quote := range []string{`"`, "'", `"""`, "'''"} {
		fitsLines := len(quote) > 1 || !strings.Contains(text, "\n")
		if fitsLines && !strings.Contains(text, quote) && !strings.HasSuffix(text, quote[:1]) {
			return quote
		}
	}
	return ""
}

var doubledBraces = strings.NewReplacer("{", "{{", "}", "}}")

// escape writes a part of a text in the form f.
func (f form) escape(part string) string {
	if f.hasHoles {
		part = doubledBraces.Replace(part)
	}
	escapeLine, quote := escapes.Escape, f.quote[:1]
	switch {
	case f.isRaw:
		return part
	case f.isBytes:
		escapeLine = lexer.EscapeBytes
	}
	if !f.isTriple() {
		return escapeLine(part, quote)
	}
	if !strings.Contains(part, f.quote) && !strings.HasSuffix(part, quote) {
		quote = ""
	}
	return lexer.ByLines(part, func(line string) string { return escapeLine(line, quote) })
}

// checkedForHole refuses what only Python 3.12 and later take in an interpolation, unless the old string had that too.
func checkedForHole(written string, old literal.Literal) (string, error) {
	for _, c := range "\\\"'\n" {
		if old.Place() == inHole && strings.ContainsRune(written, c) && !strings.ContainsRune(old.Source, c) {
			return "", errors.New("a new quote, backslash or line break inside an interpolation, before version 3.12")
		}
	}
	return written, nil
}
