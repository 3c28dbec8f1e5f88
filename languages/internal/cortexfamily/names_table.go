package cortexfamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file records the names that the walk meets, and links each use to its definition.

// A nameSpace says where a name is looked up. A value does not hide a type, as in `f(point: point)`.
type nameSpace uint8

const (
	valueSpace nameSpace = iota
	typeSpace
	bothSpaces // a type's name is also that of its constructor
)

// A nameTable has the names that were met so far.
type nameTable struct {
	pins
	resolver *names.Resolver
	isPower  func(rune) bool
	isTaken  []bool // by node: it is recorded already, as a hoisted function's name is

	inForce   [bothSpaces]names.SoFar[string] // by space
	functions []int                           // by open scope: that of the innermost function, or names.None
	scopes    int                             // how many were opened

	keys   []string       // by definition
	links  []nameLink     // by use
	fields map[string]int // by key: its definition, or names.None if it has several
}

// A nameLink is what was known of a use when the walk met it.
type nameLink struct {
	key        string
	definition int
	function   int // the scope of the function that may run after its definition, or names.None
	// isQualified holds for the f of `Protocol.f`.
	isQualified bool
}

func newNameTable(t *tree.Tree, isPower func(rune) bool) *nameTable {
	return &nameTable{
		pins:      newPins(),
		resolver:  names.NewResolver(nameKey),
		isPower:   isPower,
		isTaken:   make([]bool, t.Size()),
		functions: []int{names.None},
		fields:    map[string]int{},
	}
}

// function returns the scope of the innermost function that is open, or names.None.
func (t *nameTable) function() int { return t.functions[len(t.functions)-1] }

func (t *nameTable) openScope(n tree.Node) {
	t.scopes++
	t.resolver.OpenScope(n.Range())
	t.inForce[valueSpace].OpenScope()
	t.inForce[typeSpace].OpenScope()
	t.functions = append(t.functions, t.function())
}

func (t *nameTable) openFunction(n tree.Node) {
	t.openScope(n)
	t.functions[len(t.functions)-1] = t.scopes
}

func (t *nameTable) closeScope() {
	t.resolver.CloseScope()
	t.inForce[valueSpace].CloseScope()
	t.inForce[typeSpace].CloseScope()
	t.functions = t.functions[:len(t.functions)-1]
}

// spelling returns the name in n, without the exponent of `x²`.
func (t *nameTable) spelling(n tree.Node) (name, exponent string) {
	name = n.Text()
	if t.isPower != nil && n.Is("identifier") {
		if at := strings.IndexFunc(name, t.isPower); at >= 0 {
			return name[:at], name[at:]
		}
	}
	return name, ""
}

// take returns the key and the range of the name in n. It fails for the wildcard, and for a node that was taken before.
func (t *nameTable) take(n tree.Node) (key string, at position.Range, ok bool) {
	if !isName(n) || t.isTaken[n.Index()] {
		return "", at, false
	}
	t.isTaken[n.Index()] = true
	name, exponent := t.spelling(n)
	t.pinExponent(exponent)
	key = nameKey(name)
	return key, position.Range{Start: n.Start(), End: n.Start() + len(name)}, key != "" && key != "_"
}

// find returns the definition of n that is in force, or names.None.
func (t *nameTable) find(n tree.Node, space nameSpace) int {
	if !isName(n) {
		return names.None
	}
	name, _ := t.spelling(n)
	return t.inForce[space].Find(nameKey(name))
}

func (t *nameTable) define(n tree.Node, space nameSpace, facts names.Facts) {
	key, at, ok := t.take(n)
	if !ok {
		return
	}
	if space != typeSpace {
		t.inForce[valueSpace].Add(key, len(t.keys))
	}
	if space != valueSpace {
		t.inForce[typeSpace].Add(key, len(t.keys))
	}
	t.keys = append(t.keys, key)
	t.resolver.Define(key, at, facts)
}

// defineField gives a field a scope of its own, since only a name after a dot refers to it.
func (t *nameTable) defineField(n tree.Node) {
	definition := len(t.keys)
	t.openScope(n)
	t.define(n, valueSpace, fieldFacts)
	t.closeScope()
	if definition == len(t.keys) {
		return
	}
	key := t.keys[definition]
	if _, isRepeated := t.fields[key]; isRepeated {
		definition = names.None
	}
	t.fields[key] = definition
}

func (t *nameTable) use(n tree.Node, space nameSpace, access names.Access) {
	key, at, ok := t.take(n)
	if !ok {
		return
	}
	link := nameLink{key: key, definition: t.inForce[space].Find(key), function: t.function()}
	if space == typeSpace {
		link.function = names.None
	}
	t.links = append(t.links, link)
	t.resolver.Use(key, at, access)
}

// useMember records the name after a dot. It is linked last, since its type may be declared later.
func (t *nameTable) useMember(n, object tree.Node) {
	key, at, ok := t.take(n)
	if !ok {
		return
	}
	owner := t.find(object, typeSpace)
	isQualified := owner != names.None && owner == t.find(object, valueSpace)
	t.links = append(t.links, nameLink{key: key, isQualified: isQualified})
	t.resolver.Use(key, at, names.Member)
}

// memberDefinition returns the function of a protocol, or else the only field of that name.
func (t *nameTable) memberDefinition(file *names.File, link nameLink) int {
	outermost := t.inForce[valueSpace].Find(link.key)
	if link.isQualified && outermost != names.None && file.Definitions[outermost].Kind == names.Function {
		return firstDefinition(file, outermost)
	}
	if field, isField := t.fields[link.key]; isField {
		return field
	}
	return names.None
}

func (t *nameTable) finish() *names.File {
	file := t.resolver.Resolve()
	for i, link := range t.links {
		use := &file.Uses[i]
		switch {
		case use.Access == names.Member:
			use.Definition = t.memberDefinition(file, link)
		case link.definition != names.None:
			use.Definition = firstDefinition(file, link.definition)
		case use.Definition != names.None && !isSeenLater(&file.Definitions[use.Definition], link.function):
			use.Definition = names.None
		}
	}
	t.pinDefinitions(file)
	return file
}

// isSeenLater reports whether a function sees a definition that comes after it. It does if that is outside it.
func isSeenLater(definition *names.Definition, function int) bool {
	return definition.Scope < function && definition.Kind != names.Type
}

func firstDefinition(file *names.File, definition int) int {
	if first := file.Definitions[definition].Repeats; first != names.None {
		return first
	}
	return definition
}
