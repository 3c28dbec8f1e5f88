// Package tree_sitter_enso_2020 provides the tree-sitter grammar of Enso as specified in 2020.
package tree_sitter_enso_2020

// #cgo CFLAGS: -std=c11 -fPIC
// #include "../../../grammars/enso_2020/src/parser.c"
// #include "../../../grammars/enso_2020/src/scanner.c"
import "C"

import (
	"unsafe"

	_ "github.com/treesitterliterals/tree-sitter-literals" // makes the go command track the C files
)

// Language returns the grammar, for tree_sitter.NewLanguage.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_enso_2020())
}
