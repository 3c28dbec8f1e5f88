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
	"time"
	"unicode/utf8"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"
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
func Flatten(nodes []Node, root *sitter.Node) []Node {
	nodes = slices.Grow(nodes, int(root.DescendantCount()))
	array := (*C.LiteralsNode)(unsafe.Pointer(unsafe.SliceData(nodes)))
	return nodes[:C.literals_flatten(*(*C.TSNode)(unsafe.Pointer(root)), array, C.uint32_t(len(nodes)))]
}
