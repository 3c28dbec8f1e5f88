package decode

import (
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

const cortexReserved = `abstract at and as assert await begin break case catch class const continue debugger
	default delete dynamic do each else end export extern finally for from function get global goto if in inline
	interface internal import label lazy local loop match module namespace native new not of on optional or package
	private protected protocol public repeat return self set static super switch this throw to try until using var
	warn when where while with xor yield`

// cortexKeywords are the keywords of the grammar that one of its dialects does not reserve.
var cortexKeywords = wordSet("is return where")

var cortexGrammar = sitter.NewLanguage(grammar.Language())

func cortex() *dialect {
	table := &escapes{
		special: func(t *text, r Range, body string) bool {
			if body == "b" || body == "f" || body == "s" {
				t.fail(r, onlyInEpsil(`the escape \`+body))
				return true
			}
			return continuation(t, r, body)
		},
		letters: `0\'"tnr`,
		values:  "\x00\\'\"\t\n\r",
		hex:     []hexEscape{{prefix: "u{", suffix: "}", most: 8}, {prefix: "u", fewest: 4, most: 4}},
	}
	multiline := &multilineRules{
		escapes: table,
		innerQuotes: warningf(CodeMisplacedQuotes,
			`these quotes are text: only a """ that is first on its line ends the string`),
	}
	d := cortexDialect(Cortex, cortexYieldsToSign)
	d.extensions = []string{".cortex", ".cx"}
	d.number = func(text string, negative bool) (Literal, *fault) { return cortexNumber(text, negative, false) }
	d.text = cortexText(table, multiline, table, checkCortexSymbol)
	d.identifier = cortexName
	d.reserved = wordSet(cortexReserved)
	return d
}

// cortexDialect returns what Cortex and Epsil have in common.
func cortexDialect(name Language, yieldsToSign func(string) bool) *dialect {
	return &dialect{
		name:    name,
		grammar: cortexGrammar,
		reader:  treeReader{},
		vocabulary: merged(sharedVocabulary, map[string]role{
			`#"`:            roleQuote,
			`"#`:            roleQuote,
			"$":             roleQuote,
			"string_header": roleHeader,
			"latex":         roleSpecial,
		}),
		keyword:        (*decoder).checkBoundWord,
		special:        checkLatex,
		brackets:       usualBrackets,
		commentOpeners: slashComments,
		unicodeBreaks:  true,
		signRules: signRules{
			keywords:         cortexKeywords,
			yieldsToSign:     yieldsToSign,
			namesHoldNumbers: true,
			operandEnds:      ")]\"`",
		},
		specialAtStart: "#", // a shebang
		reachesFar:     hasOpenLatex,
	}
}

func checkLatex(d *decoder, i int) {
	if !d.closed(i) {
		unclosed := errorf(CodeUnclosedString, "this LaTeX island is never closed; end it with $")
		d.reportOpen(d.span(firstChild(i)), d.span(i).End, unclosed)
	}
}

// hasOpenLatex reports whether a LaTeX island is open anywhere. The scanner looks for its closer in all the file.
func hasOpenLatex(diagnostics []Diagnostic, src []byte, _ Range) bool {
	return slices.ContainsFunc(diagnostics, func(d Diagnostic) bool {
		return d.Code == CodeUnclosedString && src[d.Start] == '$'
	})
}

func cortexYieldsToSign(token string) bool {
	return !slices.Contains([]string{"^", "**", "⁑", "!", "‼", "[", "."}, token)
}

func onlyInEpsil(what string) *fault {
	return errorf(CodeOtherDialect, "%s exists only in Epsil, not in Cortex", what)
}

// cortexNumber reads a number of either dialect.
func cortexNumber(text string, negative, epsil bool) (Literal, *fault) {
	switch text {
	case "NaN":
		return numberLiteral(Float, exact.NaN(), false), nil
	case "Infinity", "oo", "∞":
		return numberLiteral(Float, exact.Inf(), negative), nil
	}
	digits, base := cutPrefix(text, "xXbB")
	letters := "eEpP"
	if base == 16 {
		letters = "pP"
	}
	n := splitNumeral(narrow(digits), base, letters)
	if f := n.check(); f != nil {
		return Literal{}, f
	}
	switch {
	case epsil:
	case base != 10 && text[1] < 'a':
		return Literal{}, onlyInEpsil("the upper-case prefix " + text[:2])
	case base == 2 && n.isFloat():
		return Literal{}, onlyInEpsil("a binary fraction or exponent")
	case base == 16 && n.hasPoint && n.letter == 0:
		return Literal{}, onlyInEpsil("a hexadecimal fraction with no p exponent")
	case base == 10 && n.letter == 'p':
		return Literal{}, onlyInEpsil("a p exponent on a decimal number")
	}
	return n.literal(negative), nil
}

// cortexText returns the reader of a dialect's strings and verbatim symbols.
func cortexText(
	inStrings *escapes, multiline *multilineRules, inSymbols *escapes, check symbolCheck,
) func(*decoder, int) {
	return func(d *decoder, i int) {
		switch d.source(firstChild(i)) {
		case `"""`:
			d.readMultiline(i, multiline)
		case "`":
			if l, ok := d.stringValue(i, style{escapes: inSymbols}); ok {
				d.addSymbol(d.span(i), l, check)
			}
		default:
			d.readString(i, style{escapes: inStrings})
		}
	}
}

// checkCortexSymbol allows a space, and line breaks, which only an escape can have put there.
func checkCortexSymbol(name string) (int, *fault) {
	if strings.IndexByte("!#$%&'().:<?@[]^{}~", name[0]) >= 0 {
		return 0, errorf(CodeInvalidSymbol, "a symbol cannot start with %c", name[0])
	}
	for at, c := range name {
		if c < ' ' && c != '\n' && c != '\r' || c == '"' || c == '`' || c == 0xFEFF || c == 0xFFFE {
			return at, errorf(CodeInvalidSymbol, "a symbol cannot hold %s", display.Rune(c))
		}
	}
	return 0, nil
}

// cortexName looks at a plain name. Only the byte order mark gets past the grammar.
func cortexName(d *decoder, i int) {
	name, start := d.source(i), d.span(i).Start
	d.checkBoundWord(i)
	d.checkCutExponent(name, start)
	if d.symbols && !d.reserved[name] || strings.Contains(name, "\uFEFF") {
		d.addSymbol(d.span(i), Literal{text: name}, checkCortexSymbol)
	}
}

// checkCutExponent warns of 1e1_0, which is a number and then a name.
func (d *decoder) checkCutExponent(name string, start int) {
	if len(name) > 1 && name[0] == '_' && isDigit(name[1]) && start > 0 && isDigit(d.src[start-1]) {
		d.report(Range{start, start + len(name)},
			warningf(CodeMalformedNumber, "an exponent takes no underscore, so this is a name after the number"))
	}
}
