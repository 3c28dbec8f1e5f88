package bqn

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

func namesOf(t *testing.T, src string) *names.File {
	t.Helper()
	d := dialect()
	nodes := syntax.Flatten(nil, d.Grammar, decodetest.Parse(t, Language, src).RootNode())
	return nameRules.Resolve(tree.New(&flat.Tree{Kinds: *d.Kinds(), Nodes: nodes, Src: []byte(src), Window: src}))
}

// checkDefinitions compares what show says of the definitions of each source, in source order.
func checkDefinitions(t *testing.T, rows map[string]string, show func(src string, d names.Definition) string) {
	t.Helper()
	for src, want := range rows {
		definitions := namesOf(t, src).Definitions
		slices.SortFunc(definitions, func(a, b names.Definition) int { return a.Start - b.Start })
		var got []string
		for _, d := range definitions {
			if shown := show(src, d); shown != "" {
				got = append(got, shown)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", src, got, want)
		}
	}
}

func TestPinnedNames(t *testing.T) {
	checkDefinitions(t, map[string]string{
		"⟨a,B⟩←n": "a B", "a‿b←F 1": "a b", "(⟨(a)⟩)←n": "a", "⟨a⇐b,c⟩←n": "c", "⟨a‿b⇐c⟩←n": "a b",
		"⟨a‿b,c⟩←n": "a b", "⟨a‿b,c‿d⟩←⟨n,1‿2⟩": "a b", "[a‿b]←n": "a b", "a‿b←⊑n": "a b", "a‿b←F˘n": "a b",
		"{𝕊 a‿b: 1}": "a b", "{⟨a⟩ _m c: 1}": "a", "{⟨a⟩: 1}": "a", "a←b←1 ⋄ {⟨a⟩↩n}": "a",
		"a←b←1 ⋄ a‿b F↩1‿2": "a b", "a⇐b←1": "a", "{a⇐ ⋄ a←b←1}": "a", "a←1 ⋄ ⟨a⟩←n": "a a",

		"a←n": "", "a‿b←1‿2": "", "a‿b←(⟨n,n⟩)": "", `a‿b←"ab"`: "", "a‿b←≢n": "", "a‿b←F¨n": "", "[a,b]←n": "",
		"a‿·←n": "", "{𝕊 a‿1: 1}": "", "a←b←1 ⋄ a‿b↩b‿a": "", "a←1 ⋄ ⟨a⇐b⟩↩n": "",
	}, func(src string, d names.Definition) string {
		if d.Pinned == "" {
			return ""
		}
		return src[d.Start:d.End]
	})
}

func TestValuesOfNames(t *testing.T) {
	checkDefinitions(t, map[string]string{
		"a←1 ⋄ F⇐+´": "a=1 F=+´", "a‿⟨b,c⟩←1‿(2‿3)": "a=1 b=2 c=3", "a‿b←1‿2‿3": "a= b=", "[a,b]←1‿2": "a= b=",
		"a←1 ⋄ {a+↩1}": "a=", "a←1 ⋄ a←2": "a= a=", "⟨a⇐b⟩←n": "a=", "{𝕊 a: 1}": "a=",
	}, func(src string, d names.Definition) string {
		return src[d.Start:d.End] + "=" + src[d.Value.Start:d.Value.End]
	})
}

func TestKindsOfNames(t *testing.T) {
	kinds := map[names.Kind]string{
		names.Variable: "variable", names.Parameter: "parameter", names.Function: "function", names.Field: "field",
	}
	checkDefinitions(t, map[string]string{
		"a‿F‿_m←n": "variable function function", "a⇐1 ⋄ F⇐+": "field function",
		"{w F _m ⟨x⟩: y←1}": "parameter parameter function parameter variable",
	}, func(_ string, d names.Definition) string { return kinds[d.Kind] })
}

func TestEachBodyIsAScope(t *testing.T) {
	for src, want := range map[string]string{
		"{𝕊 a: {1} ; 2;}": "𝕊 a: {1} |1| 2|", "{}": "", "{1;2": "1|2",
	} {
		var got []string
		for _, scope := range namesOf(t, src).Scopes[1:] {
			got = append(got, src[scope.Start:scope.End])
		}
		if len(got) == 0 || strings.Join(got, "|") != want {
			t.Errorf("%s: got %q", src, got)
		}
	}
}

func TestFieldsAreMembers(t *testing.T) {
	for src, want := range map[string]string{
		"a←1 ⋄ n.a.B": "a B", "⟨a⇐b⟩←n": "b", "•file.At 1": "At", "n.": "",
		"n←{a⇐{b⇐1}} ⋄ n.a.B": "a→a B→b", "n←{a←1 ⋄ b⇐2} ⋄ n.a": "a", "n←{a⇐1} ⋄ n↩m ⋄ n.a": "a",
		"n←{a⇐1} ⋄ (F n).a": "a", "n←{c?a⇐1;a⇐2} ⋄ n.a": "a",
	} {
		file := namesOf(t, src)
		var got []string
		for _, use := range file.Uses {
			switch name := src[use.Start:use.End]; {
			case use.Access != names.Member:
			case use.Definition == names.None:
				got = append(got, name)
			default:
				d := file.Definitions[use.Definition]
				got = append(got, fmt.Sprintf("%s→%s", name, src[d.Start:d.End]))
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", src, got, want)
		}
	}
}

func TestANewNameTakesEachRole(t *testing.T) {
	for _, name := range []string{"éB", "ÉB", "_éB", "_éB_"} {
		for old, want := range map[string]string{"a": "éB", "A": "ÉB", "_A": "_éB", "_a_": "_éB_", "a_": "éB"} {
			if got := nameRules.Respell(name, old); got != want {
				t.Errorf("%s in place of %s: got %s", name, old, got)
			}
		}
	}
}
