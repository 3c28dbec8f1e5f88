// Package names finds the definition that each use of a name refers to. It knows no language.
//
// A language goes through a file in the order in which its code runs, and tells a [Resolver] of each scope,
// definition and use. A use then refers to a definition that came earlier in its own scope. Failing that, it
// refers to one anywhere in the nearest scope around it that has any.
//
// A definition that hides an earlier one, or that only later code can see, starts a scope of its own.
// Definitions of one name in one scope are all the same variable.
//
// Resolving takes linear time, however deep the scopes nest.
package names

import "github.com/treesitterliterals/tree-sitter-literals/internal/position"

// None stands for an absent scope or definition.
const None = -1

// FileScope is the index of the outermost scope.
const FileScope = 0

// A File has the names of one source. Its parts refer to each other by index, and are in the order they were given.
type File struct {
	Scopes      []Scope
	Definitions []Definition
	Uses        []Use

	resolver *Resolver
}

// A Scope is a part of the source that has definitions of its own.
type Scope struct {
	position.Range     // in which its names can be used; that of the file's scope is empty
	Parent         int // None for the file's scope
}

// An Occurrence is a name at one place.
type Occurrence struct {
	position.Range
	Key   int // the same for names that are equal in the language
	Scope int // the innermost one around it
}

// A Definition brings a name into its scope.
type Definition struct {
	Occurrence
	Facts
	Repeats int // the first definition of the name in this scope, or None if this is it
}

// Facts are what a language says of a definition.
type Facts struct {
	Kind       Kind
	IsExported bool // other files can see it
	// Pinned says why the name cannot change, if code that is no use of it depends on its spelling.
	Pinned string
	// Callee is the name of its function, if it is a parameter that a call in another file may pass as name=value.
	Callee position.Range
	// Value is the code that it is bound to, if that is all of a value and nothing else is bound to it.
	Value position.Range
}

// A Kind is a sort of definition.
type Kind uint8

// The kinds.
const (
	Variable Kind = iota
	Parameter
	Function
	Type
	Constructor
	Field
	Namespace
	Import // its own definition is in another file
)

// A Use is a name that reads, changes or exports what a definition has brought in.
type Use struct {
	Occurrence
	Access     Access
	Definition int // None if no definition is in force
}

// An Access is what a use does with its name.
type Access uint8

// The accesses.
const (
	Read Access = iota
	Change
	// Export lets other files see a definition. That has to be in the same scope, but may come later.
	Export
	// Member is a name after a dot. No scope is searched for it, but its language may link it afterwards.
	Member
)
