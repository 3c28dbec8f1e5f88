package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/term"

// This file guards the _ of `f _ 1`, which makes a function of the code around it, so that it cannot move freely.

// review returns a _ that a rewrite has doubled or put in another order, or that makes a function of other code.
func review(root *term.Term, _, oldSrc string) (moved *term.Term, reason string) {
	doneTo := map[*term.Term]int{} // for each function of the old code, where the last _ that has been met ends
	root.Walk(func(t *term.Term) {
		if moved != nil || t.Original == nil || !isOpenOperand(t.Original, oldSrc) {
			return
		}
		now, before := functionMadeBy(t), functionMadeBy(t.Original)
		if t.Original.Start < doneTo[before] || now.Original != before && depthOf(now) != depthOf(before) {
			moved = t
		}
		doneTo[before] = t.Original.End
	})
	return moved, "the _ would make another function; write it as a lambda first"
}

func isOpenOperand(t *term.Term, src string) bool {
	return textOf(t, src) == "_" && t.Place == term.InCode && isChain(t.Parent) && !isTyped(t.Parent, src)
}

// functionMadeBy returns the call that has a _ as an argument, or else the longest chain that has it as an operand.
func functionMadeBy(t *term.Term) *term.Term {
	if t.Parent.Is("call") && !isHead(t) {
		return t.Parent
	}
	for isHead(t) || t.Parent.Is("expression") {
		t = t.Parent
	}
	return t
}

// depthOf counts the terms around t, but for brackets.
func depthOf(t *term.Term) (depth int) {
	for t = t.Parent; t != nil; t = t.Parent {
		if t.Kind != "group" {
			depth++
		}
	}
	return depth
}
