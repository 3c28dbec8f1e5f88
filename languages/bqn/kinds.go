package bqn

import (
	sitter "github.com/tree-sitter/go-tree-sitter"

	grammar "github.com/treesitterliterals/tree-sitter-literals/bindings/go/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// A kind is a kind of node as a small number. The passes over all nodes switch on it, which is quicker than on a name.
type kind uint8

// The kinds from identifierKind on can hold a name.
const (
	otherKind kind = iota
	operatorKind
	identifierKind
	memberKind
	groupKind
	vectorKind
	expressionKind
	modifiedKind
	trainKind
	bindingKind
	blockKind
	fileKind
)

// A kindFacts is what the grammar's kind of a node tells by itself.
type kindFacts struct {
	kind kind
	role role // if all nodes of the kind have the same
}

var factsByName = map[string]kindFacts{
	"float":          {role: subject},
	"complex":        {role: subject},
	"character":      {role: subject},
	"string":         {role: subject},
	"nothing":        {role: subject},
	"function_name":  {role: function},
	"modifier1":      {role: modifier1},
	"modifier1_name": {role: modifier1},
	"modifier2":      {role: modifier2},
	"modifier2_name": {role: modifier2},
	"vector":         {kind: vectorKind, role: subject},
	"operator":       {kind: operatorKind},
	"identifier":     {kind: identifierKind},
	"member":         {kind: memberKind},
	"group":          {kind: groupKind},
	"expression":     {kind: expressionKind},
	"modified":       {kind: modifiedKind},
	"train":          {kind: trainKind},
	"binding":        {kind: bindingKind},
	"block":          {kind: blockKind},
	"source_file":    {kind: fileKind},
}

var factsByID = func() (facts []kindFacts) {
	language := sitter.NewLanguage(grammar.Language())
	for id := range uint16(language.NodeKindCount()) {
		facts = append(facts, factsByName[language.NodeKindForId(id)])
	}
	return facts
}()

// factsOf returns the facts of the kind of n, which has to exist.
func factsOf(n tree.Node) kindFacts {
	if id := int(n.KindID()); id < len(factsByID) { // that of an ERROR is beyond them
		return factsByID[id]
	}
	return kindFacts{}
}
