package encode

import (
	"fmt"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/notation"
)

// A draft is a literal with edits made, which is right if it stands alone.
type draft struct {
	old, want decode.Literal
	edits     []Edit
	isWhole   bool // the literals inside the old one go with it
}

// A change is what a proof keeps of a draft.
type change struct {
	decode.Range // of the old literal
	edits        []Edit
	meaning      string  // that the new literal is to have: see reading
	constant     *string // that a template is to fold to, if it is given one
	kind         decode.Kind
	isWhole      bool

	mayTakeBrackets bool // it is a number, and has not yet been tried both with them and without
	hasBrackets     bool
}

func (d draft) change() change {
	c := change{Range: d.old.Range, edits: d.edits, isWhole: d.isWhole, kind: d.want.Kind}
	c.meaning = readingOf(d.want).meaning
	c.mayTakeBrackets = d.isWhole && isNumber(c.kind)
	return c
}

func (c *change) refuse(reason string, args ...any) error {
	return &ReplaceError{c.Range, fmt.Sprintf(reason, args...)}
}

// isMetBy reports whether got has the new value.
func (c *change) isMetBy(got decode.Literal) bool {
	if text, folds := got.Text(); c.constant != nil && (!folds || text != *c.constant) {
		return false
	}
	return got.Kind == c.kind && readingOf(got).meaning == c.meaning
}

// written returns the edits of c, with its brackets if it has them.
func (c *change) written(brackets notation.Affixes) []Edit {
	if !c.hasBrackets {
		return c.edits
	}
	return []Edit{{c.Range, brackets.Prefix + c.edits[0].Text + brackets.Suffix}}
}

// sortChanges puts them in source order, outer before inner, and refuses those that cannot go together.
func sortChanges(changes []change) error {
	slices.SortStableFunc(changes, func(a, b change) int { return outerFirst(a.Range, b.Range) })
	for i := 1; i < len(changes); i++ {
		if changes[i].Range == changes[i-1].Range {
			return changes[i].refuse("it is given two values")
		}
	}
	return nil
}
