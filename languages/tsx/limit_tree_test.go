//go:build !asan

package tsx_test

import (
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Such a parse cannot free what it has built so far, so the leak sanitiser would object.
func TestATreeHasALimitOfMemory(t *testing.T) {
	literal.UseCAllocator()
	if tree := syntax.ParseWithin(time.Hour, tsx.Language.Grammar(), []byte(runaway), nil); tree != nil {
		tree.Close()
		t.Error("got a tree")
	}
}
