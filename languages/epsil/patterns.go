package epsil

import (
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/cortexfamily"
)

// patternRules adds that a superscript is a power. The grammar has it as a name, or as the end of one.
func patternRules() *term.Rules {
	rules := *cortexfamily.PatternRules
	rules.SplitName = splitPower
	rules.Reshape = func(t *term.Term, src string) *term.Term {
		return cortexfamily.PatternRules.Reshape(joinPowers(raiseWholeMember(t), src), src)
	}
	rules.IsMisread = cutsPower
	return &rules
}

// splitPower gives x² the terms that (x)² has: the base and the superscript, side by side.
func splitPower(name *term.Term, src string) *term.Term {
	at := strings.IndexFunc(src[name.Start:name.End], isSuperscript)
	if at <= 0 {
		return name
	}
	piece := func(start, end int) *term.Term {
		return &term.Term{Range: position.Range{Start: start, End: end}, Kind: name.Kind, Role: name.Role}
	}
	base, exponent := piece(name.Start, name.Start+at), piece(name.Start+at, name.End)
	base.IsNamed = true
	power := &term.Term{Kind: "expression", Field: name.Field, Index: name.Index, IsNamed: true}
	return power.Adopt(base, exponent)
}

// raiseWholeMember makes a.b the base of a.b², where the tree has b² as the property.
func raiseWholeMember(t *term.Term) *term.Term {
	if t.Kind != "member" {
		return t
	}
	last := len(t.Children) - 1
	power := t.Children[last]
	if power.Kind != "expression" {
		return t
	}
	property, exponent := power.Children[0], power.Children[1]
	property.Field, power.Field, t.Field = power.Field, t.Field, ""
	t.Children[last] = property
	return power.Adopt(t.Adopt(t.Children...), exponent)
}

// joinPowers gives its base to each superscript that ends an expression. The tree has a + f(x)² as a + f(x) and ².
func joinPowers(t *term.Term, src string) *term.Term {
	kept := t.Children[:1]
	for _, child := range t.Children[1:] {
		before := kept[len(kept)-1]
		isExponent := child.IsToken() && child.Field == "" && startsWithSuperscript(src[child.Start:])
		if isExponent && before.End == child.Start && !isBase(before) {
			raiseLastOperand(before, child)
		} else {
			kept = append(kept, child)
		}
	}
	t.Children = kept
	if len(kept) == 1 && t.Kind == "expression" {
		kept[0].Field = t.Field
		return kept[0]
	}
	return t
}

func raiseLastOperand(t, exponent *term.Term) {
	t.End, exponent.IsNamed = exponent.End, false
	last := &t.Children[len(t.Children)-1]
	if !isBase(*last) {
		raiseLastOperand(*last, exponent)
		return
	}
	base := *last
	*last = &term.Term{Kind: "expression", Field: base.Field, IsNamed: true, Parent: t}
	base.Field = ""
	(*last).Adopt(base, exponent)
}

// cutsPower reports whether t has only a part of a power. The tree has a + f(x)² * b as a + f(x) and ² * b.
func cutsPower(t *term.Term, src string) bool {
	if startsWithSuperscript(src[t.Start:]) {
		return !t.IsToken() || t.Field != ""
	}
	return !isBase(t) && startsWithSuperscript(src[t.End:])
}

func isBase(t *term.Term) bool {
	return t.IsToken() || t.Is("call", "index", "member", "group", "tuple", "vector", term.Set, term.Template)
}

func startsWithSuperscript(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return isSuperscript(first)
}
