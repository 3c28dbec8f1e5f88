package encode

import "github.com/treesitterliterals/tree-sitter-literals/decode"

// A filling is a text in a hole of a template that folds, with the edits that fall within it.
type filling struct {
	decode.Range // in the template's text
	literal      decode.Literal
	edits        []Edit // of its own text
}

// appendTemplate adds the changes that edit the constant of a template: its own, and those of the texts in its holes.
// literals are those of the source, from that template on.
func (r replacer) appendTemplate(changes []change, literals []decode.Literal, edits []Edit) ([]change, error) {
	template := literals[0]
	oldText, folds := template.Text()
	if !folds || !areInOrder(edits, len(oldText)) {
		return nil, errMisplacedEdits
	}
	fillings := fillingsOf(template, literals)
	d, err := r.editText(template, handOut(edits, fillings))
	if err != nil {
		return nil, err
	}
	c, constant := d.change(), string(Apply([]byte(oldText), edits))
	c.constant = &constant
	changes = append(changes, c)

	for _, f := range fillings {
		if len(f.edits) == 0 {
			continue
		}
		changes, err = r.appendChanges(changes, literals, Replacement{Literal: f.literal, Value: f.edits})
		if err != nil {
			return nil, err
		}
	}
	return changes, nil
}

// fillingsOf returns the texts in the holes of a template that folds. Its other holes are integers.
func fillingsOf(template decode.Literal, literals []decode.Literal) (fillings []filling) {
	parts, offset := template.Parts(), 0
	for i, hole := range template.Holes() {
		at, _ := firstFrom(literals, hole.Range)
		text, isText := literals[at].Text()
		if !isText {
			text = literals[at].String()
		}
		start := offset + len(parts[i])
		offset = start + len(text)
		if isText {
			fillings = append(fillings, filling{Range: decode.Range{Start: start, End: offset}, literal: literals[at]})
		}
	}
	return fillings
}

// handOut gives each filling the edits within it, and returns the rest. What is put in at its edge stays outside.
func handOut(edits []Edit, fillings []filling) (rest []Edit) {
	for _, e := range edits {
		for len(fillings) > 0 && fillings[0].End <= e.Start {
			fillings = fillings[1:]
		}
		if len(fillings) == 0 || e.Start < fillings[0].Start || e.End <= fillings[0].Start || e.End > fillings[0].End {
			rest = append(rest, e)
			continue
		}
		f := &fillings[0]
		f.edits = append(f.edits, Edit{decode.Range{Start: e.Start - f.Start, End: e.End - f.Start}, e.Text})
	}
	return rest
}
