// Package convert carries a literal from one language to another, or to and from JSON.
package convert

import (
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

// JSON stands for JSON where Convert takes a language.
const JSON decode.Language = "json"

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
