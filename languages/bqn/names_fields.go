package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// An exportedField is a name that a block of one body exports.
type exportedField struct {
	block position.Range
	key   int
}

// linkFields links the b of a.b to its export, where a is bound once, to a block that is written out.
// objects has what is before each dot, by the start of the name after it.
func linkFields(file *names.File, objects map[int]tree.Node) {
	exports := map[exportedField]int{}
	for i, d := range file.Definitions {
		if d.IsExported && d.Repeats == names.None {
			body := file.Scopes[d.Scope]
			exports[exportedField{position.Range{Start: body.Start - len("{"), End: body.End + len("}")}, d.Key}] = i
		}
	}
	values := map[int]position.Range{} // by the end of a use. That of a.b comes before that of a.b.c
	for i := range file.Uses {
		use := &file.Uses[i]
		if use.Access == names.Member {
			if d, isFound := exports[exportedField{values[objects[use.Start].End()], use.Key}]; isFound {
				use.Definition = d
			}
		}
		if use.Definition != names.None {
			values[use.End] = file.Definitions[use.Definition].Value
		}
	}
}
