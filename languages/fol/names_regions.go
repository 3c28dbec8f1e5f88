package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the ways in which a reader notes where names are in force. In a syntax check they do nothing.

// notes are what a reader has found out about the names of a file.
type notes struct {
	roles   []role // by the index of a token
	file    *region
	regions []*region // all but the file, in no order

	returned map[tree.Node]tree.Node // by the brace of a record that is returned: the first token of its type
}

// A region is a part of the source in which some definitions are in force.
// It is a block, which is a scope of FOL, or the rest of a block from some place on.
type region struct {
	position.Range
	block       *region // itself, if it is one
	definitions []*definition

	holdsMembers bool
	generators   int // in a comprehension, the offset after its `for`
}

// A nameScope says where the names that are declared at some place belong.
type nameScope struct {
	enclosing  *region     // the innermost block
	bound      *region     // for the names of a head or a binding, which are in force only after it
	owner      *definition // the type whose members these are, or the routine whose parameters
	resultType tree.Node   // its first token, for the innermost routine
	isHidden   bool        // the declaration is private to its file
}

// newRegion adds a region that ends with block, or a new block if that is nil.
func (r *reader) newRegion(block *region) *region {
	g := &region{block: block}
	if block == nil {
		g.block = g
	}
	r.notes.regions = append(r.notes.regions, g)
	return g
}

// here returns the offset of the next token, even after a fault.
func (r *reader) here() int {
	next := r.token
	if r.failed {
		next = r.failedAt
	}
	if !next.Exists() {
		return r.end
	}
	return next.Start()
}

// endHere sets offset to the end of the form that has just been read.
func (r *reader) endHere(offset *int) {
	*offset = r.here()
	if r.failed {
		r.cutShort = append(r.cutShort, offset)
	}
}

func (r *reader) moveHere(offsets []*int) {
	for _, offset := range offsets {
		*offset = r.here()
	}
}

// scoped reads a form that is a scope.
func (r *reader) scoped(read rule) {
	if r.notes == nil {
		read(r)
		return
	}
	outer, block := r.nameScope, r.newRegion(nil)
	bound := r.newRegion(block)
	block.Start = r.here()
	r.enclosing, r.bound = block, bound
	read(r)
	r.endHere(&block.End)
	if bound.Start == 0 {
		bound.Start = block.End
	}
	r.nameScope = outer
}

// startBound brings the names of a head into force.
func (r *reader) startBound() {
	if r.notes != nil {
		r.bound.Start = r.here()
	}
}

// restOfBlock returns the region for a declaration. One at the root is in force in all the file.
func (r *reader) restOfBlock() *region {
	if r.enclosing == r.notes.file {
		return r.enclosing
	}
	g := r.newRegion(r.enclosing)
	g.Start = r.here()
	return g
}

// startBinding makes a region for the names of a binding. It returns what has to be given to endBinding.
func (r *reader) startBinding() (outer *region) {
	outer = r.bound
	if r.notes != nil {
		r.bound = r.restOfBlock()
	}
	return outer
}

// endBinding brings the names of a binding into force, so that its own value does not see them.
func (r *reader) endBinding(outer *region) {
	if r.notes != nil {
		r.endHere(&r.bound.Start)
	}
	r.bound = outer
}

// startDeclaration notes who can see the declaration that is next. It returns the scope to go back to.
// At the margin inside an unclosed bracket, a declaration is taken to be at the root.
func (r *reader) startDeclaration() (outer nameScope) {
	outer = r.nameScope
	if r.notes == nil {
		return outer
	}
	if r.bracket.IsUnclosed() && r.isAtMargin() {
		r.nameScope = nameScope{enclosing: r.notes.file}
	}
	r.isHidden = r.startsHiddenDeclaration()
	return outer
}

func (r *reader) restoreScope(outer nameScope) { r.nameScope = outer }

func (t token) startsHiddenDeclaration() bool {
	if t.at("-") {
		return true
	}
	if t.isBindingSign() {
		t = t.following()
	}
	options := t.following()
	if !options.at("[") {
		return false
	}
	for word := options.inside(); word.Exists() && word.End() <= options.whole().End(); word = word.following() {
		if word.at("hid") || word.at("hidden") || word.at("-") {
			return true
		}
	}
	return false
}

func (r *reader) noteMembers() {
	if r.notes != nil {
		r.enclosing.holdsMembers = true
	}
}

// openComprehension makes a block of the braces that are being read, as a `for` may follow their first element.
func (r *reader) openComprehension() {
	if r.notes != nil {
		r.enclosing = r.newRegion(nil)
		r.enclosing.Range = position.Range{Start: r.last.End(), End: r.end}
	}
}

func (r *reader) startGenerators() {
	if r.notes != nil {
		r.enclosing.generators = r.here()
	}
}
