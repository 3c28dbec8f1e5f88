// Package tree_sitter_blackboard provides the tree-sitter grammar of Blackboard.
package tree_sitter_blackboard

// #cgo CFLAGS: -std=c11 -fPIC
// #include "../../../grammars/blackboard/src/parser.c"
// #include "../../../grammars/blackboard/src/scanner.c"
import "C"

import (
	"unsafe"

	_ "github.com/treesitterliterals/tree-sitter-literals" // makes the go command track the C files
)

// Language returns the grammar, for tree_sitter.NewLanguage.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_blackboard())
}
