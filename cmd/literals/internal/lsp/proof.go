package lsp

import (
	"fmt"
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/bridge"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file proves a rename, by making it in a copy of the text and reading that from the start.

// A renamedText is a copy of a text with some changes.
type renamedText struct {
	src     []byte
	changes []change // in order
	growth  []int    // by a number of changes: how much longer that many have made the text
}

func applyChanges(src []byte, changes []change) *renamedText {
	r := &renamedText{src: make([]byte, 0, len(src)), changes: changes, growth: []int{0}}
	copied := 0
	for _, c := range changes {
		r.src = append(append(r.src, src[copied:c.Start]...), c.text...)
		r.growth = append(r.growth, len(r.src)-c.End)
		copied = c.End
	}
	r.src = append(r.src, src[copied:]...)
	return r
}

// moved returns where an offset of the old text is now.
func (r *renamedText) moved(offset int) int {
	before := sort.Search(len(r.changes), func(i int) bool { return r.changes[i].End > offset })
	return offset + r.growth[before]
}

// isSamePlace reports whether a range of the old text has become one of the new.
func (r *renamedText) isSamePlace(old, now position.Range) bool {
	return r.moved(old.Start) == now.Start && r.moved(old.End) == now.End
}

// parse returns the nodes of src, and a function that gives its *decode.File and spends the nodes.
func (doc *document) parse(src []byte) (*flat.Tree, func() any, error) {
	return bridge.Parse(string(doc.language), src, wholeCheck)
}

// proveRename says what the changes would alter besides a name.
func (doc *document) proveRename(name string, changes []change) error {
	renamed := applyChanges(doc.Source(), changes)
	nodes, decodeNodes, err := doc.parse(renamed.src)
	if err != nil {
		return err
	}
	before := doc.resolved()
	if !renamed.hasSameTree(before.nodes, nodes) {
		return readDifferently(name)
	}
	after := resolve(before.rules, nodes)
	defer after.Release()
	if !renamed.hasSameMentions(before.File, after.File) {
		return readDifferently(name)
	}
	if err := compareLinks(before, after, name); err != nil {
		return err
	}
	return doc.checkNoNewFault(renamed, decodeNodes().(*decode.File).Diagnostics)
}

func readDifferently(name string) error {
	return fmt.Errorf("with %s in its place, the code would be read in another way", display.Brief(name))
}

// mayBeName reports whether a node is a plain name, or may be one in quotes.
func mayBeName(t *flat.Tree, node int) bool {
	return t.Role(node) == flat.Identifier || t.KindName(node) == "verbatim_symbol"
}

// hasSameTree reports whether each node has kept its kind and its place. A name may gain or lose its quotes.
func (r *renamedText) hasSameTree(before, after *flat.Tree) bool {
	old, now := 0, 0
	for old < len(before.Nodes) && now < len(after.Nodes) {
		a, b := before.Nodes[old], after.Nodes[now]
		switch arePlain := before.Role(old) == flat.Identifier && after.Role(now) == flat.Identifier; {
		case a.Field != b.Field || !r.isSamePlace(before.Span(old), after.Span(now)):
			return false
		case !arePlain && mayBeName(before, old) && mayBeName(after, now):
			old, now = before.After(old), after.After(now)
		case a.Kind != b.Kind:
			return false
		default:
			old, now = old+1, now+1
		}
	}
	return old == len(before.Nodes) && now == len(after.Nodes)
}

// hasSameMentions reports whether the definitions and the uses are still those, each of its old sort.
func (r *renamedText) hasSameMentions(before, after *names.File) bool {
	isSameDefinition := func(a, b names.Definition) bool {
		return r.isSamePlace(a.Range, b.Range) && a.IsExported == b.IsExported
	}
	isSameUse := func(a, b names.Use) bool { return r.isSamePlace(a.Range, b.Range) && a.Access == b.Access }
	return slices.EqualFunc(before.Definitions, after.Definitions, isSameDefinition) &&
		slices.EqualFunc(before.Uses, after.Uses, isSameUse)
}

// compareLinks says which name would refer to something else. The two have the same mentions.
func compareLinks(before, after *resolved, name string) error {
	for i, d := range before.Definitions {
		switch now := after.Definitions[i]; {
		case now.Repeats != d.Repeats:
			return fmt.Errorf("%s is already defined in that scope", display.Brief(name))
		case now.Pinned != "" && d.Pinned == "":
			return fmt.Errorf("other code would depend on %s: %s", display.Brief(name), now.Pinned)
		}
	}
	for i, use := range before.Uses {
		switch now := after.Uses[i].Definition; now {
		case use.Definition:
		case names.None:
			return fmt.Errorf("%s would lose its definition", before.describe(use.Range))
		default:
			captor := before.describe(before.Definitions[now].Range)
			return fmt.Errorf("%s would be captured by the definition of %s", before.describe(use.Range), captor)
		}
	}
	return nil
}

// describe returns a name with its line, for a message.
func (x *resolved) describe(name position.Range) string {
	line := position.NewCursor(x.nodes.Src).Seek(name.Start).Line
	return fmt.Sprintf("%s on line %d", display.Brief(x.nodes.Slice(name)), line)
}

// checkNoNewFault requires each diagnostic of the renamed text to have been at its place before.
func (doc *document) checkNoNewFault(renamed *renamedText, found []decode.Diagnostic) error {
	if len(found) == 0 {
		return nil
	}
	type fault struct {
		code  decode.Code
		start int
	}
	isOld := map[fault]bool{}
	for _, d := range doc.allDiagnostics() {
		isOld[fault{d.Code, renamed.moved(d.Start)}] = true
	}
	for _, d := range found {
		if !isOld[fault{d.Code, d.Start}] {
			return fmt.Errorf("it would bring a fault: %s", d.Message)
		}
	}
	return nil
}

// allDiagnostics returns those of all the syntax check, even if that is off or has yet to run.
func (doc *document) allDiagnostics() []decode.Diagnostic {
	if doc.client.wantsSyntax && doc.wholeFile.due == nil {
		return slices.Concat(doc.File().Diagnostics, doc.wholeFile.diagnostics)
	}
	return checkAll(doc.language, doc.Source())
}
