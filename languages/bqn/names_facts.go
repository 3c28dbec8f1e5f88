package bqn

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file adds what the language server has to know of each definition. The syntax check does without it.

// The reasons why a name cannot change.
const (
	isExportedField = "it is exported, so it is the name of a namespace's field"
	mayTakeField    = "it stands in a list of names, which takes fields by name if its value is a namespace"
)

// A factFinder goes through the targets of all bindings and headers.
type factFinder struct {
	facts   map[int]names.Facts // by the start of a name in a target
	isAlias map[int]bool        // by the index of a binding that is part of a target
	objects map[int]tree.Node   // by the start of a name after a dot: what is before the dot
	pending []targetPart        // a stack, so that a deep target takes no recursion
}

// A targetPart is a node of a target, and the code that gives it its value, if that is known.
type targetPart struct {
	target, value tree.Node
	pinned        string
}

// describeNames is resolveNames with the fields after dots, and with the facts of each definition.
func describeNames(t *tree.Tree) *names.File {
	file := readNames(t, true)
	f := factFinder{facts: map[int]names.Facts{}, isAlias: map[int]bool{}, objects: map[int]tree.Node{}}
	t.Walk(f.visit)
	for i := range file.Definitions {
		d := &file.Definitions[i]
		found := f.facts[d.Start]
		d.Kind = kindOfDefinition(t.Slice(d.Range), found.Kind, d.IsExported)
		d.Value, d.Pinned = found.Value, found.Pinned
		if d.IsExported {
			d.Pinned = isExportedField
		}
		if d.Repeats != names.None {
			d.Value = position.Range{}
			bindAgain(&file.Definitions[d.Repeats], d.Pinned)
		}
	}
	for _, use := range file.Uses {
		if use.Access == names.Change && use.Definition != names.None {
			bindAgain(&file.Definitions[use.Definition], f.facts[use.Start].Pinned)
		}
	}
	linkFields(file, f.objects)
	return file
}

// kindOfDefinition refines a variable's kind by the role of its name.
func kindOfDefinition(name string, found names.Kind, isExported bool) names.Kind {
	switch {
	case found != names.Variable:
		return found
	case roleOfName(name) != subject:
		return names.Function
	case isExported:
		return names.Field
	}
	return names.Variable
}

// bindAgain notes that d gets another value, at a place that may pin its name.
func bindAgain(d *names.Definition, pinned string) {
	d.Value = position.Range{}
	if d.Pinned == "" {
		d.Pinned = pinned
	}
}

func (f *factFinder) visit(n tree.Node) (goInside bool) {
	switch factsOf(n).kind {
	case memberKind:
		if field := n.Field("property"); field.Exists() {
			f.objects[field.Start()] = n.Field("object")
		}
	case bindingKind:
		if !f.isAlias[n.Index()] {
			f.addTarget(n.FirstChild(), valueOfTarget(n), names.Variable)
		}
	case blockKind:
		for child := range n.Children() {
			if isHeader(child) {
				f.addHeader(splitHeader(child))
			}
		}
	}
	return true
}

// valueOfTarget returns the code whose value the target of a binding gets. In a +↩ 1 there is none.
func valueOfTarget(binding tree.Node) tree.Node {
	if binding.Field("function").Exists() {
		return tree.Node{}
	}
	return binding.Field("value")
}

func (f *factFinder) addHeader(h header) {
	for _, input := range [...]tree.Node{h.left, h.leftOperand, h.rightOperand, h.right} {
		f.addTarget(input, tree.Node{}, names.Parameter)
	}
}

func (f *factFinder) addTarget(target, value tree.Node, kind names.Kind) {
	for f.pending = append(f.pending, targetPart{target: target, value: value}); len(f.pending) > 0; {
		part := f.pending[len(f.pending)-1]
		f.pending = f.pending[:len(f.pending)-1]
		switch n := withoutGroups(part.target); n.Kind() {
		case "identifier":
			f.facts[n.Start()] = names.Facts{Kind: kind, Value: part.value.Range(), Pinned: part.pinned}
		case "binding": // in ⟨a⇐b⟩ the field is b, whatever a is called
			f.isAlias[n.Index()] = true
			f.pending = append(f.pending, targetPart{target: n.FirstChild()})
		case "vector":
			f.pushElements(n, withoutGroups(part.value))
		}
	}
}

// pushElements gives each element of a target its own value, if the values are written out as a list.
func (f *factFinder) pushElements(vector, value tree.Node) {
	targets, pinned := elementsOf(vector), ""
	if isList(vector) && !slices.ContainsFunc(targets, takesNoField) && mayBeNamespace(value) {
		pinned = mayTakeField
	}
	var values []tree.Node
	if isList(vector) && isList(value) {
		values = elementsOf(value)
	}
	if len(values) != len(targets) {
		values = make([]tree.Node, len(targets))
	}
	for i, target := range targets {
		f.pending = append(f.pending, targetPart{target, values[i], pinned})
	}
}

// takesNoField reports whether an element of a target, such as · or a constant, makes it refuse any namespace.
func takesNoField(element tree.Node) bool { return !withoutGroups(element).Is("identifier", "binding") }

// mayBeNamespace reports false only for code that plainly gives something else.
func mayBeNamespace(value tree.Node) bool {
	if value.Kind() != "expression" {
		return !value.Is("vector", "string")
	}
	switch function := value.Field("operator"); function.Kind() {
	case "operator":
		return function.Says("⊣", "⊢", "⊑", ">") // the others never give back an argument or an element
	case "modified":
		return !function.Field("operator").Says("¨", "⌜", "`")
	}
	return true
}
