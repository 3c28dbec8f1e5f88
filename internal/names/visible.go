package names

import "slices"

// visible has the definitions of the scopes that are open, so that no use has to search through those scopes.
type visible struct {
	*File
	innermost []int // by key: the first definition in the innermost scope that has one, or None
	hidden    []int // by definition: the one of an outer scope that it hides, or None
}

func newVisible(file *File, keys int) *visible {
	return &visible{file, slices.Repeat([]int{None}, keys), make([]int, len(file.Definitions))}
}

// add brings in a definition of a scope that opens. They have to come from last to first.
func (v *visible) add(d int) {
	definition := &v.Definitions[d]
	outer := v.innermost[definition.Key]
	if v.isIn(outer, definition.Scope) {
		outer = v.hidden[outer]
	}
	v.innermost[definition.Key], v.hidden[d] = d, outer
}

// remove takes out a definition of a scope that closes.
func (v *visible) remove(d int) { v.innermost[v.Definitions[d].Key] = v.hidden[d] }

func (v *visible) isIn(d, scope int) bool { return d != None && v.Definitions[d].Scope == scope }

func (v *visible) noteRepeat(d int) {
	if first := v.innermost[v.Definitions[d].Key]; first != d {
		v.Definitions[d].Repeats = first
	}
}

// resolve links use to its definition. defined is how many definitions came before it.
func (v *visible) resolve(use *Use, defined int) {
	d := v.innermost[use.Key]
	switch isLocal := v.isIn(d, use.Scope); {
	case use.Access == Export && isLocal:
		v.Definitions[d].IsExported = true
	case use.Access == Export || use.Access == Member:
		d = None
	case isLocal && d >= defined:
		d = v.hidden[d]
	}
	use.Definition = d
}
