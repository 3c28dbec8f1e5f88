package decode

import (
	"path/filepath"
	"slices"
	"strings"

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
	Go         Language = "go" // its trees are those of tree-sitter-go
)

// dialects has a row for each language. The files called lang_* hold all that is known of one.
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
