package decode_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// checkSigns checks each row through Source, and that Node agrees.
func checkSigns(t *testing.T, language decode.Language, rows []row) {
	t.Helper()
	checkRows(t, language, rows)
	for _, r := range rows {
		file := source(t, language, r.src, decode.WithSymbols())
		compareNodes(t, language, r.src, parse(t, language, r.src), file)
	}
}

func TestASignStaysOutOfANumberThatIsBoundTighter(t *testing.T) {
	rows := []row{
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
	checkSigns(t, decode.Epsil, []row{{"-2²", "2"}, {"yield -2", "2"}})
	checkSigns(t, decode.Cortex, []row{{"-2²", "-2"}, {"yield -2", "-2"}, {"5get-2", "5 | -2"}})
}

func TestBlackboardSigns(t *testing.T) {
	checkSigns(t, decode.Blackboard, []row{
		{"(int)-1; (double) -1.5;", "-1 | f:-1.5"},
		{"(int)-2147483648;", "-2147483648"},
		{"(a)-1; f(a) -2;", "1 | 2"},
		{"-2 ** 2;", "-2 | 2"}, // a prefix is tighter than a power
	})
}
