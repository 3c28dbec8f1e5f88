package ecmascript

import (
	"errors"
	"fmt"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/lexer"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func (d Dialect) notation() *literal.Notation {
	return &literal.Notation{
		True:        "true",
		False:       "false",
		Null:        "null",
		Prefixes:    lexer.Prefixes,
		Underscores: true,
		ZeroIsOctal: !d.IsTyped,
		Parentheses: true,
		SuffixOf:    suffixOf,
		WriteNumber: writeNumber,
		WriteText:   writeText,
		WritePart:   writePart,
	}
}

func suffixOf(number string) string { return number[len(strings.TrimSuffix(number, "n")):] }

// writeNumber keeps a BigInt one, and a plain number plain. A new integer that a float64 would round is a BigInt.
func writeNumber(plain string, n literal.Number, old literal.Literal) (string, error) {
	was, wasNumber := old.Number()
	isFloat := lexer.SpellsFloat(plain)
	_, isExact := n.Float64()
	switch wasBig := wasNumber && suffixOf(old.Source) != ""; {
	case old.Place() == asKey && plain[0] == '-':
		return "", errors.New("a sign in the name of a member")
	case old.Place() == asBaseClass && plain[0] == '-':
		return "", errors.New("a sign in the base of a class")
	case wasBig && isFloat:
		return "", fmt.Errorf("%.40s in a BigInt", plain)
	case wasBig, !wasNumber && !isFloat && !isExact:
		return plain + "n", nil
	case !isFloat && !isExact && n.Cmp(was) != 0:
		return "", fmt.Errorf("%.40s in a number that is no BigInt: it would be rounded", plain)
	}
	return plain, nil
}

// writtenEscapes prefers \u200B to \u{200B}, which old engines lack.
var writtenEscapes = &literal.Escapes{
	Letters:    letters,
	Hex:        []literal.HexEscape{{Prefix: "x", Fewest: 2, Most: 2}, {Prefix: "u", Fewest: 4, Most: 4}},
	Surrogates: true,
}

func writePart(part string, old literal.Literal) (string, error) {
	quote := old.Source[:1]
	switch {
	case old.Place() == inAttribute:
		return escapeInAttribute(part, quote), nil
	case quote == "`":
		return escapeInTemplate(part, lexer.HasLineBreak(old.Source)), nil
	}
	return writtenEscapes.Escape(part, quote), nil
}

func writeText(draft literal.Draft, old literal.Literal) (string, error) {
	_, oldText := lexer.SplitPrefix(old.Source)
	quote := `"`
	if draft.Form == "" && oldText != "" {
		quote = oldText[:1]
	}
	isMultiline := draft.Form == "multiline"
	switch {
	case draft.Form == "raw":
		return "", errors.New("a raw string: it has no such form")
	case old.Place() == inAttribute && isMultiline:
		return "", errors.New("a template as the value of an attribute")
	case old.Place() == inAttribute:
		return quote + escapeInAttribute(draft.Parts[0], quote) + quote, nil
	case isDirective(draft.Parts[0]) && oldText != "" && (isMultiline || oldText[0] == '`' || hasEscape(oldText)):
		return "", errors.New("this text in another form: only in plain quotes is it a directive")
	case quote == "`" || isMultiline || draft.Holes != nil:
		keepsLines := isMultiline || draft.Form == "" && lexer.HasLineBreak(old.Source)
		escape := func(part string) string { return escapeInTemplate(part, keepsLines) }
		return "`" + lexer.JoinParts(draft.Parts, draft.Holes, "${", escape) + "`", nil
	}
	return quote + writtenEscapes.Escape(draft.Parts[0], quote) + quote, nil
}

// isDirective holds for a text such as "use strict" or "use client".
func isDirective(text string) bool {
	word, ok := strings.CutPrefix(text, "use ")
	return ok && !strings.Contains(word, " ")
}

func hasEscape(source string) bool { return strings.Contains(source, `\`) }

func escapeInTemplate(part string, keepsLines bool) string {
	if keepsLines {
		return lexer.ByLines(part, func(line string) string { return escapeInTemplate(line, false) })
	}
	return strings.ReplaceAll(writtenEscapes.Escape(part, "`"), "${", `\${`)
}

// escapeInAttribute writes an entity for each &, for the quote, and for what cannot be seen.
func escapeInAttribute(part, quote string) string {
	names := map[string]string{"&": "&amp;", `"`: "&quot;", "'": "&apos;"}
	var written strings.Builder
	for _, c := range part {
		switch character := string(c); {
		case character == "&" || character == quote:
			written.WriteString(names[character])
		case (c < ' ' || c > '~') && writtenEscapes.Escape(character, "") != character:
			fmt.Fprintf(&written, "&#x%X;", c)
		default:
			written.WriteString(character)
		}
	}
	return written.String()
}
