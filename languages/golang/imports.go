package golang

import (
	"go/scanner"
	"go/token"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// unnameable returns the ranges of the import paths and the struct tags. They cannot be given a name.
func unnameable(src []byte) []position.Range {
	return append([]position.Range{{End: importsEnd(src)}}, structTags(src)...)
}

// importsEnd returns an offset after the last import path, and before any other literal.
func importsEnd(src []byte) int {
	file := token.NewFileSet().AddFile("", -1, len(src))
	var s scanner.Scanner
	s.Init(file, src, nil, 0)
	inImport, inGroup := false, false
	for {
		at, kind, _ := s.Scan()
		switch {
		case kind == token.IMPORT:
			inImport = true
		case kind == token.SEMICOLON:
			inImport = inGroup
		case inImport && (kind == token.LPAREN || kind == token.RPAREN):
			inGroup = kind == token.LPAREN
		case inImport && (kind == token.STRING || kind == token.PERIOD):
		case kind == token.PACKAGE || kind == token.IDENT:
		default:
			return file.Offset(at)
		}
	}
}
