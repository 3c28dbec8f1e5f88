package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file links the names after a dot, and the labels of records and calls.

// A member is a name within its owner. With no owner, it stands for that name in any type of the file.
type member struct {
	owner *definition
	key   int
}

func (l *linker) indexMembers() {
	l.members = map[member]int{}
	for i, d := range l.definitions {
		key := l.Definitions[i].Key
		if d.receiver.Exists() {
			d.owner = l.linkOf(d.receiver)
		}
		if d.isMember {
			l.addMember(member{nil, key}, i)
		}
		if d.owner != nil && (d.isMember || d.isOwnParameter()) {
			l.addMember(member{d.owner, key}, i)
		}
		if d.owner != nil && d.isOwnParameter() && (d.owner.IsExported || d.owner.isMember) {
			l.Definitions[i].Callee = d.owner.name.Range()
		}
	}
}

// isOwnParameter reports whether d is a parameter of its owner, and not of a lambda inside that.
func (d *definition) isOwnParameter() bool {
	return d.Kind == names.Parameter && d.owner.name.TokenAfter().Start() == d.block.Start
}

func (l *linker) addMember(m member, d int) {
	if _, isTaken := l.members[m]; !isTaken {
		l.members[m] = d
	} else if m.owner == nil {
		l.members[m] = names.None
	}
}

func (l *linker) findMember(owner *definition, key int) int {
	if d, exists := l.members[member{owner, key}]; exists {
		return d
	}
	return names.None
}

// linkMembers goes from left to right, so that `a.b` is linked before `a.b.c`.
func (l *linker) linkMembers() {
	isUnsureLabel := map[int]bool{} // by key: a call has it, and may be of any routine
	for i, noted := range l.uses {
		u := &l.Uses[i]
		switch {
		case noted.role == memberName:
			u.Definition = l.memberAfter(noted.TokenBefore(), u.Key)
		case noted.role != labelName:
			continue
		case !openerAround(noted.Node).Says("{"):
			routine := l.linkOf(openerAround(noted.Node).TokenBefore())
			u.Definition = l.ownMember(routine, u.Key)
			if u.Definition == names.None || l.Definitions[routine.index].Pinned != "" {
				isUnsureLabel[u.Key] = true
			}
		default:
			u.Definition = l.fieldOf(openerAround(noted.Node), u.Key)
		}
		l.setLink(noted.Node, u.Definition)
	}
	for i := range l.Definitions {
		if d := &l.Definitions[i]; d.Kind == names.Parameter && isUnsureLabel[d.Key] {
			d.Pinned = labelReason
		}
	}
}

// openerAround returns the bracket in which a label stands. That is absent if a fault has upset the tree.
func openerAround(label tree.Node) tree.Node {
	if opener := label.Parent().Parent().FirstChild(); opener.Role() == flat.Opener {
		return opener
	}
	return tree.Node{}
}

// memberAfter returns the member that is named after mark, which is `.` or `::`.
func (l *linker) memberAfter(mark tree.Node, key int) int {
	object := l.linkOf(mark.TokenBefore())
	if mark.Says(".") {
		return l.memberOf(l.typeOf(object), key)
	}
	return l.ownMember(object, key)
}

// memberOf returns a member of a type. Failing that, it returns the only member of that name in the file.
func (l *linker) memberOf(owner *definition, key int) int {
	if d := l.ownMember(owner, key); d != names.None {
		return d
	}
	return l.findMember(nil, key)
}

// typeOf returns d if it is a type, or else the type that is written after it, or nil.
func (l *linker) typeOf(d *definition) *definition {
	if d == nil || d.Kind == names.Type {
		return d
	}
	if colon := d.name.TokenAfter(); colon.Says(":") {
		return l.linkOf(colon.TokenAfter())
	}
	return nil
}

// fieldOf returns a field of the record that starts with opener, as in `p: Point = { x = 1 }`.
func (l *linker) fieldOf(opener tree.Node, key int) int {
	owner := l.linkOf(l.returned[opener])
	if equals := opener.TokenBefore(); equals.Says("=") {
		owner = l.typeOf(l.linkOf(equals.TokenBefore()))
	}
	return l.memberOf(owner, key)
}

// ownMember returns a member of a type or a parameter of a routine. It finds none if owner is nil.
func (l *linker) ownMember(owner *definition, key int) int {
	if owner == nil {
		return names.None
	}
	return l.findMember(owner, key)
}
