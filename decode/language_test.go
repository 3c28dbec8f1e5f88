package decode_test

import (
	"slices"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func TestLanguagesAreTheReleasedOnesInTheirOrder(t *testing.T) {
	want := []decode.Language{"cortex", "epsil", "enso", "enso-2020", "fol", "blackboard", "bqn", "go"}
	if got := decode.Languages(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnEnsoFileIsOfTodaysEnso(t *testing.T) {
	if got, ok := decode.LanguageOf("a.enso"); !ok || got != decode.Enso {
		t.Errorf("got %q, %v", got, ok)
	}
}
