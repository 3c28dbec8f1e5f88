package tsx_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// One step of the grammar's recovery takes quadratic memory on this, and asks no clock.
var runaway = strings.Repeat("x=<a>(&{2})</a>;", 6_000)

func TestAFlatParseHasALimitOfMemory(t *testing.T) {
	literal.UseCAllocator()
	if nodes := syntax.ParseFlat(nil, time.Hour, tsx.Language.Grammar(), []byte(runaway)); len(nodes) > 0 {
		t.Errorf("got %d nodes", len(nodes))
	}
}

func TestOnlyWhatFollowsARefusedParseIsLost(t *testing.T) {
	literal.UseCAllocator()
	src := []byte("f(1);" + runaway)
	document, err := literal.NewDocument(tsx.Language, src)
	if !errors.Is(err, literal.ErrLimit) {
		t.Fatalf("got %v", err)
	}
	defer document.Close()
	file := document.File()
	if len(file.Diagnostics) != 1 || !slices.Equal(decodetest.Values(file), []string{"1"}) {
		t.Errorf("got %d literals, %d diagnostics and %v", len(file.Literals), len(file.Diagnostics), err)
	}
}

func TestDeepNestsAreRefused(t *testing.T) {
	for _, opener := range []string{"(", "`${", "<a b=", "<a>{"} {
		file, err := literal.Source(tsx.Language, []byte("1;"+strings.Repeat(opener, 110_000)+"2"))
		if !errors.Is(err, literal.ErrLimit) || !slices.Equal(decodetest.Values(file), []string{"1"}) {
			t.Errorf("%s: got %d literals and %v", opener, len(file.Literals), err)
		}
	}
}

func TestOnlyTheTemplatesOfADeepNestAreLost(t *testing.T) {
	const depth = literal.MaxDepth + 1
	src := "1;" + strings.Repeat("`${", depth) + "2" + strings.Repeat("}`", depth) + ";3"
	file, err := literal.Source(tsx.Language, []byte(src))
	if !errors.Is(err, literal.ErrLimit) || decodetest.Summary(src, file) != "1 | 3 | error limit «${»" {
		t.Errorf("got %.100s and %v", decodetest.Summary(src, file), err)
	}
}
