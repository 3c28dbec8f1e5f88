package cortexfamily

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// This file has the names of types and protocols, and those inside them.

// builtInTypes tell the union `integer | string` from the new variants `red | green`.
var builtInTypes = walk.WordSet(`any boolean character collection color complex dictionary error expression
	finite_complex finite_integer finite_number finite_rational finite_real function imaginary indexed_collection
	integer list matrix missing never non_finite_number nothing number object range rational real record regexp
	scalar set string symbol tensor tuple type unknown value vector`)

var fieldFacts = names.Facts{Kind: names.Field, Pinned: "which values have this field is known only when the code runs"}

func isTypeKeyword(word string) bool { return word == "type" || word == "alias" || word == "protocol" }

// defineType defines what a declaration adds to its scope. One such as `type T is P` adds nothing.
func (r *nameReader) defineType(keyword string, declared tree.Node) {
	name := declared
	if declared.Is("binding") || keyword == "protocol" && declared.Is("expression") {
		name = declared.FirstChild()
	}
	if name.Is("generic_type") {
		name = name.FirstChild()
	}
	r.define(name, bothSpaces, names.Facts{Kind: names.Type})
	switch keyword {
	case "type":
		r.defineVariants(declared.Field("value"))
	case "protocol":
		for member := range declared.Field("body").Children() {
			if _, function := splitDeclaration(member); isFunction(function) {
				r.defineFunction(function)
			}
		}
	}
}

// defineVariants defines the alternatives of a type if one has a payload, or if all are names that are no types yet.
func (r *nameReader) defineVariants(definition tree.Node) {
	variants := alternatives(definition)
	hasPayload := func(n tree.Node) bool { return n.Is("call") }
	isType := func(n tree.Node) bool {
		return !isName(n) || builtInTypes[n.Text()] || r.find(n, typeSpace) != names.None
	}
	if !slices.ContainsFunc(variants, hasPayload) && (len(variants) < 2 || slices.ContainsFunc(variants, isType)) {
		return
	}
	for _, variant := range variants {
		if hasPayload(variant) {
			variant = variant.FirstChild()
		}
		r.define(variant, bothSpaces, names.Facts{Kind: names.Constructor})
	}
}

// alternatives returns the types between the bars of n, from first to last.
func alternatives(n tree.Node) []tree.Node {
	var found []tree.Node
	for n.Exists() {
		switch left, operator, right := operands(n); {
		case operator == "|" && left.Exists():
			found, n = append(found, right), left
		case operator == "|":
			n = right
		case operator == "is":
			n = left
		case n.Field("body").Exists() && n.Is("expression"):
			n = n.FirstChild()
		default:
			found, n = append(found, n), tree.Node{}
		}
	}
	slices.Reverse(found)
	return found
}

func (r *nameReader) readTypeDeclaration(keyword string, declared tree.Node) {
	if !declared.Exists() {
		return
	}
	r.defineType(keyword, declared)
	r.openScope(declared)
	if declared.Is("binding") {
		r.defineTypeParameters(declared.FirstChild().Field("arguments"))
		r.defineConstrained(declared.Field("value"))
	} else {
		r.defineConstrained(declared)
	}
	r.then(declared, readType)
	r.then(declared, leaveScope)
}

// defineTypeParameters defines T and U in `<T: number, out U>`.
func (r *nameReader) defineTypeParameters(list tree.Node) {
	for child := range list.Children() {
		if child.Previous().Says("<", ",", "in", "out", "inout") && !isName(child.Next()) {
			r.define(child, typeSpace, names.Facts{Kind: names.Type})
		}
	}
}

// defineConstrained defines T and U if n ends in `where T: number, U is P`.
func (r *nameReader) defineConstrained(n tree.Node) {
	for child := range n.Children() {
		if !child.Previous().Says("where", ",") || !n.Is("binding", "expression") {
			continue
		}
		if left, operator, _ := operands(child); operator == "is" {
			child = left
		}
		r.define(child, typeSpace, names.Facts{Kind: names.Type})
	}
}

func (r *nameReader) readType(n tree.Node) {
	switch left, operator, right := operands(n); {
	case isName(n) && isLabel(n):
		r.readLabel(n)
	case isName(n):
		r.use(n, typeSpace, names.Read)
	case operator == ":":
		r.readLabel(left)
		r.then(right, readType)
	case n.Is("declaration"):
		r.readMemberDeclaration(n)
	default:
		r.thenChildren(n, readType)
	}
}

// isLabel reports whether n is the x of `tuple<x: real>`.
func isLabel(n tree.Node) bool { return n.Parent().Is("arguments") && n.Next().Says(":") }

// readLabel reads the name before a colon in a type: that of a field, or of a parameter in a function's type.
func (r *nameReader) readLabel(name tree.Node) {
	switch {
	case !isName(name):
		r.then(name, readType)
	case r.isTaken[name.Index()]:
	case name.Parent().Parent().Is("group"):
		r.pinLabel(name)
	default:
		r.defineField(name)
	}
}

// readMemberDeclaration reads a member of a protocol, or its implementation, which is a use of it.
func (r *nameReader) readMemberDeclaration(n tree.Node) {
	switch keyword, declared := splitDeclaration(n); {
	case keyword == "readonly" || keyword == "readwrite":
		r.then(declared, readType)
	case !isFunction(declared):
		r.readDeclaration(n)
	default:
		if keyword == "get" || keyword == "set" {
			r.useMember(functionName(declared), tree.Node{})
		}
		r.readFunction(declared)
	}
}
