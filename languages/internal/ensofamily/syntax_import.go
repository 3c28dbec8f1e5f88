package ensofamily

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// This file has the forms of imports and exports.

// An importLine is the rest of an import or an export. Each of its methods takes what it has checked.
type importLine struct {
	*checker
	line phrase
	at   int

	isOperand bool // it has ended with all, after which Enso's parser reads on as after any operand
}

func startsImport(line phrase) bool {
	if line[0].kind != lowerName {
		return false
	}
	word := line[0].Text()
	return word == "import" || word == "from" || word == "export" || word == "polyglot"
}

func (c *checker) checkImport(line phrase) bool {
	l := importLine{checker: c, line: line}
	if !l.whole() {
		return false
	}
	const noBlock = "an import takes no indented lines, but %s starts one"
	switch next, isDeeper := c.deeperLineAfter(line); {
	case !isDeeper:
		return true
	case l.isOperand:
		return c.warn(&next, fault.InvalidImport, noBlock)
	default:
		return c.refuse(&next, fault.InvalidImport, noBlock)
	}
}

func (l *importLine) whole() bool {
	switch {
	case l.take("from"):
		return l.path("import", "export", "as") && l.afterModule()
	case l.take("polyglot"):
		return l.name("the name of a language", "import") && l.expect("import") && l.pathsAndAlias()
	}
	l.at++
	return l.pathsAndAlias()
}

func (l *importLine) pathsAndAlias() bool {
	for l.path("as") {
		if l.take("as") {
			return l.name("a name") && l.end("the end of the line")
		}
		if !l.takeComma() {
			return l.end("as or the end of the line")
		}
	}
	return false
}

// afterModule judges what follows from and the name of a module.
func (l *importLine) afterModule() bool {
	switch {
	case l.take("as"):
		return l.name("a name", "export") && l.expect("export") && l.names("all", "hiding")
	case l.take("export"):
		return l.names("all", "hiding")
	case !l.take("import"):
		return l.fail("import or export")
	case !l.take("all"):
		return l.names("all")
	case l.take("hiding"):
		return l.names()
	}
	l.isOperand = true
	return l.at == len(l.line) || l.afterAll()
}

// afterAll judges the words that are left after import all.
func (l *importLine) afterAll() bool {
	const expected = "hiding or the end of the line"
	rest := l.line[l.at-1:]
	if slices.ContainsFunc(rest, func(it item) bool { return it.kind == comma || it.Says("hiding") }) {
		return l.fail(expected)
	}
	head, isGood := l.checkForms(rest)
	return isGood && l.checkExpression(head) && l.warn(&rest[1], fault.InvalidImport, "expected "+expected+", not %s")
}

// names takes the rest of the line, which has to be names with commas between them.
func (l *importLine) names(reserved ...string) bool {
	for l.name("a name", reserved...) {
		if !l.takeComma() {
			return l.end("a comma or the end of the line")
		}
	}
	return false
}

// path takes a name such as Standard.Base.
func (l *importLine) path(reserved ...string) bool {
	for l.name("a name", reserved...) {
		if l.line.kindAt(l.at) != dot {
			return true
		}
		l.at++
		if l.line.kindAt(l.at).isName() && l.line[l.at].isSpaced != l.line[l.at-1].isSpaced {
			return l.refuse(&l.line[l.at-1], fault.InvalidImport, "expected no blank beside %s in a name")
		}
	}
	return false
}

// name takes a name. The reserved words are those that would start another part of the import here.
func (l *importLine) name(what string, reserved ...string) bool {
	if !l.line.kindAt(l.at).isName() {
		return l.fail(what)
	}
	if word := l.line[l.at].Text(); word == "if" || word == "case" || slices.Contains(reserved, word) {
		return l.fail(what)
	}
	l.at++
	return true
}

// isAtCutWord reports whether the tree has cut a keyword from the start of a longer word, such as importall.
func (l *importLine) isAtCutWord() bool {
	next := l.line.kindAt(l.at + 1)
	return l.line.kindAt(l.at).isName() && (next.isName() || next == private) && l.line.isTightAt(l.at+1)
}

func (l *importLine) take(word string) bool {
	return l.takeIf(l.line.saysAt(l.at, word) && !l.isAtCutWord())
}

func (l *importLine) takeComma() bool { return l.takeIf(l.line.kindAt(l.at) == comma) }

func (l *importLine) takeIf(isNext bool) bool {
	if isNext {
		l.at++
	}
	return isNext
}

func (l *importLine) expect(word string) bool { return l.take(word) || l.fail(word) }

func (l *importLine) end(what string) bool { return l.at == len(l.line) || l.fail(what) }

func (l *importLine) fail(what string) bool {
	if l.isAtCutWord() {
		return l.refuse(&l.line[l.at], fault.InvalidImport, "expected a blank after %s")
	}
	return l.expected(l.line, l.at, fault.InvalidImport, what)
}
