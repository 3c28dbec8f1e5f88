// Package convert carries a literal from one language to another, or to and from JSON.
package convert

import (
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/languages/json"
)

// JSON is read and written here as a whole value, so that its arrays are vectors.
const JSON = json.Language

// Convert returns the spelling in one language of text, which is one literal of another.
// A fault in text is a decode.Diagnostic.
func Convert(from, to decode.Language, text string, options encode.Options, reading ...decode.Option) (string, error) {
	var value any
	var err error
	if from == JSON {
		value, err = readJSON(text)
	} else {
		value, err = decode.Text(from, text, reading...)
	}
	if err != nil {
		return "", err
	}
	if to == JSON {
		data, err := appendJSON(nil, value)
		return string(data), err
	}
	options.KeepCode = grammars.NameOf(from) == grammars.NameOf(to)
	return encode.Literal(to, value, options)
}
