package literal_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// In these languages a chain of operators or braces is a tree as deep as it is long.
var deepLanguages = []literal.Language{decode.Epsil, decode.Blackboard, decode.BQN}

const chainLength = 500_000

func TestALongSum(t *testing.T) {
	src := strings.Repeat("1+", chainLength-1) + "7"
	for _, language := range deepLanguages {
		file := decodetest.Source(t, language, src)
		if len(file.Literals) != chainLength || len(file.Diagnostics) != 0 {
			t.Fatalf("%s: got %d literals and %d diagnostics", language, len(file.Literals), len(file.Diagnostics))
		}
		for i, l := range file.Literals {
			if want := src[2*i : 2*i+1]; l.Start != 2*i || l.String() != want {
				t.Fatalf("%s: term %d is %s at %v, want %s", language, i, l, l.Range, want)
			}
		}
	}
}

const maxLevels = 100_000

func TestManyOpenBraces(t *testing.T) {
	src := strings.Repeat("{", maxLevels) + "7"
	for _, language := range deepLanguages {
		file := decodetest.Source(t, language, src)
		if len(file.Literals) != 1 || file.Literals[0].String() != "7" || len(file.Diagnostics) != maxLevels {
			t.Fatalf("%s: got %v and %d diagnostics", language, decodetest.Values(file), len(file.Diagnostics))
		}
		for i, d := range file.Diagnostics {
			if d.Code != literal.CodeUnclosedBracket || d.Range != (literal.Range{Start: i, End: i + 1}) {
				t.Fatalf("%s: brace %d has %v", language, i, d)
			}
		}
	}
}

func TestEveryEntryPointRefusesANestPastTheLimit(t *testing.T) {
	for _, c := range []struct {
		language literal.Language
		opener   string
	}{
		{decode.FOL, "("}, {decode.Epsil, "{"}, {decode.Epsil, `"\(`}, {decode.Enso, "["},
		{decode.Enso, "'`"}, {decode.BQN, "⟨"}, {decode.Blackboard, "("}, {decode.Go, "{"},
	} {
		src := []byte("7\n" + strings.Repeat(c.opener, 8_000_000/len(c.opener)))
		file, err := literal.Source(c.language, src)
		if !errors.Is(err, literal.ErrLimit) || !strings.Contains(err.Error(), "100,000") || len(file.Literals) != 1 {
			t.Fatalf("%s %s: got %v", c.language, c.opener, err)
		}
		document, _ := literal.NewDocument(c.language, []byte("7\n"))
		editErr := document.Edit(literal.Range{Start: 2, End: 2}, string(src[2:]))
		_, treeErr := document.Tree()
		if !errors.Is(editErr, literal.ErrLimit) ||
			!errors.Is(treeErr, literal.ErrLimit) || !decodetest.SameFile(document.File(), file) {
			t.Errorf("%s %s: a document gives %v and %v", c.language, c.opener, editErr, treeErr)
		}
		document.Close()
	}
}

func TestBracketsInACommentAreNoNest(t *testing.T) {
	src := []byte(strings.Repeat("[", 257) + strings.Repeat("]", 257) +
		"\n// " + strings.Repeat("[", maxLevels+1) + "\n7")
	file, _ := literal.Source(decode.Epsil, src)
	document, _ := literal.NewDocument(decode.Epsil, src)
	defer document.Close()
	if len(file.Literals) != 1 || !decodetest.SameFile(file, document.File()) {
		t.Errorf("Source gives %v, and a document %v", decodetest.Values(file), decodetest.Values(document.File()))
	}
}
