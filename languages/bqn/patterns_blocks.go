package bqn

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// This file has what a rewrite can do to a block without any change to the shape of the tree.

// reviewBlocks finds a block that has changed its role, or a special name that has changed its block.
func reviewBlocks(root *term.Term, src, oldSrc string) (flawed *term.Term, reason string) {
	var visit func(t, block *term.Term)
	visit = func(t, block *term.Term) {
		switch {
		case flawed != nil:
			return
		case t.Kind == "block":
			reason, block = changeOfRole(t, src, oldSrc), t
		case t.Kind == "identifier" && specialRole(src[t.Start:t.End]) != noRole && hasChangedBlock(t, block):
			reason = src[t.Start:t.End] + " would belong to another block"
		}
		if reason != "" {
			flawed = t
		}
		for _, child := range t.Children {
			visit(child, block)
		}
	}
	visit(root, nil)
	return flawed, reason
}

// changeOfRole says how a block of the source has changed its role, or returns "".
func changeOfRole(block *term.Term, src, oldSrc string) string {
	if block.Original == nil || block.Original.Child("header") != nil {
		return "" // the replacement or a header has the say
	}
	before, after := specialsOf(block.Original, oldSrc), specialsOf(block, src)
	switch {
	case before.calledFor != after.calledFor:
		return fmt.Sprintf("it would turn a block that is %s into %s", before.calledFor, after.calledFor)
	case before.takesArguments != after.takesArguments:
		return "it would change whether a modifier's block takes arguments"
	}
	return ""
}

// hasChangedBlock reports whether a special name of the source has left its block for another.
// A block that the replacement spells may take the place of one that the pattern spells.
func hasChangedBlock(name, block *term.Term) bool {
	if name.Original == nil || block == nil {
		return false
	}
	old := name.Original
	for old != nil && old.Kind != "block" {
		old = old.Parent
	}
	if block.Original != nil {
		return old != block.Original
	}
	outer := block.Parent
	for outer != nil && (outer.Kind != "block" || outer.Original == nil) {
		outer = outer.Parent
	}
	return outer != nil && outer.Original == old
}

// specialsOf returns what the special names of a block call for, without those of the blocks inside it.
func specialsOf(t *term.Term, src string) finding {
	all := finding{calledFor: subject}
	for _, child := range t.Children {
		if child.Kind == "identifier" {
			calledFor := specialRole(src[child.Start:child.End])
			all.include(finding{calledFor: calledFor, takesArguments: calledFor == function}, false)
		} else if child.Kind != "block" {
			all.include(specialsOf(child, src), false)
		}
	}
	return all
}

// roleOfBlock takes a block with a header to be a function at least.
func roleOfBlock(block *term.Term, src string) role {
	if block.Child("header") != nil {
		return max(function, specialsOf(block, src).calledFor)
	}
	return specialsOf(block, src).calledFor
}
