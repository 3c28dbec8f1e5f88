package tsx_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
)

func TestAmpersandsLoseAndInventNothing(t *testing.T) {
	scantest.CheckRows(t, tsx.Language, []decodetest.Row{
		{`<a href="?a=1&b=2" c="d">AT&T 3 "e"</a>; 4`, `"?a=1&b=2" | "d" | 4`},
		{`x = <a>(&)</a>; y = <a>({1} Q&A 2)</a>; 3`, `1 | 3`},
	})
}

func TestTypeParametersAreNoElements(t *testing.T) {
	scantest.CheckRows(t, tsx.Language, []decodetest.Row{
		{`x = <T,>(a = 1) => <b>2</b>; y = <T extends 3>() => 4`, `1 | 3 | 4`},
		{`x = <const T>() => 1; type A = <T = 2>() => 3`, `1 | 2 | 3`},
		{`interface A { <T>(a: T): 1; new <U>(): 2 }`, `1 | 2`},
		{`type A = <B>({c}: B) => 1; x = <B>({2} 3)</B>`, `1 | 2`},
		{`x = <A<"b", C<() => 1>> d="e" />; y = <F extends>2</F>`, `"b" | 1 | "e"`},
	})
}

func TestReplace(t *testing.T) {
	scantest.CheckReplacements(t, tsx.Language, []scantest.Replacement{
		{`<a b="?c=1&d=2" />`, `"?c=1&d=2"`, `?c=3&d=2`, `<a b="?c=3&d=2" />`},
	})
}

var pieces = []string{
	`"`, "`", `{`, `}`, `<T`, `<a`, `</a>`, `/>`, `>`, `<`, ` b=`, `&`, `(`, `)`, `=>`, ` extends `, "\n",
	`/`, `1`, `,`, ` `, `"a"`, `true`,
}

func FuzzTSX(f *testing.F) { scantest.Fuzz(f, tsx.Language, pieces) }
