package epsil_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/languages/epsil"
)

var linkedVariables = []string{
	"let n‹=1› = 1; n‹!1› = n‹1› + 1; n‹!1› := 2",
	"k‹=1› = 5; do { k‹!1› = 6; j‹=2› = k‹1› }; j‹?›",
	"let (a‹=1›, (b‹=2›, _)) = t‹?›; (a‹!1›, c‹=3›) := (b‹2›, a‹1›)",
	"let n‹=1› = 1; do { let w‹=2› = n‹1›; if w‹2› { n‹1› }; let n‹=3› = n‹1›; n‹3› }",
	"do { x‹?› }; let x‹=1› = x‹?›",
	"let x‹=1›; do { x‹=2›: real‹?› = x‹1›; y‹=3›: real‹?›; x‹2› + y‹3› }",
	"let x‹=1› = 1; for x‹=2› in x‹1› { x‹2› }; while x‹1› = 1 { x‹1›[x‹1›] = 2 }",
	"let k‹=1› = 1; f‹?›(k: k‹1›, {k -> k‹1›}, {k‹1›}, k‹1›.k‹?›, \"k \\(k‹1›)\")",
	"let `a`‹=1› = 1; a‹1›² + `a`‹1›",
	"let é‹=1› = 1; e\u0301‹1›",
}

var linkedFunctions = []string{
	"f‹1›(1); f‹=1›(0) = 1; f‹=1›(X‹=2›) = f‹1›(X‹2›); X‹?›",
	"function f‹=1›(a‹=2›: real‹?›) random -> real‹?› { g‹3›(a‹2›); function g‹=3›() { a‹!2› = 1 } }; g‹?›",
	"hold f‹=1›(bind x‹=2›) = x‹2›",
	"x‹=1› => (x‹=2›, (y‹=3›: real‹?›, _)) => x‹2› + y‹3›",
	"let f‹=1› = n‹=2› => f‹1›(n‹2›) + later‹3›; let later‹=3› = 1",
	"f‹=1›() = do { do { x‹?› }; let x‹=2› = 1 }",
	"const f‹=1›: (x‹=2›: real‹?›) -> real‹?› = 2x‹2›; x‹?›",
}

var linkedPatterns = []string{
	"match v‹?› { F‹?›(p‹=1›, ...r‹=2›) if p‹1› => r‹2›; n‹=3›: real‹?› => n‹3›; otherwise => p‹?› }",
	"let x‹=1› = 1; match x‹1› { (x‹=2›, == x‹1›) => x‹2›; {x -> v‹=3›} => x‹1› + v‹3›; _ => 0 }",
}

var linkedTypes = []string{
	"type p‹=1› = tuple‹?›<x‹=2›: real‹?›>; f‹=3›(p‹=4›: p‹1›) -> p‹1› = p‹4›.x‹2›; p‹1›(1) is p‹1›",
	"type a‹=1› = record‹?›{x‹=2›: a‹1›}; type b‹=3› = record‹?›{x‹=4›: a‹1›}; v‹?›.x‹?›",
	"type tree‹=1›<T‹=2›> = leaf‹=3› | node‹=4›(T‹2›, k‹=5›: tree‹1›<T‹2›>); node‹4›(leaf‹3›, T‹?›)",
	"type c‹=1› = red‹=2› | green‹=3›; type u‹=4› = c‹1› | d‹?›; type v‹=5› = integer‹?› | string‹?›",
	"function f‹=1›<T‹=2›: B‹?›>(x‹=3›: T‹2›) -> T‹2› { x‹3› }; g‹=4›(x‹=5›: T‹6›) -> T‹6› where T‹=6› = 1",
	"type p‹=1› = real‹?›; function p‹=1›(x‹=2›) { x‹2› }",
	"protocol P‹=1› { function f‹=2›(s‹=3›) -> real‹?›; readonly k‹=4›: real‹?› }\n" +
		"type real‹?› is P‹1› { function f‹2›(s‹=5›) { s‹5›.k‹4› }\n get k‹4›(s‹=6›) { s‹6› } }\n" +
		"f‹2›(P‹1›.f‹2›, v‹?›.(P‹1›.k‹4›))",
}

func TestNames(t *testing.T) {
	for _, marked := range [][]string{linkedVariables, linkedFunctions, linkedPatterns, linkedTypes} {
		decodetest.CheckLinks(t, epsil.Language, marked...)
		decodetest.CheckLinksAfterSlips(t, epsil.Language, marked)
	}
}

func TestNamesInHalfTypedCode(t *testing.T) {
	decodetest.CheckLinks(t, epsil.Language,
		"let a‹=1› = 1 +\nlet b‹=2› = a‹1›.\nb‹2›",
		"let a‹=1› = f‹?›(1,\nlet b‹=2› = a‹1›\ng‹=3›(x‹=4›) = x‹4› + b‹2›",
		"function f‹=1›(x‹=2›) {\nfor i‹=3› in x‹2› { i‹3› x‹2›",
		"const\nfunction\nlet a‹=1›\na‹1›",
	)
}

func TestPinnedNames(t *testing.T) {
	pinned := func(src string, d names.Definition) string {
		if d.Pinned == "" {
			return ""
		}
		return src[d.Start:d.End]
	}
	decodetest.CheckDefinitions(t, epsil.Language, pinned, []decodetest.Row{
		{"f(a, b) = a; let b = f(1, b: 2)", "b"},
		{"let f: (a: real) -> real = (a) => a", "a a"},
		{"type p = record{x: real}", "x"},
		{`let a = 1; let r = 2; let n = 3; $\frac{2ab}{2}$ + rⁿ`, "a n"},
		{"f(x) = x; v.f(1)", "f"},
		{"function f() { n = 1 }; let n = 0", "n"},
		{"let y = x + 1; x = 2", "x"},
	})
}

func TestValuesOfNames(t *testing.T) {
	value := func(src string, d names.Definition) string { return src[d.Value.Start:d.Value.End] }
	decodetest.CheckDefinitions(t, epsil.Language, value, []decodetest.Row{
		{"let a = 1; const b: real = 2; c = 3", "1 2 3"},
		{"let (a, b) = t; f(x) = 1; for i in t { }", ""},
	})
}

func TestNamesInDeepCode(t *testing.T) {
	const depth = 20_000
	for _, deep := range []string{strings.Repeat("a + ", depth), strings.Repeat("x => do { a; ", depth)} {
		uses := decodetest.LinkedNames(t, epsil.Language, "let a = 1; "+deep+"a").Uses
		if len(uses) != depth+1 || uses[depth].Definition != 0 {
			t.Errorf("%.20s has %d uses, of which the last is %v", deep, len(uses), uses[len(uses)-1])
		}
	}
}
