// Package syntax parses text and reads trees with one call into C each.
//
// go-tree-sitter copies the text at every read and crosses into C for every
// node. Going around it takes cgo and unsafe, and they stay in this package.
package syntax

// #cgo CFLAGS: -std=c11
// #include "syntax.h"
import "C"

import (
	"slices"
	"sync"
	"time"
	"unicode/utf8"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"

	cortex "github.com/treesitterliterals/tree-sitter-literals/bindings/go"
)

// A Node is an entry of a flattened tree, where each node is followed by its
// descendants in source order.
type Node struct {
	Start, End uint32 // byte offsets
	Next       uint32 // the index after the last descendant
	Kind       uint16
}

// ErrorKind is the kind of tree-sitter's ERROR nodes.
const ErrorKind = 0xFFFF

// tree is the layout of a sitter.Tree.
type tree struct{ inner *C.TSTree }

// A Patience says when a parse gives up. Our grammars never need to, but
// tree-sitter's recovery from errors can take quadratic time in another's.
type Patience int

// The degrees of patience.
const (
	Unlimited Patience = iota
	Long               // for a caller that needs the tree: many times what valid source takes
	Short              // for one that can do without: about what dense source takes, and no long recovery
)

// Allowance returns how long a parse of size bytes may take, or 0 for no limit.
func (p Patience) Allowance(size int) time.Duration {
	switch p {
	case Long:
		return 2*time.Second + time.Duration(size)*10*time.Microsecond
	case Short:
		return 100*time.Millisecond + time.Duration(size)*time.Microsecond
	default:
		return 0
	}
}

// Parse parses src in place. old is nil, or the edited tree of an earlier text.
// The caller closes the result, which is nil if patience ran out.
func Parse(language *sitter.Language, src []byte, old *sitter.Tree, patience Patience) *sitter.Tree {
	var previous *C.TSTree
	if old != nil {
		previous = (*tree)(unsafe.Pointer(old)).inner
	}
	text := (*C.char)(unsafe.Pointer(unsafe.SliceData(maskInvalidUTF8(src))))
	parsed := C.literals_parse((*C.TSLanguage)(unsafe.Pointer(language.Inner)), previous, text, C.uint32_t(len(src)),
		C.double(patience.Allowance(len(src)).Seconds()), patience == Short)
	if parsed == nil {
		return nil
	}
	return (*sitter.Tree)(unsafe.Pointer(&tree{parsed}))
}

// ParseFlat parses src and appends the nodes of its tree, which it does not keep, to nodes.
func ParseFlat(nodes []Node, language *sitter.Language, src []byte) []Node {
	text := (*C.char)(unsafe.Pointer(unsafe.SliceData(maskInvalidUTF8(src))))
	parsed := C.literals_parse_in_arena((*C.TSLanguage)(unsafe.Pointer(language.Inner)), text, C.uint32_t(len(src)))
	whole := (*sitter.Tree)(unsafe.Pointer(&tree{parsed.tree}))
	if parsed.arena == nil {
		defer whole.Close()
	} else {
		defer C.literals_free_arena(parsed.arena)
	}
	return Flatten(nodes, whole.RootNode())
}

// maskInvalidUTF8 returns src with an ASCII control in place of each bad byte.
// No token matches a bad byte, so it would send the parser into recovery.
func maskInvalidUTF8(src []byte) []byte {
	if utf8.Valid(src) {
		return src
	}
	masked := slices.Clone(src)
	for at := 0; at < len(src); {
		c, size := utf8.DecodeRune(src[at:])
		if c == utf8.RuneError && size == 1 {
			masked[at] = 0x1A
		}
		at += size
	}
	return masked
}

// Flatten appends root and its descendants to nodes.
func Flatten(nodes []Node, root *sitter.Node) []Node { return flatten(nodes, root, canReadDirectly()) }

func flatten(nodes []Node, root *sitter.Node, directly bool) []Node {
	size := int(root.DescendantCount())
	nodes = slices.Grow(nodes, size)
	array, count := (*C.LiteralsNode)(unsafe.Pointer(unsafe.SliceData(nodes))), C.uint32_t(len(nodes))
	if directly && size > 1 {
		if end := C.literals_flatten_directly(cNode(root), array, count); end > 0 {
			return nodes[:end]
		}
	}
	return nodes[:C.literals_flatten(cNode(root), array, count)]
}

func cNode(node *sitter.Node) C.TSNode { return *(*C.TSNode)(unsafe.Pointer(node)) }

// canReadDirectly tells whether the linked tree-sitter lays out its trees as direct.c expects.
var canReadDirectly = sync.OnceValue(func() bool {
	// It has extras, aliases, hidden nodes, and tokens of both sizes.
	const sample = " let x = f(-1, /* c */ #\"a\"#)\n[\"b\\n\", 7., y.z]"
	tree := Parse(sitter.NewLanguage(cortex.Language()), []byte(sample), nil, Unlimited)
	defer tree.Close()
	root := tree.RootNode()
	return bool(C.literals_layout_fits(cNode(root))) && slices.Equal(flatten(nil, root, true), flatten(nil, root, false))
})

// UseCAllocator makes tree-sitter allocate in C, and not by way of Go. ParseFlat then uses an arena.
func UseCAllocator() { C.literals_use_arenas() }
