package repeats

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// Nameable removes from the literals of src those that no name could stand for, such as Go's import paths.
func Nameable(language decode.Language, src []byte, literals []decode.Literal) []decode.Literal {
	find := grammars.Describe(language).Unnameable
	if find == nil {
		return literals
	}
	ranges := find(src)
	return slices.DeleteFunc(literals, func(l decode.Literal) bool {
		for len(ranges) > 0 && ranges[0].End <= l.Start {
			ranges = ranges[1:]
		}
		return len(ranges) > 0 && ranges[0].Start <= l.Start
	})
}
