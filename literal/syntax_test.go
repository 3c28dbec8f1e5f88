package literal_test

import (
	"slices"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// samplesOf returns the examples of a language, and the corpus of its grammar.
func samplesOf(t *testing.T, language literal.Language) (sources []string) {
	for _, sample := range append(fixture.Examples(t), fixture.Corpus(t)...) {
		if literal.Language(sample.Language).Grammar().Inner == language.Grammar().Inner {
			sources = append(sources, sample.Source)
		}
	}
	return sources
}

func TestAnEditedDocumentHasTheSyntaxFaultsOfAFreshOne(t *testing.T) {
	for _, language := range releasedLanguages {
		t.Run(string(language), func(t *testing.T) { decodetest.CheckSlips(t, language, samplesOf(t, language)) })
	}
}

func TestTheExamplesPassTheSyntaxCheck(t *testing.T) {
	for _, example := range fixture.Examples(t) {
		t.Run(example.Language, func(t *testing.T) {
			decodetest.CheckAccepted(t, literal.Language(example.Language), example.Source)
		})
	}
}

// checkSyntaxInvariants checks that the syntax check only adds diagnostics, the same from each entry point.
func checkSyntaxInvariants(t *testing.T, language literal.Language, src string, plain *literal.File) {
	t.Helper()
	checked, _ := literal.Source(language, []byte(src), literal.WithSymbols(), literal.WithSyntaxCheck())
	checkRanges(t, language, src, checked)

	document, _ := literal.NewDocument(language, []byte(src), literal.WithSymbols(), literal.WithSyntaxCheck())
	defer document.Close()
	isAdded := func(d literal.Diagnostic) bool { return !slices.Contains(plain.Diagnostics, d) }
	rest := &literal.File{Literals: checked.Literals}
	rest.Diagnostics = slices.DeleteFunc(slices.Clone(checked.Diagnostics), isAdded)
	if !decodetest.SameFile(rest, plain) || !decodetest.SameFile(checked, document.File()) {
		t.Fatalf("%s %q: plain %v, checked %v, a document %v", language, src, plain, checked, document.File())
	}
}
