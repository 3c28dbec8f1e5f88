package bqn

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file infers the role of every term of a tree.

// A role is the part that a term plays in the code around it. A block has the highest one that it calls for.
type role uint8

const (
	// noRole is that of a mark, of an export, of broken code, and of a term that the grammar may have grouped wrongly.
	noRole role = iota
	subject
	function
	modifier1
	modifier2
)

// String returns the name of the role, with its article.
func (r role) String() string {
	return [...]string{"no term", "a subject", "a function", "a 1-modifier", "a 2-modifier"}[r]
}

func (r role) isModifier() bool { return r >= modifier1 }

// maxLookaheadDepth is how deep blocks may nest in a block for the grammar's scanner to find its role.
const maxLookaheadDepth = 64

// roles has what is known of each node of a tree, by its index.
type roles []finding

// A finding is a node's role, and what the node holds that bears on the role of a block.
type finding struct {
	role           role
	calledFor      role  // the highest that its special names call for, and for a block its headers
	takesArguments bool  // they name an argument or the function itself
	blockDepth     uint8 // how deep blocks nest inside it, counted to just past maxLookaheadDepth
}

// inferRoles finds the role of every node in one pass, from the leaves up. It reuses spare, which may be nil.
func inferRoles(t *tree.Tree, spare roles) roles {
	r := slices.Grow(spare[:0], t.Size())[:t.Size()]
	clear(r)
	for n := range t.Backward() {
		facts, own := factsOf(n), &r[n.Index()]
		if facts.kind == otherKind {
			own.role = facts.role
			continue
		}
		own.role = r.infer(n, facts)
		if holdsAny := own.calledFor != noRole || own.blockDepth > 0; holdsAny && n.Parent().Exists() {
			r[n.Parent().Index()].include(*own, facts.kind == blockKind)
		}
	}
	return r
}

// of returns the role of n, which may be absent.
func (r roles) of(n tree.Node) role {
	if !n.Exists() {
		return noRole
	}
	return r[n.Index()].role
}

// include adds what a child holds. The special names in a block are its own.
func (f *finding) include(child finding, isBlock bool) {
	if isBlock {
		child = finding{blockDepth: min(child.blockDepth, maxLookaheadDepth) + 1}
	}
	f.calledFor = max(f.calledFor, child.calledFor)
	f.takesArguments = f.takesArguments || child.takesArguments
	f.blockDepth = max(f.blockDepth, child.blockDepth)
}

// infer returns the role of n, whose children have theirs.
func (r roles) infer(n tree.Node, facts kindFacts) role {
	switch facts.kind {
	case operatorKind:
		return roleIf(!isArrow(n), function)
	case identifierKind:
		return r.inferName(n)
	case memberKind:
		return r.of(n.Field("property"))
	case groupKind:
		return r.of(soleContent(n))
	case expressionKind:
		return roleIf(n.LastChild().FieldName() == "right" && r.partsHaveRoles(n), subject)
	case modifiedKind, trainKind:
		return roleIf(r.partsHaveRoles(n), function)
	case bindingKind:
		isWhole := n.LastChild().FieldName() == "value" || n.Field("function").Exists()
		return roleIf(isWhole, r.of(n.FirstChild()))
	case blockKind:
		return r.inferBlock(n)
	}
	return facts.role
}

func roleIf(isSound bool, r role) role {
	if isSound {
		return r
	}
	return noRole
}

func (r roles) partsHaveRoles(n tree.Node) bool {
	for child := range n.Children() {
		if r.of(child) == noRole {
			return false
		}
	}
	return true
}

func (r roles) inferName(n tree.Node) role {
	if calledFor := specialRole(n.Text()); calledFor != noRole {
		r[n.Index()].calledFor, r[n.Index()].takesArguments = calledFor, calledFor == function
	}
	return max(subject, r.of(n.FirstChild()))
}

// specialRole returns the role that a special name gives to its block, or noRole for any other name.
func specialRole(name string) role {
	switch name {
	case "𝕨", "𝕩", "𝕤", "𝕎", "𝕏", "𝕊":
		return function
	case "𝕗", "𝔽", "𝕣", "_𝕣":
		return modifier1
	case "𝕘", "𝔾", "_𝕣_":
		return modifier2
	}
	return noRole
}

// inferBlock adds the headers of a block to what its special names call for.
func (r roles) inferBlock(n tree.Node) role {
	block := &r[n.Index()]
	block.calledFor = max(block.calledFor, subject)
	seenByGrammar, isSound := block.calledFor, block.blockDepth <= maxLookaheadDepth
	for child := range n.Children() {
		if !isHeader(child) {
			continue
		}
		h := splitHeader(child)
		given := r.ofHeader(h)
		block.calledFor = max(block.calledFor, given)
		block.takesArguments = block.takesArguments || given == function || h.right.Exists()
		isSound = isSound && given != noRole
		if child.FieldName() == "header" { // it has no such field if a separator stands before the colon
			seenByGrammar = max(seenByGrammar, given)
		}
	}
	return roleIf(isSound && seenByGrammar == block.calledFor, block.calledFor)
}

// ofHeader returns the role that a header gives to its block.
func (r roles) ofHeader(h header) role {
	if !h.name.Exists() {
		return function
	}
	return r.of(h.name)
}
