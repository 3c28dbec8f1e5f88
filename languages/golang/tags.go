package golang

import (
	"bytes"
	"go/scanner"
	"go/token"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// structTags returns the first byte of each tag of a field.
//
// A tag is a string that stands directly in the braces of a struct. Any other string in a struct is within
// further brackets, as in [len("ab")]byte. This needs no parse, so it holds for a fragment or a broken file too.
func structTags(src []byte) (tags []position.Range) {
	if !bytes.Contains(src, []byte("struct")) {
		return nil
	}
	file := token.NewFileSet().AddFile("", -1, len(src))
	var s scanner.Scanner
	s.Init(file, src, nil, 0)
	var isStruct []bool // for each bracket that is open
	previous := token.ILLEGAL
	for at, kind, _ := s.Scan(); kind != token.EOF; at, kind, _ = s.Scan() {
		switch kind {
		case token.LPAREN, token.LBRACK, token.LBRACE:
			isStruct = append(isStruct, kind == token.LBRACE && previous == token.STRUCT)
		case token.RPAREN, token.RBRACK, token.RBRACE:
			isStruct = isStruct[:max(0, len(isStruct)-1)]
		case token.STRING:
			if len(isStruct) > 0 && isStruct[len(isStruct)-1] {
				tags = append(tags, position.Range{Start: file.Offset(at), End: file.Offset(at) + 1})
			}
		default:
		}
		previous = kind
	}
	return tags
}
