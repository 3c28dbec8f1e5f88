package ensofamily

import (
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file links the uses that no scope explains: members, signatures, annotations and named arguments.

// noBody is the body of a definition that belongs to a file or a type.
const noBody = 0

// links are what the walk has noted for the time when all definitions are known.
type links struct {
	bodyOf      []int // by definition
	members     map[member]int
	openedTypes map[string]bool // those after which import all stands
	parameters  []parameter
	lines       []definingLine

	memberUses     []memberUse
	signatures     []reference // to the line that each describes
	annotations    []reference // likewise
	namedArguments []reference // to the use of the function that is called, or None
}

type (
	member    struct{ typeName, name string }
	memberUse struct {
		use int
		member
	}
	parameter struct {
		definition, function int
		isPublic             bool
	}
	definingLine struct{ node, definition int }
	reference    struct{ use, to int }
	// A nameIn is the key of a name, and the body or the function that has it.
	nameIn struct{ owner, key int }
)

func newLinks() links { return links{members: map[member]int{}, openedTypes: map[string]bool{}} }

// addMember keeps the first member of a name: several constructors may have the same field.
func (l *links) addMember(typeName, name string, definition int) {
	if _, isKnown := l.members[member{typeName, name}]; !isKnown && typeName != "" {
		l.members[member{typeName, name}] = definition
	}
}

func (l *links) link(file *names.File, t *tree.Tree) {
	lines := make(map[int]int, len(l.lines))
	for _, line := range l.lines {
		lines[line.node] = line.definition
	}
	preferOwnDefinitions(file)
	l.linkMembers(file)
	l.linkOpenedMembers(file, t)
	l.linkSignatures(file, lines)
	l.linkLabels(file, lines)
	l.joinRepeats(file)
	l.pinNamedParameters(file)
	l.dropLooseLabels(file)
}

// preferOwnDefinitions lets what a file defines hide an import of the same name.
func preferOwnDefinitions(file *names.File) {
	hiddenBy := map[int]int{}
	for d := range file.Definitions {
		own := &file.Definitions[d]
		imported := own.Repeats
		if imported == names.None || own.Kind == names.Import || file.Definitions[imported].Kind != names.Import {
			continue
		}
		if first, isHidden := hiddenBy[imported]; isHidden {
			own.Repeats = first
		} else {
			own.Repeats, hiddenBy[imported] = names.None, d
		}
	}
	for i := range file.Uses {
		if d, isHidden := hiddenBy[file.Uses[i].Definition]; isHidden {
			file.Uses[i].Definition = d
		}
	}
}

func (l *links) linkMembers(file *names.File) {
	for _, m := range l.memberUses {
		if d, isKnown := l.members[m.member]; isKnown {
			file.Uses[m.use].Definition = d
		}
	}
}

// linkOpenedMembers links the constructors that a file imports from a type of its own.
func (l *links) linkOpenedMembers(file *names.File, t *tree.Tree) {
	opened := map[string]int{}
	for m, d := range l.members {
		if l.openedTypes[m.typeName] && file.Definitions[d].Kind == names.Constructor {
			if other, isKnown := opened[m.name]; !isKnown || d < other {
				opened[m.name] = d
			}
		}
	}
	for i := range file.Uses {
		if use := &file.Uses[i]; use.Access == names.Read && use.Definition == names.None {
			if d, isKnown := opened[t.Slice(use.Range)]; isKnown {
				use.Definition = d
			}
		}
	}
}

func (l *links) linkSignatures(file *names.File, lines map[int]int) {
	for _, s := range l.signatures {
		if d, isDefined := lines[s.to]; isDefined && file.Definitions[d].Key == file.Uses[s.use].Key {
			file.Uses[s.use].Definition = d
		}
	}
}

// linkLabels links annotations and named arguments to the parameters that they name.
func (l *links) linkLabels(file *names.File, lines map[int]int) {
	parameters := make(map[nameIn]int, len(l.parameters))
	for _, p := range l.parameters {
		parameters[nameIn{p.function, file.Definitions[p.definition].Key}] = p.definition
		if p.isPublic {
			file.Definitions[p.definition].Callee = file.Definitions[p.function].Range
		}
	}
	for _, a := range l.annotations {
		if function, isDefined := lines[a.to]; isDefined {
			linkParameter(&file.Uses[a.use], function, parameters)
		}
	}
	for _, a := range l.namedArguments {
		if a.to != names.None {
			linkParameter(&file.Uses[a.use], file.Uses[a.to].Definition, parameters)
		}
	}
}

func linkParameter(use *names.Use, function int, parameters map[nameIn]int) {
	if d, isKnown := parameters[nameIn{function, use.Key}]; isKnown {
		use.Definition = d
	}
}

// joinRepeats makes one variable of the definitions of a name in one body, as Enso lets none hide another there.
func (l *links) joinRepeats(file *names.File) {
	firsts := make(map[nameIn]int, len(file.Definitions))
	for d := range file.Definitions {
		definition := &file.Definitions[d]
		if in := (nameIn{l.bodyOf[d], definition.Key}); in.owner != noBody {
			if first, isRepeat := firsts[in]; isRepeat {
				definition.Repeats = first
			} else {
				firsts[in] = d
			}
		}
		if definition.Repeats != names.None {
			definition.Value, file.Definitions[definition.Repeats].Value = position.Range{}, position.Range{}
		}
	}
	for i := range file.Uses {
		if d := file.Uses[i].Definition; d != names.None && file.Definitions[d].Repeats != names.None {
			file.Uses[i].Definition = file.Definitions[d].Repeats
		}
	}
}

// pinNamedParameters pins each parameter that an argument may name, when it is unknown which function gets that.
func (l *links) pinNamedParameters(file *names.File) {
	isNamed := map[int]bool{}
	for _, a := range l.namedArguments {
		if use := file.Uses[a.use]; use.Definition == names.None {
			isNamed[use.Key] = true
		}
	}
	for d := range file.Definitions {
		definition := &file.Definitions[d]
		if definition.Kind == names.Parameter && definition.Pinned == "" && isNamed[definition.Key] {
			definition.Pinned = "a named argument in this file may refer to it"
		}
	}
}

// dropLooseLabels leaves out the named arguments and annotations that name no known parameter. They are no members.
func (l *links) dropLooseLabels(file *names.File) {
	const dropped = names.None - 1
	for _, label := range slices.Concat(l.namedArguments, l.annotations) {
		if use := &file.Uses[label.use]; use.Definition == names.None {
			use.Definition = dropped
		}
	}
	file.Uses = slices.DeleteFunc(file.Uses, func(use names.Use) bool { return use.Definition == dropped })
}
