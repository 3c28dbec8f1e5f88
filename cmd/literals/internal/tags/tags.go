// Package tags finds what a source defines, by its grammar's tags.scm.
package tags

import (
	"cmp"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A Definition is a function, a type or the like, with all its code.
type Definition struct {
	decode.Range
	Name decode.Range
	Kind string // what follows "definition." in its capture
}

var queries = grammars.CompileOnce("tags.scm")

// Definitions returns those of a document in source order, outer before inner.
// Only our own grammars have any.
func Definitions(language decode.Language, document *decode.Document) ([]Definition, error) {
	tree, err := document.Tree()
	if err != nil {
		return nil, err
	}
	query, err := queries(language)
	if err != nil {
		return nil, err
	}
	var definitions []Definition
	query.EachMatch(tree, document.Source(), func(match *sitter.QueryMatch) {
		var d Definition
		for _, c := range match.Captures {
			capture := query.CaptureNames()[c.Index]
			r := decode.Range{Start: int(c.Node.StartByte()), End: int(c.Node.EndByte())}
			if kind, defines := strings.CutPrefix(capture, "definition."); defines {
				d.Range, d.Kind = r, kind
			} else if capture == "name" {
				d.Name = r
			}
		}
		if d.Kind != "" && d.Name.Start < d.Name.End {
			definitions = append(definitions, d)
		}
	})
	slices.SortFunc(definitions, func(a, b Definition) int {
		return cmp.Or(a.Start-b.Start, b.End-a.End, a.Name.Start-b.Name.Start)
	})
	return definitions, nil
}
