package repeats

import (
	"go/scanner"
	"go/token"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// WithoutImports removes Go's import paths from the literals of src. They cannot be given a name.
func WithoutImports(language decode.Language, src []byte, literals []decode.Literal) []decode.Literal {
	if language != decode.Go {
		return literals
	}
	end := importsEnd(src)
	return slices.DeleteFunc(literals, func(l decode.Literal) bool { return l.Start < end })
}

// importsEnd returns an offset after the last import path, and before any other literal.
func importsEnd(src []byte) int {
	file := token.NewFileSet().AddFile("", -1, len(src))
	var s scanner.Scanner
	s.Init(file, src, nil, 0)
	inImport, inGroup := false, false
	for {
		position, kind, _ := s.Scan()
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
			return file.Offset(position)
		}
	}
}
