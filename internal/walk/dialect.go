package walk

import (
	"maps"
	"strings"
	"sync"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// A Dialect is all that the walk knows of one language. A function that is nil is one that it has no use for.
type Dialect struct {
	Grammar    *sitter.Language
	Reader     Reader
	Vocabulary map[string]flat.Role // by the name of a kind of node

	// Number reads a number token, less any + or - before it.
	Number func(text string, negative bool) (value.Literal, *fault.Fault)
	// Text, Identifier, Keyword and Special each take the nodes of the role of that name.
	Text, Identifier, Keyword, Special func(d *Decoder, i int)
	// Walk takes the place of all those, for a grammar whose nodes have no roles.
	Walk func(d *Decoder)

	ElementRule ElementRule
	// ArrayOpener starts a vector that is an array, in a language that has lists too.
	ArrayOpener string

	// Brackets has the closer of each opener.
	Brackets map[string]string
	// OneLineBrackets lists the openers that have to be closed on their own line.
	OneLineBrackets []string
	// HoleOpeners lists what opens an interpolation, where that holds no bracket.
	HoleOpeners    []string
	CommentOpeners []string
	// UnicodeBreaks says that U+2028 and U+2029 end lines.
	UnicodeBreaks bool
	// Reserved holds the words that cannot be bound.
	Reserved map[string]bool

	SignRules
	SyntaxRules

	// GrammarIsLax reports whether text has something that the grammar lets through, but the reader refuses.
	GrammarIsLax func(text []byte) bool

	// SpecialAtStart lists the bytes that may mean something else at the start of a file.
	SpecialAtStart string
	// FarMark is a text that bears on statements other than its neighbours, wherever it stands.
	FarMark string
	// FarQuote opens a string that does so if it is left open.
	FarQuote string

	kindsOnce sync.Once
	kindTable flat.Kinds
}

// Settings are a dialect and the caller's options.
type Settings struct {
	*Dialect
	Syntax  SyntaxLevel
	Symbols bool   // plain names are literals too
	Newline string // the text of an escape for the system's line end

	// ElementsOnlyInVectors saves the memory of listing the literals in a vector among those of the file too.
	ElementsOnlyInVectors bool
}

// UsualBrackets are those that every language has.
var UsualBrackets = map[string]string{"(": ")", "[": "]", "{": "}"}

// SlashComments are the openers of comments as C has them.
var SlashComments = []string{"//", "/*"}

// Kinds describes the kinds of node of the grammar.
func (d *Dialect) Kinds() *flat.Kinds {
	d.kindsOnce.Do(func() { d.kindTable = flat.NewKinds(d.Grammar, d.Vocabulary) })
	return &d.kindTable
}

// IsCloser reports whether text is a closing bracket.
func (d *Dialect) IsCloser(text string) bool {
	for _, closer := range d.Brackets {
		if text == closer {
			return true
		}
	}
	return false
}

// Merged returns a map with the entries of both.
func Merged[V any](usual, own map[string]V) map[string]V {
	all := maps.Clone(usual)
	maps.Copy(all, own)
	return all
}

// WordSet returns the set of the words between blanks.
func WordSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range strings.Fields(words) {
		set[word] = true
	}
	return set
}
