package literal_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// checkSigns checks each row through Source, and that Node agrees.
func checkSigns(t *testing.T, language literal.Language, rows []decodetest.Row) {
	t.Helper()
	decodetest.CheckRows(t, language, rows)
	for _, r := range rows {
		file := decodetest.Source(t, language, r.Src, literal.WithSymbols())
		compareNodes(t, language, r.Src, decodetest.Parse(t, language, r.Src), file)
	}
}

func TestASignStaysOutOfANumberThatIsBoundTighter(t *testing.T) {
	rows := []decodetest.Row{
		{"-2^2, -2 ** 2, -2.5e1^2, +2^2", "2 | 2 | 2 | 2 | f:25 | 2 | 2 | 2"},
		{"-2 /* c */ ^ 2", "2 | 2"},
		{"-3!, -3 != 1, -3!=1", "3 | -3 | 1 | -3 | 1"},
		{"-oo^2, -oo * 2, -∞^2", "f:Infinity | 2 | f:-Infinity | 2 | f:Infinity | 2"},
		{"-2x, -2 * 3, -2x^2, (-2)^2, 2^-2", "-2 | -2 | 3 | -2 | 2 | -2 | 2 | 2 | -2"},
		{"yield -2^2", "2 | 2"},
	}
	checkSigns(t, decode.Cortex, rows)
	checkSigns(t, decode.Epsil, rows)
}

func TestSignsWhereTheDialectsDiffer(t *testing.T) {
	// A superscript is a power in Epsil, and a name in Cortex.
	checkSigns(t, decode.Epsil, []decodetest.Row{{"-2²", "2"}, {"yield -2", "2"}})
	checkSigns(t, decode.Cortex, []decodetest.Row{{"-2²", "-2"}, {"yield -2", "-2"}, {"5get-2", "5 | -2"}})
}

func TestBlackboardSigns(t *testing.T) {
	checkSigns(t, decode.Blackboard, []decodetest.Row{
		{"(int)-1; (double) -1.5;", "-1 | f:-1.5"},
		{"(int)-2147483648;", "-2147483648"},
		{"(a)-1; f(a) -2;", "1 | 2"},
		{"-2 ** 2;", "-2 | 2"}, // a prefix is tighter than a power
	})
}

func TestASignThatEndsAnEnsoOperatorStaysOutOfTheNumber(t *testing.T) {
	rows := []decodetest.Row{
		{"f a*-1 a--2 x->-3 a/-4 a^-5 a%-6 a<-7 a>-8", "1 | 2 | 3 | 4 | 5 | 6 | 7 | 8"},
		{"f a>=-1 a!=-2 a&&-3 a++-4 a+--5 a<|-6 a*.-7 a*+8", "1 | 2 | 3 | 4 | 5 | 6 | 7 | 8"},
		{"f *-1 --2 (>-3) ~-4 +--5 ->-6", "1 | 2 | 3 | 4 | 5 | 6"},
		{"f a+-1 +-2 (+-3) a==-4 x=-5 a..-6 a:-7 a\\-8", "-1 | -2 | -3 | -4 | -5 | -6 | -7 | -8"},
		{"f (a * -1) a*(-2) (x-> -3)", "-1 | -2 | -3"},
	}
	checkSigns(t, decode.Enso, rows)
	checkSigns(t, decode.Enso2020, rows)
}
