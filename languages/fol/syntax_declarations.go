package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
)

// declaration reads any declaration, without its semicolon.
func (r *reader) declaration() {
	defer r.restoreScope(r.startDeclaration())
	switch r.text {
	case "fun", "pro", "log":
		r.routine()
	case "typ":
		r.typeDeclaration()
	case "ali":
		r.alias()
	case "use":
		r.use()
	case "def":
		r.def()
	case "seg":
		r.segment()
	case "imp":
		r.implementation()
	case "std":
		r.standard()
	default:
		r.binding()
	}
}

func (r *reader) alias() {
	r.advance()
	r.declareType(r.name("the name of the alias"))
	r.annotation(fault.InvalidHead)
}

// keywordAndVisibility reads the first word of a declaration, and its options.
func (r *reader) keywordAndVisibility() {
	r.advance()
	r.takeBracket("[", (*reader).visibilityOptions)
}

func (r *reader) def() {
	r.keywordAndVisibility()
	r.declare(r.name("the name of the definition"), names.Namespace)
	r.scoped((*reader).defAfterName)
}

func (r *reader) defAfterName() {
	opener := r.token
	hasParameters := r.takeBracket("(", (*reader).parameters) && !opener.inside().at(")")
	r.expect(":", fault.InvalidHead)
	kind := r.definitionKind()
	if hasParameters && kind != "mac" {
		r.refuse(opener.Node, fault.InvalidHead, "only a definition of the type mac takes parameters")
	}
	if kind == "blk" && !r.at("=") {
		return
	}
	r.expect("=", fault.MissingPart)
	r.startBound()
	switch kind {
	case "mod":
		r.memberBraces((*reader).blockStatements)
	case "blk", "tst":
		r.expectBracket("{", (*reader).block, fault.MissingPart)
	default:
		r.expression()
	}
}

// definitionKind reads the type of a `def`, and returns its name.
func (r *reader) definitionKind() string {
	first := r.token
	switch kind := r.typeName(); kind {
	case "mod", "blk", "pkg", "loc", "mac", "alt", "def":
		return kind
	case "tst":
		if r.last.Says("]") {
			return kind
		}
	}
	const message = "expected mod, blk, tst[], pkg, loc, mac, alt or def, not %s"
	r.refuse(first.Node, fault.InvalidType, message, check.Quote(first.Node))
	return ""
}

func (r *reader) segment() {
	r.keywordAndVisibility()
	r.declare(r.name("the name of the segment"), names.Namespace)
	r.expect(":", fault.InvalidHead)
	if unquoted(r.text) != "mod" {
		r.expected(fault.InvalidType, "mod")
	}
	r.anyType()
	r.optionalBlock()
}

func (r *reader) implementation() {
	r.keywordAndVisibility()
	var name token
	r.scoped(func(r *reader) {
		r.typeGenerics()
		name = r.name("the name of the implementation")
		r.annotation(fault.InvalidHead)
		r.optionalBlock()
	})
	r.declare(name, names.Namespace)
}

func (r *reader) optionalBlock() {
	if r.take("=") {
		r.memberBraces((*reader).blockStatements)
	}
}

func (r *reader) use() {
	keyword := r.token
	r.advance()
	r.takeBracket("[", (*reader).useOptions)
	count := r.names("a name for the import", (*reader).declareImport)
	r.take(":")
	r.anyType()
	r.expect("=", fault.InvalidImport)
	paths := 1
	for r.importPath(); r.take(","); paths++ {
		r.importPath()
	}
	r.checkCount(keyword, count, paths, "path")
}

// importPath reads text in quotes, or any tokens, with or without braces around them.
func (r *reader) importPath() {
	switch {
	case r.takeBracket("{", func(r *reader) { r.pathTokens((*reader).atEnd) }):
	case r.class == quoted:
		r.pathTokens(func(r *reader) bool { return !r.last.Says("=", ",") })
	default:
		r.pathTokens((*reader).endsBarePath)
	}
}

func (t token) isPathSeparator() bool { return t.at("/") || t.at("::") }

func (r *reader) endsBarePath() bool { return r.atEnd() || r.isSeparator() }

// pathTokens reads a path up to where isOver is true. None of its parts may be empty.
func (r *reader) pathTokens(isOver func(*reader) bool) {
	first, last := r.token, r.token
	if isOver(r) {
		r.expected(fault.InvalidImport, "a path")
	}
	for !r.atEnd() && !isOver(r) {
		last = r.token
		r.pathToken()
	}
	start, end := unquoted(first.text), unquoted(last.text)
	isURL := strings.Contains(start, "://")
	switch {
	case strings.HasSuffix(end, "::") || strings.HasSuffix(end, "/") && !isURL:
		r.refuse(last.Node, fault.InvalidImport, "expected a name at the end of the path")
	case isURL:
	case start == "" || strings.HasPrefix(start, "/") || strings.HasPrefix(start, "::"):
		r.refuse(first.Node, fault.InvalidImport, "expected a name at the start of the path")
	case strings.Contains(start, "//") || strings.Contains(start, "::::"):
		r.refuse(first.Node, fault.InvalidImport, "expected a name between the separators of the path")
	}
}

func (r *reader) pathToken() {
	if r.isPathSeparator() && r.last.Says("/", "::") {
		r.expected(fault.InvalidImport, "a name")
	}
	if r.startsNamedDeclarationLine() {
		r.Warningf(r.Node, fault.IgnoredCode, "FOL takes this declaration for a part of the path; end the path with ;")
	}
	r.checkUnderscores()
	r.advance()
}

// checkCount checks that names share one value, or have one each. what is the word for such a value.
func (r *reader) checkCount(at token, count, values int, what string) {
	if values > 1 && values != count {
		const message = "expected one %s, or one for each name, but there are %d for %d"
		r.refuse(at.Node, fault.InvalidOption, message, what, values, count)
	}
}

func unquoted(text string) string { return strings.Trim(text, `"'`) }
