package syntax

// #include "syntax.h"
import "C"

import (
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// This file casts between go-tree-sitter's types and the C ones that syntax.h declares.

// tree is the layout of a sitter.Tree.
type tree struct{ inner *C.TSTree }

// Each line compiles only if its two sizes are equal. If one does not,
// go-tree-sitter has changed a type, and syntax.h or this file has to follow it.
var (
	_ [unsafe.Sizeof(sitter.Tree{})]byte       = [unsafe.Sizeof(tree{})]byte{}
	_ [unsafe.Sizeof(sitter.Node{})]byte       = [C.sizeof_TSNode]byte{}
	_ [unsafe.Sizeof(sitter.TreeCursor{})]byte = [C.sizeof_TSTreeCursor]byte{}
	_ [unsafe.Sizeof(sitter.Language{})]byte   = [unsafe.Sizeof((*C.TSLanguage)(nil))]byte{}
	_ [unsafe.Sizeof(Node{})]byte              = [C.sizeof_LiteralsNode]byte{}
)

func cLanguage(language *sitter.Language) *C.TSLanguage {
	return (*C.TSLanguage)(unsafe.Pointer(language.Inner))
}

func cNode(node *sitter.Node) C.TSNode { return *(*C.TSNode)(unsafe.Pointer(node)) }

// RootOf returns the root of the tree that node is in.
func RootOf(node *sitter.Node) *sitter.Node {
	root := C.ts_tree_root_node(cNode(node).tree)
	return (*sitter.Node)(unsafe.Pointer(&root))
}

func cTree(t *sitter.Tree) *C.TSTree {
	if t == nil {
		return nil
	}
	return (*tree)(unsafe.Pointer(t)).inner
}

func goTree(t *C.TSTree) *sitter.Tree {
	if t == nil {
		return nil
	}
	return (*sitter.Tree)(unsafe.Pointer(&tree{t}))
}

// declaredSizes has the size of each struct that syntax.h declares and that go-tree-sitter has no Go type for.
// A test compares them with those in its header.
var declaredSizes = map[string]int{
	"TSPoint":        C.sizeof_TSPoint,
	"TSInput":        C.sizeof_TSInput,
	"TSParseState":   C.sizeof_TSParseState,
	"TSParseOptions": C.sizeof_TSParseOptions,
}
