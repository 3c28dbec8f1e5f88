package decode

import (
	"maps"
	"strings"
	"sync"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// A dialect is all that the decoder knows of one language. A function that is nil is one that it has no use for.
type dialect struct {
	name       Language
	extensions []string
	grammar    *sitter.Language
	reader     reader
	vocabulary map[string]role // by the name of a kind of node

	// number reads a number token, less any + or - before it.
	number func(text string, negative bool) (Literal, *fault)
	// text, identifier, keyword and special each take the nodes of the role of that name.
	text, identifier, keyword, special func(d *decoder, i int)
	elementRule                        elementRule
	// arrayOpener starts a vector that is an array, in a language that has lists too.
	arrayOpener string

	// brackets has the closer of each opener.
	brackets map[string]string
	// oneLineBrackets lists the openers that have to be closed on their own line.
	oneLineBrackets []string
	// holeOpeners lists what opens an interpolation, where that holds no bracket.
	holeOpeners    []string
	commentOpeners []string
	// unicodeBreaks says that U+2028 and U+2029 end lines.
	unicodeBreaks bool
	// reserved holds the words that cannot be bound.
	reserved map[string]bool

	signRules

	// specialAtStart lists the bytes that may mean something else at the start of a file.
	specialAtStart string
	// reachesFar reports whether r, of src, may bear on statements other than its neighbours.
	reachesFar func(diagnostics []Diagnostic, src []byte, r Range) bool

	kindsOnce sync.Once
	kindTable kinds
}

// usualBrackets are those that every language has.
var usualBrackets = map[string]string{"(": ")", "[": "]", "{": "}"}

// slashComments are the openers of comments as C has them.
var slashComments = []string{"//", "/*"}

func (d *dialect) isCloser(text string) bool {
	for _, closer := range d.brackets {
		if text == closer {
			return true
		}
	}
	return false
}

// merged returns a map with the entries of both.
func merged[V any](usual, own map[string]V) map[string]V {
	all := maps.Clone(usual)
	maps.Copy(all, own)
	return all
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range strings.Fields(words) {
		set[word] = true
	}
	return set
}
