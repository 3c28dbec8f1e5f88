package bqn_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestNamesThatResolve(t *testing.T) {
	decodetest.CheckAccepted(t, bqn.Language,
		"a_b←1 ⋄ aB AB ab _aB 2", "é←1 ⋄ É 2", "a+a←1", "⟨a←1,a⟩", "(a←1)‿a", "A∘(a←1)", "F (F←+)", "a←1 ⋄ a(F←+)↩2",
		"F←{𝕩+a} ⋄ a←1", "a←1 ⋄ {a←a+1}", "{a←1 ⋄ {a↩2}}", "{𝕩?a←1;a←2}", "⟨p‿q,[r]⟩←1 ⋄ p‿q‿r",
		"{w F _m_ g x: w‿f‿m‿g‿x}", "{F: F 1}", "{a: a←1}", "{𝕊⟨a⇐b⟩: a}", "a⇐ ⋄ a←1", "a⇐1 ⋄ a",
		"n←1 ⋄ n.a.b", "⟨a⇐b⟩←1 ⋄ b←a", "a←1 ⋄ ⟨a⇐b⟩↩2", "•a •B •c")
}

func TestUndefinedNames(t *testing.T) {
	const a = "warning undefined-name «a»"
	decodetest.CheckFaults(t, bqn.Language, []decodetest.Row{
		{"a", a}, {"a↩1", a}, {"a+↩1", a}, {"a.b", a}, {"a←a", a}, {"(a←1)+a", a}, {"⟨a,a←1⟩", a}, {"a ⋄ a←1", a},
		{"{a←1} ⋄ a", a}, {"{𝕊 a: 1; a}", a}, {"{a: a}", a}, {"⟨b⇐a⟩←1 ⋄ a", a}, {"a⇐", a}, {"a←1 ⋄ {a⇐}", a},
		{"a+A b\n{a}", a + " | warning undefined-name «b»"},
	})
}

func TestRedefinedNames(t *testing.T) {
	const upper = "warning redefined-name «A»"
	decodetest.CheckFaults(t, bqn.Language, []decodetest.Row{
		{"a←1 ⋄ A←+", upper}, {"a⇐1 ⋄ A⇐+", upper}, {"a‿A←1‿2", upper}, {"{𝕊 a: A←+}", upper}, {"{a A b: 1}", upper},
	})
}

func TestNameMessages(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, bqn.Language, map[string]string{
		"{a←1} ⋄ a":    "a is not defined",
		"(a←1)+a":      "a is used before its definition has run",
		"a←1 ⋄ {a⇐}":   "a is exported, but this scope does not define it",
		"a←1 ⋄ a←2":    "a is already defined in this scope; change it with ↩",
		"a_b←1 ⋄ AB←+": "AB is already defined in this scope, as a_b; change it with ↩",
	})
}

func TestNamesAfterAnError(t *testing.T) {
	const uses = "\na+1\nb+a"
	decodetest.CheckFaults(t, bqn.Language, []decodetest.Row{
		{"a b←1" + uses, "error missing-operator «b»"},
		{"a‿b\n←1" + uses, "error missing-operand «←»"},
		{"a‿b←(1" + uses, "error unclosed-bracket «(»"},
		{"{𝕊 a‿b:\n1;" + uses + "\n;2;3}", "error misplaced-statement «;»"},
		{"a 1" + uses, "error missing-operator «1» | warning undefined-name «b»"},
	})
}

func TestLocalCheckLeavesOutNames(t *testing.T) {
	decodetest.CheckRows(t, bqn.Language, []decodetest.Row{
		{"a+b ⋄ F←c", "error role-mismatch «F»"},
	}, literal.WithLocalSyntaxCheck())
}
