package cortex

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
)

const reserved = `abstract at and as assert await begin break case catch class const continue debugger
	default delete dynamic do each else end export extern finally for from function get global goto if in inline
	interface internal import label lazy local loop match module namespace native new not of on optional or package
	private protected protocol public repeat return self set static super switch this throw to try until using var
	warn when where while with xor yield`

func dialect() *walk.Dialect {
	table := &walk.Escapes{
		Special: func(t *walk.Text, r position.Range, body string) bool {
			if body == "b" || body == "f" || body == "s" {
				t.Fail(r, onlyInEpsil(`the escape \`+body))
				return true
			}
			return cortexfamily.Continuation(t, r, body)
		},
		Letters: `0\'"tnr`,
		Values:  "\x00\\'\"\t\n\r",
		Hex:     []walk.HexEscape{{Prefix: "u{", Suffix: "}", Most: 8}, {Prefix: "u", Fewest: 4, Most: 4}},
	}
	multiline := &cortexfamily.MultilineRules{
		Escapes: table,
		InnerQuotes: fault.Warningf(fault.MisplacedQuotes,
			`these quotes are text: only a """ that is first on its line ends the string`),
	}
	d := cortexfamily.Dialect(cortexfamily.YieldsToSign)
	d.Number = readNumber
	d.Text = cortexfamily.TextReader(table, multiline, table, checkSymbol)
	d.Identifier = readName
	d.Reserved = walk.WordSet(reserved)
	d.CheckStatements = syntax.Check
	return d
}

func onlyInEpsil(what string) *fault.Fault {
	return fault.Errorf(fault.OtherDialect, "%s exists only in Epsil, not in Cortex", what)
}

func readNumber(text string, negative bool) (value.Literal, *fault.Fault) {
	return cortexfamily.ReadNumber(text, negative, checkNumber)
}

// checkNumber refuses the forms that came with Epsil.
func checkNumber(text string, n numeral.Numeral) *fault.Fault {
	switch {
	case n.Base != 10 && text[1] < 'a':
		return onlyInEpsil("the upper-case prefix " + text[:2])
	case n.Base == 2 && n.IsFloat():
		return onlyInEpsil("a binary fraction or exponent")
	case n.Base == 16 && n.HasPoint && n.Letter == 0:
		return onlyInEpsil("a hexadecimal fraction with no p exponent")
	case n.Base == 10 && n.Letter == 'p':
		return onlyInEpsil("a p exponent on a decimal number")
	}
	return nil
}

// checkSymbol allows a space, and line breaks, which only an escape can have put there.
func checkSymbol(name string) (int, *fault.Fault) {
	if strings.IndexByte("!#$%&'().:<?@[]^{}~", name[0]) >= 0 {
		return 0, fault.Errorf(fault.InvalidSymbol, "a symbol cannot start with %c", name[0])
	}
	for at, c := range name {
		if c < ' ' && c != '\n' && c != '\r' || c == '"' || c == '`' || c == 0xFEFF || c == 0xFFFE {
			return at, fault.Errorf(fault.InvalidSymbol, "a symbol cannot hold %s", display.Rune(c))
		}
	}
	return 0, nil
}

// readName looks at a plain name. Only the byte order mark gets past the grammar.
func readName(d *walk.Decoder, i int) {
	name, start := d.Source(i), d.Span(i).Start
	cortexfamily.CheckBoundWord(d, i)
	cortexfamily.CheckCutExponent(d, name, start)
	if d.Symbols && !d.Reserved[name] || strings.Contains(name, "\uFEFF") {
		cortexfamily.AddSymbol(d, d.Span(i), value.Literal{Text: name}, checkSymbol)
	}
}
