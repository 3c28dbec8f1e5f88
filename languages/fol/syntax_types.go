package fol

import (
	"math"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// annotation reads a colon and a type. code is for a missing colon.
func (r *reader) annotation(code string) {
	if !r.optionalAnnotation() {
		r.expectedAfterLast(code, ": and a type")
	}
}

func (r *reader) optionalAnnotation() bool {
	if !r.take(":") {
		return false
	}
	r.anyType()
	return true
}

func (t token) startsType() bool { return t.isName() || t.at("?") || t.at("!") || t.at("{") }

func (r *reader) anyType() { r.typeName() }

// typeName reads a type and returns its name. That is "" if it has a mark or a path, or is the type of a function.
func (r *reader) typeName() string {
	isMarked := false
	for r.take("?") || r.take("!") {
		isMarked = true
	}
	if r.takeBracket("{", (*reader).functionType) {
		return ""
	}
	name := r.typePath()
	r.typeBrackets(name)
	if isMarked {
		return ""
	}
	return name
}

// typePath reads the name of a type and returns it, or "" if it is a path.
func (r *reader) typePath() string {
	first := r.token
	if !r.isName() || r.startsNamedDeclarationLine() {
		r.expected(fault.InvalidType, "a type")
	}
	r.noteType(r.name("a type"))
	name := unquoted(first.text)
	for r.take("::") || r.at(":") && r.following().at(":") && r.take(":") && r.take(":") {
		r.note(r.name("the name of a type"), memberName)
		name = ""
	}
	if name == "url" {
		r.refuse(first.Node, fault.InvalidType, "url is no kind of source; write pkg")
	}
	return name
}

// typeBrackets reads the arguments and the limits after the name of a type.
// The arguments of a type that is not built in may be any tokens.
func (r *reader) typeBrackets(name string) {
	if r.at("[") && !r.startsLimits() && argumentsOf(name) != nil {
		r.takeBracket("[", argumentsOf(name))
	} else {
		for r.at("[") && !r.startsLimits() {
			r.noteTypeArguments()
			r.advance()
		}
	}
	for r.startsLimits() {
		r.takeBracket("[", func(r *reader) { r.list((*reader).expression) })
	}
}

// startsLimits reports whether brackets such as `[.range(255)]` are next.
func (r *reader) startsLimits() bool { return r.at("[") && r.inside().at(".") }

// argumentsOf returns the rule for the arguments of a built-in type, or nil for any other type.
func argumentsOf(name string) rule {
	switch name {
	case "nev", "any", "non", "none":
		return func(r *reader) { r.typeArguments(0, 0, "no type argument") }
	case "pkg", "loc", "std", "err", "mod", "blk":
		return func(r *reader) { r.typeArguments(0, 1, "one type argument at most") }
	case "opt", "ptr", "vec", "seq", "chn":
		return func(r *reader) { r.typeArguments(1, 1, "one type argument") }
	case "map":
		return func(r *reader) { r.typeArguments(2, 2, "two type arguments") }
	case "mul", "uni", "set":
		return func(r *reader) { r.typeArguments(1, math.MaxInt, "one type argument or more") }
	case "arr":
		return func(r *reader) { r.elementAndSizes(1) }
	case "mat":
		return func(r *reader) { r.elementAndSizes(math.MaxInt) }
	case "tst":
		return (*reader).testArguments
	case "int":
		return func(r *reader) { r.scalarOption(integerSizes, "a size such as 32 or u8") }
	case "flt", "float":
		return func(r *reader) { r.scalarOption(floatSizes, "32, 64 or arch") }
	case "chr", "char":
		return func(r *reader) { r.scalarOption(encodings, "utf8, utf16 or utf32") }
	}
	return nil
}

var (
	integerSizes = strings.Fields("8 16 32 64 128 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 arch uarch")
	floatSizes   = strings.Fields("32 64 f32 f64 arch")
	encodings    = strings.Fields("utf8 utf16 utf32")
)

func (r *reader) typeArguments(fewest, most int, what string) {
	if count := r.list((*reader).anyType); count < fewest || count > most {
		name := tokenAt(r.bracket.TokenBefore())
		r.refuse(name.Node, fault.InvalidOption, "%s takes %s, not %d", name.text, what, count)
	}
}

// elementAndSizes reads the type of an element, and then one size or more.
func (r *reader) elementAndSizes(most int) {
	r.anyType()
	if !r.takeSeparator() || r.atEnd() {
		r.expected(fault.InvalidType, "a comma and a size")
	}
	sizes := 0
	r.list(func(r *reader) {
		if sizes++; sizes > most {
			r.expected(fault.InvalidOption, "]")
		} else if strings.Trim(r.text, "0123456789") != "" {
			r.expected(fault.InvalidType, "a size in decimal digits")
		}
		r.advance()
	})
}

// testArguments reads names, of which only the first may be in quotes.
func (r *reader) testArguments() {
	r.list(func(r *reader) {
		if r.class == quoted && !r.last.Says("[") {
			r.refuse(r.Node, fault.InvalidType, "only the first argument of tst, its label, may be in quotes")
		}
		r.name("a name")
	})
}

func (r *reader) scalarOption(known []string, what string) {
	if !slices.Contains(known, r.text) {
		r.expected(fault.InvalidOption, what)
	}
	r.advance()
	r.takeSeparator()
}

// functionType reads the inside of `{fun name(a: int): int}`, whose name may be left out.
func (r *reader) functionType() {
	r.expect("fun", fault.InvalidType)
	if r.isName() {
		r.name("a name")
	}
	r.scoped(func(r *reader) {
		r.head(func(r *reader) { r.list(func(r *reader) { r.parameter() }) })
		r.annotation(fault.InvalidType)
	})
}

// namedFunctionType reads the type of a function that is a parameter, and gives that its name.
func (r *reader) namedFunctionType() {
	if r.at("fun") && !r.following().isName() {
		r.advance()
		r.expected(fault.MissingName, "the name of the parameter")
	}
	if r.at("fun") {
		r.bindParameter(r.following())
	}
	r.functionType()
}
