// Package tree_sitter_cortex provides the tree-sitter grammar of Cortex and Epsil.
// Each of the other grammars has a package below this one.
package tree_sitter_cortex

// #cgo CFLAGS: -std=c11 -fPIC
// #include "../../src/parser.c"
// #include "../../src/scanner.c"
import "C"

import (
	"unsafe"

	_ "github.com/treesitterliterals/tree-sitter-literals" // makes the go command track the C files
)

// Language returns the grammar, for tree_sitter.NewLanguage.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_cortex())
}
