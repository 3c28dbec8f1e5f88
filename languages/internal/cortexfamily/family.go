// Package cortexfamily holds what Cortex and Epsil have in common. They share one grammar.
package cortexfamily

import (
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// keywords are the keywords of the grammar that one of its dialects does not reserve.
var keywords = walk.WordSet("is return where")

var sharedGrammar = sitter.NewLanguage(grammar.Language())

// Dialect returns what Cortex and Epsil have in common.
func Dialect(yieldsToSign func(string) bool) *walk.Dialect {
	return &walk.Dialect{
		Grammar: sharedGrammar,
		Reader:  walk.TreeReader{},
		Vocabulary: walk.Merged(flat.SharedVocabulary, map[string]flat.Role{
			`#"`:            flat.Quote,
			`"#`:            flat.Quote,
			"$":             flat.Quote,
			"string_header": flat.Header,
			"latex":         flat.Special,
		}),
		Keyword:        CheckBoundWord,
		Special:        checkLatex,
		Brackets:       walk.UsualBrackets,
		CommentOpeners: walk.SlashComments,
		UnicodeBreaks:  true,
		SignRules: walk.SignRules{
			Keywords:         keywords,
			YieldsToSign:     yieldsToSign,
			NamesHoldNumbers: true,
			OperandEnds:      ")]\"`",
		},
		SpecialAtStart: "#", // a shebang
		FarQuote:       "$", // the scanner looks in all the file for the end of a LaTeX island
	}
}

func checkLatex(d *walk.Decoder, i int) {
	if !d.Closed(i) {
		unclosed := fault.Errorf(fault.UnclosedString, "this LaTeX island is never closed; end it with $")
		d.ReportOpen(d.Span(flat.FirstChild(i)), d.Span(i).End, unclosed)
	}
}

// YieldsToSign reports whether a token after a number binds looser than a sign before it.
func YieldsToSign(token string) bool {
	return !slices.Contains([]string{"^", "**", "⁑", "!", "‼", "[", "."}, token)
}

// A NumberCheck returns the fault of a well-formed number that its dialect lacks.
type NumberCheck func(text string, n numeral.Numeral) *fault.Fault

// ReadNumber reads a number of either dialect. check is nil for one that has every form.
func ReadNumber(text string, negative bool, check NumberCheck) (value.Literal, *fault.Fault) {
	switch text {
	case "NaN":
		return value.OfNumber(value.Float, exact.NaN(), false), nil
	case "Infinity", "oo", "∞":
		return value.OfNumber(value.Float, exact.Inf(), negative), nil
	}
	digits, base := numeral.CutPrefix(text, "xXbB")
	letters := "eEpP"
	if base == 16 {
		letters = "pP"
	}
	n := numeral.Split(numeral.Narrow(digits), base, letters)
	f := n.Check()
	if f == nil && check != nil {
		f = check(text, n)
	}
	if f != nil {
		return value.Literal{}, f
	}
	return n.Literal(negative), nil
}

// TextReader returns the reader of a dialect's strings and verbatim symbols.
func TextReader(
	inStrings *walk.Escapes, multiline *MultilineRules, inSymbols *walk.Escapes, check SymbolCheck,
) func(*walk.Decoder, int) {
	return func(d *walk.Decoder, i int) {
		switch d.Source(flat.FirstChild(i)) {
		case `"""`:
			readMultiline(d, i, multiline)
		case "`":
			if l, ok := d.StringValue(i, walk.Style{Escapes: inSymbols}); ok {
				AddSymbol(d, d.Span(i), l, check)
			}
		default:
			d.ReadString(i, walk.Style{Escapes: inStrings})
		}
	}
}

// CheckCutExponent warns of 1e1_0, which is a number and then a name.
func CheckCutExponent(d *walk.Decoder, name string, start int) {
	if len(name) > 1 && name[0] == '_' && numeral.IsDigit(name[1]) && start > 0 && numeral.IsDigit(d.Src[start-1]) {
		const message = "an exponent takes no underscore, so this is a name after the number"
		d.Report(position.Range{Start: start, End: start + len(name)}, fault.Warningf(fault.MalformedNumber, message))
	}
}
