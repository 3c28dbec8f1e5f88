// Package syntax parses text and reads trees with one call into C each.
//
// go-tree-sitter copies the text at every read and crosses into C for every
// node. Going around it takes cgo and unsafe, and they stay in this package.
package syntax

// #cgo CFLAGS: -std=c11
// #include "syntax.h"
import "C"

import (
	"fmt"
	"math"
	"slices"
	"sync"
	"time"
	"unicode/utf8"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"

	_ "github.com/treesitterliterals/tree-sitter-literals" // makes the go command vendor the header that direct.c includes
)

// A Node is an entry of a flattened tree, where each node is followed by its
// descendants in source order.
type Node struct {
	Start, End uint32 // byte offsets
	Next       uint32 // the index after the last descendant
	Kind       uint16
	Field      uint16 // in its parent; 0 for none
}

// ErrorKind is the kind of tree-sitter's ERROR nodes.
const ErrorKind = 0xFFFF

// Parse parses src in place. old is nil, or the edited tree of an earlier text. The caller closes the result.
func Parse(language *sitter.Language, src []byte, old *sitter.Tree) *sitter.Tree {
	return ParseWithin(0, language, src, old)
}

// ParseWithin is Parse, but returns nil once it has taken longer than limit. A limit of 0 is none.
// With a limit and [UseCAllocator], it also returns nil once it has taken too much memory.
func ParseWithin(limit time.Duration, language *sitter.Language, src []byte, old *sitter.Tree) *sitter.Tree {
	return goTree(C.literals_parse_watched(cInput(limit, language, src), cTree(old)))
}

// memoryLimit is several times what a valid source of size bytes takes.
func memoryLimit(size int) int { return int(min(256<<20+512*int64(size), math.MaxInt)) }

// DescribeLimit words the limits of a parse of size bytes, to follow "the limit of".
func DescribeLimit(limit time.Duration, size int) string {
	return fmt.Sprintf("%v or %d MiB", limit.Round(time.Millisecond), memoryLimit(size)>>20)
}

func cInput(limit time.Duration, language *sitter.Language, src []byte) C.LiteralsInput {
	input := C.LiteralsInput{language: cLanguage(language), text: cText(src), length: C.uint32_t(len(src))}
	if limit > 0 {
		input.seconds, input.bytes = C.double(limit.Seconds()), C.size_t(memoryLimit(len(src)))
	}
	return input
}

// ParseFlat parses src and appends the nodes of its tree, which it does not keep, to nodes.
// It appends none where [ParseWithin] would return nil.
func ParseFlat(nodes []Node, limit time.Duration, language *sitter.Language, src []byte) []Node {
	parsed := C.literals_parse_in_arena(cInput(limit, language, src))
	whole := goTree(parsed.tree)
	if parsed.arena == nil {
		defer whole.Close()
	} else {
		defer C.literals_free_arena(parsed.arena)
	}
	if whole == nil {
		return nodes
	}
	return Flatten(nodes, language, whole.RootNode())
}

func cText(src []byte) *C.char {
	return (*C.char)(unsafe.Pointer(unsafe.SliceData(maskInvalidUTF8(src))))
}

// maskInvalidUTF8 returns src with an ASCII control in place of each bad byte.
// No token matches a bad byte, so it would send the parser into recovery.
func maskInvalidUTF8(src []byte) []byte {
	if utf8.Valid(src) {
		return src
	}
	const substitute = 0x1A
	masked := slices.Clone(src)
	for at := 0; at < len(src); {
		c, size := utf8.DecodeRune(src[at:])
		if c == utf8.RuneError && size == 1 {
			masked[at] = substitute
		}
		at += size
	}
	return masked
}

// Flatten appends root, a node of language, and its descendants to nodes.
func Flatten(nodes []Node, language *sitter.Language, root *sitter.Node) []Node {
	return flatten(nodes, root, canReadDirectly(language))
}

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

// directGrammars has the answer of canReadDirectly for each grammar that it has been asked about.
var directGrammars sync.Map

// canReadDirectly tells whether the linked tree-sitter lays out the trees of language as direct.c expects.
func canReadDirectly(language *sitter.Language) bool {
	if answer, known := directGrammars.Load(language.Inner); known {
		return answer.(bool)
	}
	// Whatever a grammar makes of this, it has hidden nodes and tokens of both sizes, and likely extras and aliases.
	const sample = " let x = f(-1, /* c */ #\"a\"#)\n[\"b\\n\", 7., y.z] # d"
	tree := Parse(language, []byte(sample), nil)
	defer tree.Close()
	root := tree.RootNode()
	answer := bool(C.literals_layout_fits(cNode(root))) &&
		slices.Equal(flatten(nil, root, true), flatten(nil, root, false))
	directGrammars.Store(language.Inner, answer)
	return answer
}

// UseCAllocator makes tree-sitter allocate in C, and not by way of Go. ParseFlat then uses an arena.
func UseCAllocator() { C.literals_use_arenas() }
