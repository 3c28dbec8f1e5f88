package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the ways in which a reader notes uses and definitions. In a syntax check they do nothing.

// A role is what a token does as a name.
type role uint8

const (
	unread role = iota
	noName
	definedName
	readName
	changedName
	typeName
	memberName // after `.` or `::`
	labelName  // before the `=` of a named argument or of a record's field
	hiddenName // no token has it: it looks up the name that a comprehension's variable hides
)

// A definition is a name that is declared, with what the linker has to know of it.
type definition struct {
	names.Facts
	name  tree.Node
	block *region
	index int // among the resolver's

	isMember   bool
	owner      *definition    // the type of a member, or the routine of a parameter
	receiver   tree.Node      // the first token of the type that a routine is a method of
	generators position.Range // the part of its comprehension in which it is not yet in force
}

// The reasons for which a name cannot change.
const (
	memberReason   = "it is a member, and which code names it depends on types"
	importReason   = "it is the name of an import"
	quotedReason   = "it is written in quotes"
	labelReason    = "a call that may be of its routine has an argument of that name"
	overloadReason = "several routines have that name"
)

func (r *reader) note(t token, role role) {
	if r.notes != nil && t.Exists() && r.notes.roles[t.Index()] != definedName {
		r.notes.roles[t.Index()] = role
	}
}

// noteUse notes a name that starts an operand. Text in quotes is one only before a call or a path.
func (r *reader) noteUse(name token) {
	switch {
	case r.notes == nil || name.at("nil") || name.startsBuiltIn() && r.at("("):
	case name.class == quoted && !r.at("(") && !r.at("::"):
	case (name.at("tx") || name.at("rx")) && r.place == inIndex: // the ends of a channel
	default:
		r.note(name, readName)
	}
}

func (r *reader) noteChange(name token) {
	if r.notes != nil && !name.following().at("::") {
		r.note(name, changedName)
	}
}

func (r *reader) noteType(name token) {
	if r.notes != nil && (r.at("::") || !isBuiltInType(unquoted(name.text))) {
		r.note(name, typeName)
	}
}

func isBuiltInType(name string) bool {
	switch name {
	case "str", "bol", "bool", "mac", "alt", "def":
		return true
	}
	return argumentsOf(name) != nil
}

// noteTypeArguments takes the arguments of a type that is not built in for types.
func (r *reader) noteTypeArguments() {
	if r.notes != nil {
		r.readLater(r.token, func(r *reader) { r.list((*reader).anyType) })
	}
}

// noteResultType notes the type of a routine's value, if a colon is next.
func (r *reader) noteResultType() {
	r.resultType = tree.Node{}
	if r.at(":") {
		r.resultType = r.TokenAfter()
	}
}

// noteRecord notes the type of the record that is being read, if a routine returns it.
func (r *reader) noteRecord() {
	if r.notes != nil && r.last.TokenBefore().Says("return", "=>") {
		r.notes.returned[r.last] = r.resultType
	}
}

// noteValue gives the only name of a binding the value that has just been read, from first on.
func (r *reader) noteValue(first token) {
	if r.notes != nil && !r.failed {
		last := r.bound.definitions[len(r.bound.definitions)-1]
		last.Value = position.Range{Start: first.Start(), End: r.last.End()}
	}
}

// define adds a definition to the region g.
func (r *reader) define(g *region, name token, kind names.Kind) *definition {
	d := &definition{name: name.Node, block: g.block, owner: r.owner, isMember: g.block.holdsMembers}
	d.Kind, d.IsExported = kind, g == r.notes.file && !r.isHidden
	switch {
	case d.isMember:
		d.Pinned = memberReason
	case kind == names.Import:
		d.Pinned = importReason
	case name.class == quoted:
		d.Pinned = quotedReason
	}
	r.note(name, definedName)
	g.definitions = append(g.definitions, d)
	return d
}

func (r *reader) isNoted(name token) bool { return r.notes != nil && name.Exists() }

// bind defines a name of a head or a binding.
func (r *reader) bind(name token, kind names.Kind) {
	if r.isNoted(name) {
		r.define(r.bound, name, kind)
	}
}

func (r *reader) bindParameter(name token) { r.bind(name, names.Parameter) }

// bindGenerator defines the variable of a comprehension, after what it ranges over has been read.
func (r *reader) bindGenerator(name token) {
	if r.isNoted(name) {
		d := r.define(r.enclosing, name, names.Variable)
		d.generators = position.Range{Start: r.enclosing.generators, End: r.here()}
	}
}

// declare defines a name that is in force from here on, and so in its own body. It owns what that body declares.
func (r *reader) declare(name token, kind names.Kind) {
	if r.isNoted(name) {
		r.owner = r.define(r.restOfBlock(), name, kind)
	}
}

func (r *reader) declareType(name token) { r.declare(name, names.Type) }

func (r *reader) declareImport(name token) { r.declare(name, names.Import) }

// declareRoutine defines a routine. receiver opens the parentheses around its receiver, if it has one.
func (r *reader) declareRoutine(name, receiver token) {
	if !r.isNoted(name) {
		return
	}
	r.declare(name, names.Function)
	if receiver.Exists() {
		r.owner.receiver, r.owner.isMember, r.owner.Pinned = receiver.TokenAfter(), true, memberReason
	}
}

func (r *reader) declareGeneric(name token) {
	if r.isNoted(name) {
		r.define(r.enclosing, name, names.Type)
	}
}

func (r *reader) declareField(name token) { r.declareData(name, names.Field) }

func (r *reader) declareVariant(name token) { r.declareData(name, names.Constructor) }

// declareData defines a member that no scope has, as it is only named after a dot or in a record.
func (r *reader) declareData(name token, kind names.Kind) {
	if r.isNoted(name) {
		nowhere := r.newRegion(nil)
		nowhere.Start, nowhere.holdsMembers = name.Start(), true
		r.define(nowhere, name, kind)
	}
}
