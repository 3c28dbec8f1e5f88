// Package bridge lets package search read the tree of a source before it decides whether to decode that.
// Package literal exports no such thing, and the packages under internal/ cannot name its types.
package bridge

import "github.com/treesitterliterals/tree-sitter-literals/internal/flat"

// Parse parses src. opts is a []literal.Option, and decode returns a *literal.File.
// The nodes are valid until decode is called, which may be done once.
//
// Package literal sets it.
var Parse func(language string, src []byte, opts any) (nodes *flat.Tree, decode func() any, err error)
