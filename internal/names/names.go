// Package names finds the definition that each use of a name refers to. It knows no language.
//
// A language goes through a file in the order in which its code runs, and tells a [Resolver] of each scope,
// definition and use. A use then refers to a definition that came earlier in its own scope. Failing that, it
// refers to one anywhere in the nearest scope around it that has any.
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
	Parent int // None for the file's scope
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
	IsExported bool // other files can see it
	Repeats    int  // the first definition of the name in this scope, or None if this is it
}

// A Use is a name that reads, changes or exports what a definition has brought in.
type Use struct {
	Occurrence
	IsExport   bool
	Definition int // None if no definition is in force
}
