package search_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func TestABQNPatternThatLacksItsEndIsNoTrain(t *testing.T) {
	for _, text := range []string{"$A+", "$A ←", "$A+$B×", "$A Split", "$A∘", "$A‿"} {
		if _, err := search.NewPattern(text, decode.BQN); err == nil {
			t.Errorf("%s is accepted", text)
		}
	}
	checkMatches(t, decode.BQN, []matchRow{
		{"($F+)", "(-+)1", "(-+)"},
		{"+´÷≠", "F ← +´÷≠", "+´÷≠"},
	})
}

func TestABQNBlockOfPlaceholdersHasTheRoleThatItsPlaceNeeds(t *testing.T) {
	checkMatches(t, decode.BQN, []matchRow{
		{"F ← {$$$B}", "F ← {a←𝕩 ⋄ a}", "F ← {a←𝕩 ⋄ a}"},
		{"_m ← {$$$B}", "_m ← {𝔽𝕩}", "_m ← {𝔽𝕩}"},
		{"_c_ ← {$B}", "_c_ ← {𝔽𝔾𝕩}", "_c_ ← {𝔽𝔾𝕩}"},
		{"{$$$B} $X", "{𝕩} 1 ⋄ {𝕩}¨1", "{𝕩} 1"},
	})
}

func TestBQNRewritesKeepRoles(t *testing.T) {
	checkRewrites(t, decode.BQN, []rewriteRow{
		{"foo", "bar", "foo←1 ⋄ Foo 2 ⋄ -_foo f_oo", "bar←1 ⋄ Bar 2 ⋄ -_bar bar"},
		{"•Out", "•Show", "•Out ⟨•out⟩", "•Show ⟨•show⟩"},
		{"𝕩", "𝕨", "{𝕏 𝕩}", "{𝕎 𝕨}"},
		{"$A.b", "$A.c", "n←{b⇐1} ⋄ n.B n.b", "n←{b⇐1} ⋄ n.C n.c"},
		{"$F∘$G", "{$F $G 𝕩}", "-∘⌽ 1", "{- ⌽ 𝕩} 1"},
		{"$F∘$G", "($F $G)", "-∘⌽ 1", "(- ⌽) 1"},
		{"$N $F↩ $V", "$N ↩ $N $F $V", "a←1 ⋄ a +↩ 2", "a←1 ⋄ a ↩ a + 2"},
		{"≠", "Len", "Len←⊢ ⋄ ≠∞", "Len←⊢ ⋄ Len ∞"},
	})
}

func TestBQNRewritesKeepWhatABlockMeans(t *testing.T) {
	checkRewrites(t, decode.BQN, []rewriteRow{
		{"𝕩", "1", "{𝕩+1}¨2‿3", "refused"},
		{"2", "𝕩", "⟨{2}⟩", "refused"},
		{"-", "𝔽", "⟨{-𝕩}⟩", "refused"},
		{"𝕩", "1", "_m ← {𝔽𝕩}", "refused"},
		{"𝕩", "1", "F ← {𝕊: 𝕩}", "F ← {𝕊: 1}"},
		{"-$X", "{𝕩-$X}0", "F ← {𝕨+-𝕩}", "refused"},
		{"-$X", "{𝕩-$X}0", "F ← {𝕩+-2}", "F ← {𝕩+{𝕩-2}0}"},
		{"{𝕩+$A}", "+⟜$A", "F ← {{𝕩+𝕨}¨𝕩}", "refused"},
		{"{$A+$B}", "{$B+$A}", "F ← {{𝕩+𝕨}¨𝕩}", "F ← {{𝕨+𝕩}¨𝕩}"},
	})
}
