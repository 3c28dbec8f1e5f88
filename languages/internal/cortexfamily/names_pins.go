package cortexfamily

import (
	"regexp"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file finds the names that cannot change, since code that is no use of them may depend on their spelling.

// pins have the keys that such code spells.
type pins struct {
	labels   map[string]bool // of named arguments, and of parameters in a function's type
	inMath   map[string]bool // in LaTeX or in an exponent
	assigned map[string]bool // in a function, with no definition in force
}

func newPins() pins { return pins{map[string]bool{}, map[string]bool{}, map[string]bool{}} }

func (p pins) pinLabel(name tree.Node) { p.labels[nameKey(name.Text())] = true }

var latexWords = regexp.MustCompile(`\\?[\pL\d]+(_[\pL\d]+)*`)

// pinLatex notes each word, and each letter outside a command, since `ab` is a product.
func (p pins) pinLatex(latex string) {
	for _, word := range latexWords.FindAllString(latex, -1) {
		if word[0] == '\\' {
			p.inMath[word[1:]] = true
			continue
		}
		p.inMath[word] = true
		for _, letter := range word {
			p.inMath[string(letter)] = true
		}
	}
}

var raisedLetters = []rune("ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖ ʳˢᵗᵘᵛʷˣʸᶻ") // there is no raised q

func (p pins) pinExponent(exponent string) {
	for _, c := range exponent {
		if letter := slices.Index(raisedLetters, c); letter >= 0 {
			p.inMath[string(rune('a'+letter))] = true
		}
	}
}

// noteAssignment notes an assignment that defines its name. In a function it may instead change a later variable.
func (t *nameTable) noteAssignment(name tree.Node) {
	if t.function() != names.None {
		t.assigned[nameKey(name.Text())] = true
	}
}

func (t *nameTable) pinDefinitions(file *names.File) {
	symbols, members := map[string]bool{}, map[string]bool{}
	for i, use := range file.Uses {
		switch {
		case use.Definition != names.None:
		case use.Access == names.Member:
			members[t.links[i].key] = true
		default:
			symbols[t.links[i].key] = true
		}
	}
	for i, key := range t.keys {
		definition := &file.Definitions[i]
		isGlobal := definition.Scope == names.FileScope
		switch {
		case definition.Pinned != "":
		case definition.Kind == names.Parameter && t.labels[key]:
			definition.Pinned = "a named argument or a function's type has this name too"
		case t.inMath[key]:
			definition.Pinned = "LaTeX or a raised exponent may refer to it"
		case definition.Kind == names.Function && members[key]:
			definition.Pinned = "a name after a dot may refer to it"
		case isGlobal && t.assigned[key]:
			definition.Pinned = "a function before it assigns to this name"
		case isGlobal && definition.Kind == names.Variable && symbols[key]:
			definition.Pinned = "code before it has this name as a symbol, which may take its value later"
		}
	}
}
