package cortex_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/cortex"
)

func TestNames(t *testing.T) {
	decodetest.CheckLinks(t, cortex.Language,
		"x‹=1› = 1; f‹=2›(y‹=3›) = x‹1› + y‹3›; f‹2›(`x`‹1›)",
		"x‹=1› = 1; x²‹=2› = x‹1›; x²‹2›",
	)
}
