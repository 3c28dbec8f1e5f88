package input

import (
	"fmt"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// unlessDeclared returns the encoding that a file gives for itself, as Python's coding line does, or else e.
// If the name in the file is of no use, --encoding has to give one.
func (e Encoding) unlessDeclared(language decode.Language, data []byte) (Encoding, error) {
	declaredIn := grammars.Describe(language).Encoding
	if declaredIn == nil {
		return e, nil
	}
	name := declaredIn(data)
	if name == "" {
		return e, nil
	}
	codec, _ := ianaindex.IANA.Encoding(name) // first, as the WHATWG takes iso-8859-1 for windows-1252
	if codec == nil {
		codec = codecNamed(name)
	}
	switch {
	case codec == unicode.UTF8:
		return Encoding{name: name, isDeclared: true}, nil
	case codec != nil && keepsASCII(codec):
		return Encoding{name, codec, true}, nil
	case e.name != "":
		return e, nil
	}
	return e, fmt.Errorf("the file gives its encoding as %.40q, which cannot be read; name one with --encoding", name)
}

// keepsASCII holds for an encoding that a declaration in ASCII could be written in.
func keepsASCII(codec encoding.Encoding) bool {
	const sample = "# coding"
	text, err := codec.NewDecoder().String(sample)
	return err == nil && text == sample
}
