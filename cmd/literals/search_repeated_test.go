package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestRepeatedLeavesOutStructTags(t *testing.T) {
	for src, count := range map[string]int{
		"type T struct { A int `x`; B string \"x\" }":                       0,
		"type T struct {\n\tU `x`\n\t*p.V[int] `x` // c\n\tF func() `x`\n}": 0,
		"type T struct /* c */ { A struct { B int `x` } `x` }":              0,
		"func f[T ~struct{ A int `x` }](struct{ B []int `x` })":             0,
		"type T struct { A int `x`":                                         0,
		"type T struct { A [len(`x`)]int `x` }":                             1,
		"var v = struct{ A string `x` }{`x`}":                               1,
		"var v = []struct{ A, B string `x` }{{`x`, `x`}}; const c = `x`":    3,
		"}) var v = map[string]struct{}{`x`: {}}":                           1,
	} {
		r := literals("package p\n"+src, "search", "--repeated", "1", "--lang", "go", "-")
		if got := strings.Count(r.stdout, "  -:"); got != count || r.status > 1 {
			t.Errorf("%s: want %d places, got %+v", src, count, r)
		}
	}
}

func TestRepeatedKeepsEverySpelling(t *testing.T) {
	var src, want strings.Builder
	const count = 300
	for line := 1; line <= count; line++ {
		spelling := "0x" + strings.Repeat("0", line%23) + "7"
		fmt.Fprintf(&src, "%*s%s\n", line, "", spelling)
		fmt.Fprintf(&want, "  -:%d:%d: %s\n", line, line+1, spelling)
	}
	literals(src.String(), "search", "--repeated", "2", "--lang", "epsil", "-").
		expect(t, 0, fmt.Sprintf("7 occurs %d times\n%s", count, &want))
}

func TestRepeatedShowsAValueAsItsFirstPlaceHasIt(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.bqn", `'x' ⋄ "1y"`, "b.epsil", `f("x", "\(1)y")`)
	in(dir, "search", "--repeated", "2", "--json", "DIR").expectFields(t, `"character" 2 | "string" 2`, "kind", "count")
	in(dir, "search", "--repeated", "2", "--json", "DIR/b.epsil", "DIR/a.bqn").
		expectFields(t, `"string" 2 | "template" 2`, "kind", "count")
}
