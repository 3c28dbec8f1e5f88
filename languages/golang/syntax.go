package golang

import (
	"bytes"
	"cmp"
	"errors"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file has go/parser judge a source. After its first error that parser often loses its way.
// So a source that it refuses is parsed again, a declaration at a time, and each gives only its first error.

// A frame is the text that makes a whole file of a piece of one.
type frame struct{ before, after string }

var (
	asFile           = frame{}
	asDeclarations   = frame{before: "package p\n"}
	afterDeclaration = frame{before: "package p; var _ T\n"} // where no import may stand
	asStatements     = frame{before: "package p; func _() {\n", after: "\n}"}
)

// A complaint is an error of go/parser or go/scanner, at an offset in the source.
type complaint struct {
	offset  int
	message string
}

// checkSyntax returns what go/parser refuses in src, less what follows from the known diagnostics.
func checkSyntax(src []byte, known []fault.Diagnostic) []fault.Diagnostic {
	if len(src) == 0 || isValid(src) {
		return nil
	}
	s := newSource(src, known)
	if slices.ContainsFunc(s.tokens, s.isPackageClause) {
		return s.checkDeclarations(asFile)
	}
	return append(s.missingPackage(), s.checkFragment()...)
}

func isValid(src []byte) bool {
	_, err := parser.ParseFile(token.NewFileSet(), "", src, parser.SkipObjectResolution)
	return err == nil
}

func (s *source) isPackageClause(t lexeme) bool { return t.kind == token.PACKAGE && t.startsLine }

// missingPackage marks the first token, or else the first character.
func (s *source) missingPackage() []fault.Diagnostic {
	if s.hasKnown(fault.UnclosedComment) && len(s.tokens) == 0 {
		return nil // the comment may have taken the clause
	}
	_, size := utf8.DecodeRune(s.text)
	place := position.Range{End: size}
	if len(s.tokens) > 0 {
		place = s.firstLineOf(s.tokens[0].Range)
	}
	missing := fault.Errorf(fault.MissingPackage, "a Go file starts with a package clause, such as package main")
	return []fault.Diagnostic{missing.At(place)}
}

// checkFragment reads a source with no package clause as declarations or
// as statements: whichever the parser follows further.
func (s *source) checkFragment() []fault.Diagnostic {
	if s.reach(asDeclarations) >= s.reach(asStatements) {
		return s.checkDeclarations(asDeclarations)
	}
	var found []fault.Diagnostic
	for _, p := range s.pieces() {
		f := asStatements
		if len(found) > 0 && (p.first == token.FUNC || p.first == token.IMPORT) {
			f = asDeclarations // the statements before may be a slip in a file, such as a misspelt package clause
		}
		found = append(found, s.firstFault(p, s.parse(p.Range, f))...)
	}
	return found
}

// reach returns the offset of the first error of the parser in the whole source, or one past any such offset.
func (s *source) reach(f frame) int {
	for _, c := range s.parse(position.Range{End: len(s.text)}, f) {
		if !s.lexical[c] {
			return c.offset
		}
	}
	return len(s.text) + 1
}

// checkDeclarations checks each piece. The first has the frame f, and each of the others one that suits its place.
func (s *source) checkDeclarations(f frame) (found []fault.Diagnostic) {
	awaitsClause := f == asFile
	for _, p := range s.pieces() {
		if awaitsClause && p.first == token.PACKAGE {
			f, awaitsClause = asFile, false
		}
		complaints := s.parse(p.Range, f)
		found = append(found, s.firstFault(p, complaints)...)

		f = asDeclarations
		if len(complaints) == 0 && p.first != token.PACKAGE && p.first != token.IMPORT {
			f = afterDeclaration
		}
	}
	return found
}

// parse returns the complaints about r, in order. Those about the frame are put at the ends of r.
func (s *source) parse(r position.Range, f frame) []complaint {
	// The parser keeps the first error of each line, which is the best. But that may be of a bad literal.
	complaints := s.parseWith(0, r, f)
	if slices.ContainsFunc(complaints, func(c complaint) bool { return s.lexical[c] }) {
		return s.parseWith(parser.AllErrors, r, f)
	}
	return complaints
}

func (s *source) parseWith(mode parser.Mode, r position.Range, f frame) (complaints []complaint) {
	if r.Start == 0 && f != asFile && bytes.HasPrefix(s.text, []byte(byteOrderMark)) {
		r.Start = len(byteOrderMark) // it may stand only at the start of a file
	}
	framed := slices.Concat([]byte(f.before), s.text[r.Start:r.End], []byte(f.after))
	_, err := parser.ParseFile(token.NewFileSet(), "", framed, mode|parser.SkipObjectResolution)
	var list scanner.ErrorList
	if !errors.As(err, &list) {
		return nil
	}
	for _, e := range list {
		offset := r.Start + e.Pos.Offset - len(f.before)
		complaints = append(complaints, complaint{min(max(offset, r.Start), r.End), e.Msg})
	}
	// The list is in the order of its lines, which a //line comment renumbers.
	slices.SortStableFunc(complaints, func(a, b complaint) int { return cmp.Compare(a.offset, b.offset) })
	return complaints
}
