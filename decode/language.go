package decode

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// A Language is a grammar together with the rules for its literals. Its value
// is its name on the command line and in JSON.
type Language string

// The languages.
const (
	Cortex     Language = "cortex"    // as specified in 2021
	Epsil      Language = "epsil"     // Cortex as it is today
	Enso       Language = "enso"      // as it is today
	Enso2020   Language = "enso-2020" // as specified in 2020
	FOL        Language = "fol"
	Blackboard Language = "blackboard"
	BQN        Language = "bqn"
	Go         Language = "go" // by the grammar of tree-sitter-go
)

var dialects = []*dialect{
	cortex(),
	epsil(),
	enso(),
	enso2020(),
	fol(),
	blackboard(),
	bqn(),
	golang(),
}

// A dialect is all that the decoder knows of one language.
type dialect struct {
	name       Language
	extensions []string
	grammar    *sitter.Language

	// number reads a number token, less any + or - before it.
	number func(text string, negative bool) (Literal, *fault)
	// text reads a node whose role is roleString.
	text func(d *decoder, i int)
	// identifier, if set, looks at every name.
	identifier func(d *decoder, i int)
	// reserved holds the words that cannot be bound.
	reserved map[string]bool
	// keywords holds the other words that are no operand, if a sign after one may lie outside its number.
	keywords map[string]bool
	// yieldsToSign, if set, reports whether a token after a number binds looser than a sign before it.
	yieldsToSign func(token string) bool
	// unicodeBreaks says that U+2028 and U+2029 end lines.
	unicodeBreaks bool
	// lexesSigns says that a + or - is part of a number only where the grammar has put it in the token.
	lexesSigns bool
	// division says how a vector falls into elements.
	division division

	// vocabulary, if set, replaces the shared one for a grammar that is not ours.
	vocabulary map[string]role
	// rescan, if set, finds the nodes of text whose tree has errors.
	rescan func(d *decoder)

	rolesOnce sync.Once
	roles     []role // by node kind
}

// Languages returns all the languages.
func Languages() []Language {
	languages := make([]Language, len(dialects))
	for i, d := range dialects {
		languages[i] = d.name
	}
	return languages
}

// LanguageOf returns the language that the extension of path stands for, in either case.
func LanguageOf(path string) (Language, bool) {
	extension := strings.ToLower(filepath.Ext(path))
	for _, d := range dialects {
		if slices.Contains(d.extensions, extension) {
			return d.name, true
		}
	}
	return "", false
}

// Extensions returns the extensions of the language's files, each with its dot.
func (l Language) Extensions() []string {
	if !l.valid() {
		return nil
	}
	return slices.Clone(l.dialect().extensions)
}

// Grammar returns the tree-sitter grammar, or nil if l is no language.
func (l Language) Grammar() *sitter.Language {
	if !l.valid() {
		return nil
	}
	return l.dialect().grammar
}

func (l Language) valid() bool { return l.dialect() != nil }

func (l Language) dialect() *dialect {
	for _, d := range dialects {
		if d.name == l {
			return d
		}
	}
	return nil
}
