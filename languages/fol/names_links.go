package fol

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A linker corrects what scopes alone make of a file's names, and links its members.
type linker struct {
	*names.File
	*nameWalk // whose definitions and uses have the same indexes as those of the file

	first   map[symbol]int
	members map[member]int // names.None if several types have the name
	linked  []int32        // by the index of a token: one more than the definition that it makes or uses
}

// A symbol is what a block can define once. A routine may share its name with a type or a variable.
type symbol struct {
	block     *region
	key       int
	isRoutine bool
	receiver  string
}

func link(file *names.File, w *nameWalk) *names.File {
	l := linker{File: file, nameWalk: w, linked: make([]int32, len(w.roles))}
	l.findRepeats()
	l.linkPlainUses()
	l.indexMembers()
	l.linkMembers()
	l.dropHiddenNames()
	return file
}

// findRepeats goes by blocks, since the resolver has a scope for each declaration in one.
func (l *linker) findRepeats() {
	l.first = make(map[symbol]int, len(l.definitions))
	for i, noted := range l.definitions {
		d := &l.Definitions[i]
		noted.index, d.Repeats = i, names.None
		l.setLink(noted.name, i)
		s := symbol{noted.block, d.Key, d.Kind == names.Function, noted.receiver.Text()}
		first, isRepeat := l.first[s]
		if !isRepeat {
			l.first[s] = i
			continue
		}
		d.Repeats = first
		if s.isRoutine {
			d.Pinned, l.Definitions[first].Pinned = overloadReason, overloadReason
		}
	}
}

func (l *linker) linkPlainUses() {
	hidden := map[tree.Node]int{} // by the variable of a comprehension
	for i, noted := range l.uses {
		u := &l.Uses[i]
		if u.Definition != names.None {
			d := l.definitions[u.Definition]
			if d.generators.Start <= u.Start && u.Start < d.generators.End {
				u.Definition = hidden[d.name]
			}
		}
		if noted.role == hiddenName {
			hidden[noted.Node] = u.Definition
		} else if u.Definition != names.None {
			u.Definition = l.choose(noted, u.Definition)
			l.setLink(noted.Node, u.Definition)
		}
	}
}

// choose returns the namesake of found, in the same block, that is of a kind that u can refer to.
func (l *linker) choose(u use, found int) int {
	next := u.TokenAfter().Text()
	isCalled := next == "(" && u.role != typeName
	s := symbol{l.definitions[found].block, l.Definitions[found].Key, isCalled, ""}
	chosen, exists := l.first[s]
	if !exists {
		s.isRoutine = !isCalled
		chosen, exists = l.first[s]
	}
	if !exists { // only methods have the name
		chosen = found
	}
	switch kind := l.Definitions[chosen].Kind; {
	case kind == names.Type:
	case next == "::" && (kind == names.Import || kind == names.Namespace):
	case next == "::" || u.role == typeName:
		return names.None
	}
	return chosen
}

func (l *linker) setLink(name tree.Node, d int) { l.linked[name.Index()] = int32(d + 1) }

// linkOf returns the definition that a token makes or uses, or nil.
func (l *linker) linkOf(n tree.Node) *definition {
	if !n.Exists() || l.linked[n.Index()] == 0 {
		return nil
	}
	return l.definitions[l.linked[n.Index()]-1]
}

func (l *linker) dropHiddenNames() {
	kept := l.Uses[:0]
	for i, u := range l.Uses {
		if l.uses[i].role != hiddenName {
			kept = append(kept, u)
		}
	}
	l.Uses = kept
}
