package decode

import (
	"strings"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

const highMinus = "¯"

// bqnEscapes has no backslash: a doubled quote is read as a quote that escapes another.
var bqnEscapes = &escapes{letters: `"`, values: `"`}

func bqn() *dialect {
	return &dialect{
		name:       BQN,
		extensions: []string{".bqn"},
		grammar:    sitter.NewLanguage(grammar.Language()),
		reader:     treeReader{},
		vocabulary: merged(sharedVocabulary, map[string]role{
			"⟨": roleOpener,
			"⟩": roleCloser,
			"⋄": roleSeparator,
			"‿": roleSeparator,
		}),
		number: bqnNumber,
		text: func(d *decoder, i int) {
			if d.isLeaf(i) {
				d.readBQNCharacter(i)
			} else {
				d.readString(i, style{escapes: bqnEscapes, crlf: true})
			}
		},
		elementRule:    eachItem,
		arrayOpener:    "[",
		brackets:       merged(usualBrackets, map[string]string{"⟨": "⟩"}),
		commentOpeners: []string{"#"},
		signRules:      signRules{lexesSigns: true},
	}
}

func bqnNumber(text string, _ bool) (Literal, *fault) {
	if strings.Contains(text, "_") {
		if strings.Contains(text, "._") {
			return Literal{}, errorf(CodeMalformedNumber, "a digit has to follow the point, not an underscore")
		}
		text = strings.ReplaceAll(text, "_", "")
	}
	split := strings.IndexAny(text, "iI")
	if split < 0 {
		n, f := bqnReal(text)
		return Literal{Kind: Float, number: n}, f
	}
	re, f := bqnReal(text[:split])
	if f != nil {
		return Literal{}, f
	}
	im, f := bqnReal(text[split+1:])
	return Literal{Kind: Complex, number: re, detail: &detail{imaginary: im}}, f
}

func bqnReal(text string) (value exact.Number, f *fault) {
	text, negative := strings.CutPrefix(text, highMinus)
	n := splitNumeral(text, 10, "eE")
	if digits, ok := strings.CutPrefix(n.Exponent, highMinus); ok {
		n.Exponent = "-" + digits
	}
	constant := ""
	if !n.hasPoint && (n.Whole == "∞" || n.Whole == "π") {
		constant, n.Whole = n.Whole, "1"
	}
	if f := n.check(); f != nil {
		return value, f
	}

	switch {
	case n.hasPoint && (n.Whole == "" || n.Fraction == ""):
		return value, errorf(CodeMalformedNumber, "a point needs a digit on each side")
	case constant == "∞":
		value = exact.Inf()
	case constant == "π":
		value = exact.Pi(n.Exponent)
	default:
		value = exact.New(n.Digits)
	}
	if negative {
		value = value.Neg()
	}
	return value, nil
}

func (d *decoder) readBQNCharacter(i int) {
	r, source := d.span(i), d.source(i)
	if source == "@" {
		d.add(r, Literal{Kind: Character, text: "\x00"})
		return
	}
	inner, closed := strings.CutSuffix(source[1:], "'")
	switch count := utf8.RuneCountInString(inner); {
	case !closed:
		unclosed := errorf(CodeUnclosedString, "unterminated character; end it with '")
		d.reportOpen(Range{r.Start, r.Start + 1}, r.End, unclosed)
	case inner == "\r\n":
		d.add(r, Literal{Kind: Character, text: "\n", detail: &detail{pieces: []piece{{start: 1, end: 3}}}})
	case count != 1:
		d.report(r, notOneCharacter(count))
	default:
		d.add(r, Literal{Kind: Character, text: inner, lead: 1})
	}
}
