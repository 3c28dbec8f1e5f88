package names

import "github.com/treesitterliterals/tree-sitter-literals/internal/tree"

// Rules are what the language server has to know of a language's names. Only Resolve and Key are always set.
type Rules struct {
	// Resolve finds the names of any tree, however broken or deep, in linear time.
	Resolve func(t *tree.Tree) *File
	// Key returns the same for names that are equal.
	Key func(name string) string
	// Keywords lists the words that no name can be.
	Keywords []string
	// Respell returns a new name as it has to be written in place of old, where a spelling means something.
	Respell func(name, old string) string

	// Help returns Markdown that explains a token which is built in, or "".
	Help func(token string) string
	// Builtins lists the names that the host defines.
	Builtins []Builtin
	// Glyphs lists the characters that are typed as a backslash and a key.
	Glyphs []Glyph
}

// AsWritten is the Key of a language in which names are equal only if they are spelled alike.
func AsWritten(name string) string { return name }

// A Builtin is a name, with a few words on it.
type Builtin struct{ Name, Summary string }

// A Glyph is a character, its key and its name.
type Glyph struct{ Text, Key, Name string }
