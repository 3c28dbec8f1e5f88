package search_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func checkEnsoRewrites(t *testing.T, rows []rewriteRow) {
	t.Helper()
	checkRewrites(t, decode.Enso, rows)
	checkRewrites(t, decode.Enso2020, rows)
}

func TestEnsoLinesThatStartWithADot(t *testing.T) {
	const chain = "z = t\n    . f 3\n    . at 1 # c\n    . g\n"
	checkEnsoRewrites(t, []rewriteRow{
		{"$A.at $I", "$A.get $I", "z = t\n    + 1\n    . at 1\n    * 2", "z = t\n    + 1\n    . get 1\n    * 2"},
		{"$A.at $I", "$A.get $I", "z = t\n    . at 1 + 2\n    . at 2", "z = t\n    . get 1 + 2\n    . get 2"},
		{"$A.at $I", "$A.all.at $I", chain, "z = t\n    . f 3\n    . all\n    . at 1 # c\n    . g\n"},
		{"$A.at $I", "$A.at $I . x", "z = t\n    . at 1\n", "z = t\n    . at 1\n    . x\n"},
		{"$A.at $I", "$A.at $I + 1", "z = t\n    . at 1\n", "z = t.at 1 + 1\n"},
		{"$A.at $I", "$A.at $I + 1", chain, "refused"},
		{"$A.at $I", "get $A $I", chain, "refused"},
	})
}

func TestEnsoArgumentsOnLinesOfTheirOwn(t *testing.T) {
	const call = "z = f\n    1\n    a + 2\n"
	checkMatches(t, decode.Enso, []matchRow{{"f $A", call, ""}})
	checkEnsoRewrites(t, []rewriteRow{
		{"f $A $B", "f $B $A", call, "z = f\n    a + 2\n    1\n"},
		{"f $$$A", "f $$$A x=0", call, call + "    x=0\n"},
		{"f $$$A", "f 0 $$$A", call, "z = f 0\n    1\n    a + 2\n"},
		{"f $A $B", "$A * $B", call, "z = 1 * (a + 2)\n"},
		{"f\n    $A\n    $B", "f $A $B", call, "z = f 1 (a + 2)\n"},
		{"f <| $A", "f $A", "z = f <|\n    g 1\n    g 2\n", "refused"},
	})
}

func TestEnsoBlocksComeOutOfTheirWrappers(t *testing.T) {
	checkEnsoRewrites(t, []rewriteRow{
		{"f <| $A", "$A", "y = f <|\n    a = 1\n    a\n", "y =\n    a = 1\n    a\n"},
		{"f <| $A", "$A", "y =\n    f <|\n        g 1\n        g 2\n    3\n", "y =\n    g 1\n    g 2\n    3\n"},
	})
}

func TestWhatEnsoGroupsOtherwiseIsNoMatch(t *testing.T) {
	checkMatches(t, decode.Enso, []matchRow{
		{"$A + $B", "z = a+b * c\ny = f a+b * c\nx = c * a+b d\nw = a+b - c", "a+b"},
		{"$A * $B", "z = a+b * c * 2\ny = a * b ^ c+d\nx = a * f b+c", "a * f b+c"},
		{"$A.at $I", "z = if a then b else t\n    . at 1", ""},
		{"$A.b $C", "z = t . b.c", ""},
		{"$A + $B", "z = t\n    . at 1 + 2", ""},
	})
}

func TestEnsoGetsTheBracketsThatItsOwnParserNeeds(t *testing.T) {
	checkEnsoRewrites(t, []rewriteRow{
		{"mul $A $B", "$A * $B", "z = mul a+b c*d", "z = (a+b) * (c*d)"},
		{"f $A", "g $A * 2", "z = f a+b", "z = g (a+b) * 2"},
		{"f $A", "$A . g", "z = c * f a+b", "z = c * (a+b . g)"},
	})
}

func TestAPlusBeforeAnEnsoNumberMakesASection(t *testing.T) {
	checkMatches(t, decode.Enso, []matchRow{
		{"f 1", "z = f +1\ny = f 1", "f 1"},
		{"(+ $A)", "z = f (+1) (+ 2) (-3)", "(+1) | (+ 2)"},
	})
	checkEnsoRewrites(t, []rewriteRow{{"1", "2", "z = f +1 -1 1", "z = f +2 -1 2"}})
}

func TestAnEnsoUnderscoreKeepsItsFunction(t *testing.T) {
	checkEnsoRewrites(t, []rewriteRow{
		{"$A.is_empty", "$A.length == 0", "z = v.map _.is_empty", "z = v.map (_.length == 0)"},
		{"f $A $B", "g $B $A", "z = f _ 1", "z = g 1 _"},
		{"f $A $B", "g $B $A", "z = f _ _", "refused"},
		{"$A.is_empty", "$A.length == 0", "z = v.map _.is_empty.not", "refused"},
		{"f $A", "g (h $A)", "z = f _", "refused"},
		{"sq $A", "$A * $A", "z = sq _", "refused"},
	})
}

func TestEnsoDefinitionsImportsTypesAndArms(t *testing.T) {
	checkMatches(t, decode.Enso, []matchRow{
		{"$A.util", "polyglot java import java.util.List\nfrom a.util import x\ny = b.util", "b.util"},
		{"A.B", "import A.B.C\nfrom A.B import x", "A.B | A.B"},
		{"$A.size", "T.size : A -> B\nT.size self = v.size\nU.size = 2", "v.size"},
		{"Vector $A", "f (x : Vector T) -> Vector U = x", "Vector T | Vector U"},
		{"Cons $A", "type L\n    Cons a\nf x = case x of\n    Cons b -> Cons c", "Cons c"},
		{"$P -> $B", "z = case a of\n    x : T -> 1\n    3 -> 4", "x : T -> 1 | 3 -> 4"},
	})
}

func TestAnEnsoPatternThatLacksAPartIsRefused(t *testing.T) {
	for _, pattern := range []string{"x =", "$A.", "if $A then", "case $A of"} {
		if _, err := search.NewPattern(pattern, decode.Enso); err == nil {
			t.Errorf("%q was accepted", pattern)
		}
	}
}
