package term

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// Rules are what structural search has to know of a language. A function that is nil is one that it has no use for.
type Rules struct {
	// Contexts lists the code in which a pattern may be complete, the likeliest first.
	Contexts []Context
	// Spellings lists the code that may stand for a placeholder, the plainest first.
	// In each, %s is a name in lower case and %S the same in upper case.
	Spellings []string

	// Separators lists the tokens that only part the items of a list or a block.
	Separators []string
	// NameKey returns the same for names that are equal. It maps a whole source as it maps each name in it.
	NameKey func(name string) string
	// Synonyms has the usual spelling of each operator or name that has others.
	Synonyms map[string]string

	// Reshape returns the term that stands for t, where the grammar's node hides what it means.
	// It has been given the children of t already.
	Reshape func(t *Term, src string) *Term
	// SplitName is Reshape for a name.
	SplitName func(t *Term, src string) *Term
	// PlaceOf returns the place of t, whose parent has its own. It is [UsualPlace] if nil.
	PlaceOf func(t *Term, src string) Place
	// IsMisread reports whether the language groups t in another way than our tree does, unless t is in brackets.
	IsMisread func(t *Term, src string) bool
	// LayoutGap returns the blanks that have to stand before next, a term of a replacement, or "" if any will do.
	// Its siblings before it have been written, and end text.
	LayoutGap func(next *Term, before []*Term, text []byte) string
	// Narrow returns, in order, the ranges of src that a search needs for a pattern of one line that has word.
	// Joined, they are code in which each statement with that word means what it does in src.
	Narrow func(src, word string) []position.Range

	// NeedsSemicolon reports whether one has to follow a statement. next is nil at the end of the source.
	// It and HoldsStatements are asked about new code too, whose terms have no fields and no places.
	NeedsSemicolon func(statement, next *Term, src string) bool
	// HoldsStatements reports whether NeedsSemicolon applies to the items of a block.
	HoldsStatements func(block *Term) bool

	// IsUnfinished reports whether a pattern that is t only by unusual Spellings is likelier to lack its end.
	IsUnfinished func(t *Term) bool
	// SpellingOf returns the one of Spellings that is grouped as t is.
	SpellingOf func(t *Term, src string) string
	// Respell returns how to spell a name that replaces another, which the source may spell unlike the pattern.
	Respell func(name, inPattern, inSource string) string
	// Review returns a term of rewritten code that has changed its meaning though not its shape, and why.
	Review func(root *Term, src, oldSrc string) (flawed *Term, reason string)

	// HasLayout says that indents have a meaning, in strings too, and that brackets cannot span lines.
	HasLayout bool
	// HasImpliedProducts says that a number may touch a name.
	HasImpliedProducts bool
}

// A Context is the code around a pattern. The lines of the pattern get the indent that Before ends with.
type Context struct{ Before, After string }

// A Place says whether a term is what it looks like.
type Place uint8

// The places.
const (
	InCode    Place = iota
	InLabel         // it is declared or names an argument, so it is no assignment and no call of its own
	InPattern       // in a pattern or among parameters, where nothing is called or assigned
	InHead          // in the head of a definition, where only the tokens are what they look like
)

// IsWhatItSeems reports whether t means what the same text would mean as a statement or an operand.
func (t *Term) IsWhatItSeems() bool {
	switch t.Place {
	case InLabel, InPattern:
		return !t.Is("binding", "call", "declaration")
	case InHead:
		return t.IsToken()
	default:
		return true
	}
}

// UsualPlace returns the place of t by the nodes and fields that our grammars share.
func UsualPlace(t *Term) Place {
	parent := t.Parent
	switch {
	case t.Field == "value" || t.Field == "body" || t.Field == "guard" || t.Field == "type":
		return InCode
	case parent.Place == InHead && t.Field == "arguments":
		return InPattern
	case parent.Place == InPattern || parent.Place == InHead:
		return parent.Place
	case t.Field == "header", t.Field == "name" && t.Kind == "call":
		return InHead
	case t.Field == "parameters" || t.Field == "pattern", t.Field == "name" && t.Is("vector", "group"):
		return InPattern
	case parent.Kind == "declaration":
		return InLabel
	case t.Field == "arguments" && t.Is("binding", "group", "block", "arguments"):
		return InLabel
	case t.Kind == "binding" && parent.Place == InLabel && parent.Is("group", "block", "arguments"):
		return InLabel
	}
	return InCode
}

// WithoutCaseAndUnderscores is the NameKey of a language in which myValue and my_value are one name.
func WithoutCaseAndUnderscores(name string) string {
	return strings.ToLower(strings.ReplaceAll(name, "_", ""))
}
