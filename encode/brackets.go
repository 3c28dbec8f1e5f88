package encode

import (
	"cmp"
	"strings"
)

// This file decides which new numbers go in brackets. A language names the places that bar a sign, since
// its syntax check may be silent there, as on a line that has another error. The proof finds the rest.

// mostTries bounds how often a source is decoded. Each try mends all the faults that the one before has shown.
const mostTries = 6

// bracketSigns gives brackets to the numbers whose new sign the language bars.
func (r replacer) bracketSigns(changes []change) {
	if r.BarsSign == nil {
		return
	}
	for i := range changes {
		c := &changes[i]
		gainsSign := c.mayTakeBrackets && r.hasSign(c.edits[0].Text) && !r.hasSign(string(r.src[c.Start:c.End]))
		c.hasBrackets = gainsSign && r.BarsSign(r.src[:c.Start], r.src[c.End:])
	}
}

func (r replacer) hasSign(number string) bool {
	return strings.HasPrefix(number, r.Minus) || strings.HasPrefix(number, "+")
}

// prove returns the edits of a plan. While its proof fails, the numbers at fault gain brackets, or lose them.
func (r replacer) prove(plan *plan) ([]Edit, error) {
	var refusal error
	firstRefusals := map[*change]error{} // they say more than those of the second way
	for range mostTries {
		p, err := r.try(plan)
		if err != nil {
			return nil, err
		}
		if p.refusal == nil {
			return p.edits, nil
		}
		refusal = cmp.Or(firstRefusals[p.suspects[0]], p.refusal)
		firstRefusals[p.suspects[0]] = refusal
		if r.Brackets.Prefix == "" || !switchBrackets(p.suspects) {
			break
		}
	}
	return nil, refusal
}

// try decodes the source with the changes made.
func (r replacer) try(plan *plan) (*proof, error) {
	p, err := newProof(plan)
	if err != nil || len(p.edits) == 0 {
		return p, err
	}
	after, err := r.decode(Apply(r.src, p.edits))
	if after == nil {
		return nil, plan.changes[0].refuse("afterwards, %v", err)
	}
	p.checkLiterals(after.Literals)
	if p.refusal == nil { // or else a diagnostic may only follow from a misread literal
		p.checkDiagnostics(after.Diagnostics)
	}
	if p.refusal == nil && r.ProvesShape {
		r.checkShape(p)
	}
	return p, nil
}

// switchBrackets reports whether any of the suspects had another way left to try.
func switchBrackets(suspects []*change) (switched bool) {
	for _, c := range suspects {
		if c.mayTakeBrackets {
			c.hasBrackets, c.mayTakeBrackets = !c.hasBrackets, false
			switched = true
		}
	}
	return switched
}
