package names

import (
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Resolver collects the names of one file. It starts in the file's scope.
type Resolver struct {
	file  File
	scope int // the one that is open
	steps []step

	keyText     func(name string) string
	keys        map[string]int // by each spelling that was met, and by its key text
	keyCount    int
	lastDefined []int // by scope: its last definition, or None
	previous    []int // by definition: the one before it in its scope, or None
}

// A step is one thing that the resolver was told. A scope's definitions are in force in the scopes inside it
// from its very start, so the steps are kept until all of them are known.
type step uint8

const (
	openStep step = iota
	closeStep
	defineStep
	useStep
)

var released = sync.Pool{New: func() any { return &Resolver{keys: map[string]int{}} }}

// NewResolver returns a resolver for which two names are equal if key gives the same text for both.
// That text has to be its own key.
func NewResolver(key func(name string) string) *Resolver {
	r := released.Get().(*Resolver)
	r.scope, r.keyText, r.file.resolver = None, key, r
	r.OpenScope(position.Range{})
	return r
}

// Expect makes room for about so many definitions and as many uses, which spares a large file much copying.
func (r *Resolver) Expect(count int) {
	r.file.Definitions = slices.Grow(r.file.Definitions, count)
	r.file.Uses = slices.Grow(r.file.Uses, count)
}

// Release hands the memory of f on to the next resolver. Its parts are then invalid.
func (f *File) Release() {
	r := f.resolver
	f.Scopes, f.Definitions, f.Uses = f.Scopes[:0], f.Definitions[:0], f.Uses[:0]
	r.steps, r.lastDefined, r.previous = r.steps[:0], r.lastDefined[:0], r.previous[:0]
	r.keyCount = 0
	clear(r.keys)
	released.Put(r)
}

// OpenScope starts a scope inside the one that is open.
func (r *Resolver) OpenScope(at position.Range) {
	r.file.Scopes = append(r.file.Scopes, Scope{at, r.scope})
	r.lastDefined = append(r.lastDefined, None)
	r.scope = len(r.file.Scopes) - 1
	r.steps = append(r.steps, openStep)
}

// CloseScope ends the scope that is open, which cannot be the file's.
func (r *Resolver) CloseScope() {
	r.scope = r.file.Scopes[r.scope].Parent
	r.steps = append(r.steps, closeStep)
}

// Define adds a definition to the scope that is open.
func (r *Resolver) Define(name string, at position.Range, facts Facts) {
	r.previous = append(r.previous, r.lastDefined[r.scope])
	r.lastDefined[r.scope] = len(r.file.Definitions)
	r.file.Definitions = append(r.file.Definitions, Definition{r.occurrence(name, at), facts, None})
	r.steps = append(r.steps, defineStep)
}

// Use adds a use to the scope that is open.
func (r *Resolver) Use(name string, at position.Range, access Access) {
	r.file.Uses = append(r.file.Uses, Use{r.occurrence(name, at), access, None})
	r.steps = append(r.steps, useStep)
}

func (r *Resolver) occurrence(name string, at position.Range) Occurrence {
	return Occurrence{Range: at, Key: r.key(name), Scope: r.scope}
}

// key numbers the names from 0, with one number for those that are equal.
func (r *Resolver) key(name string) int {
	if key, isKnown := r.keys[name]; isKnown {
		return key
	}
	text := r.keyText(name)
	key, isKnown := r.keys[text]
	if !isKnown {
		key = r.keyCount
		r.keyCount++
		r.keys[text] = key
	}
	if text != name {
		r.keys[name] = key
	}
	return key
}

// Resolve links each use to its definition. The resolver is then spent.
func (r *Resolver) Resolve() *File {
	v := newVisible(&r.file, r.keyCount)
	scope, opened, defined, used := None, 0, 0, 0
	for _, step := range r.steps {
		switch step {
		case openStep:
			scope = opened
			opened++
			for d := r.lastDefined[scope]; d != None; d = r.previous[d] {
				v.add(d)
			}
		case closeStep:
			for d := r.lastDefined[scope]; d != None; d = r.previous[d] {
				v.remove(d)
			}
			scope = r.file.Scopes[scope].Parent
		case defineStep:
			v.noteRepeat(defined)
			defined++
		case useStep:
			v.resolve(&r.file.Uses[used], defined)
			used++
		}
	}
	return &r.file
}
