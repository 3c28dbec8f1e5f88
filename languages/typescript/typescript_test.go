package typescript_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/internal/scantest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/typescript"
)

func TestTypes(t *testing.T) {
	scantest.CheckRows(t, typescript.Language, []decodetest.Row{
		{`type A = "a" | -1 | true | null | string | number`, `"a" | -1 | true | null`},
		{"type A<T> = T extends `a${infer H}\\n` ? -1[] : `b`", `t:"a" {infer H} "\n" | -1 | "b"`},
		{"const a = <number>-3, b = c as `d`, e = f<1>(2)", `-3 | "d" | 1 | 2`},
		{"interface A { true?: 1\n null(): false\n b: -2\n [c: string]: D<E, true> }", `1 | false | -2 | true`},
		{`export type * from "a"; type B<in out T> = 1`, `"a" | 1`},
	})
}

func TestOperatorsThatEndAnOperand(t *testing.T) {
	scantest.CheckRows(t, typescript.Language, []decodetest.Row{
		{`a! / 1 / 2; a! -3; a != -4`, `1 | 2 | 3 | -4`},
		{`a as B<C> / 1 / 2; a > /3'/.d`, `1 | 2`},
		{"styled<A>`\\unicode`; 1", `1`},
	})
}

func TestOldOctalIsAnError(t *testing.T) {
	scantest.CheckRows(t, typescript.Language, []decodetest.Row{
		{`[017, 7]`, `7 | error malformed-number «017»`},
		{`[089, 7]`, `7 | error malformed-number «089»`},
		{`[08.5, 7]`, `7 | error malformed-number «08.5»`},
		{`"\101"; "\8"; "\0"`, `"\x00" | error invalid-escape «\1» | error invalid-escape «\8»`},
	})
}

func TestReplace(t *testing.T) {
	scantest.CheckReplacements(t, typescript.Language, []scantest.Replacement{
		{`type A = 1 | 2`, `1`, -5, `type A = -5 | 2`},
		{`type A = B extends 1 ? C : D`, `1`, -5, `type A = B extends -5 ? C : D`},
		{`class A extends 1 implements B {}`, `1`, -5, `refused: the base of a class`},
		{`interface A { 1?: B }`, `1`, -5, `refused: would not be parsed as it is now`},
		{"styled<A>`a`", "`a`", `b`, `refused: its tag sees`},
	})
}

var pieces = []string{
	`"`, "`", `${`, `}`, `{`, `\1`, "\n", `/`, `<`, `>`, `!`, `(`, `)`, ` as `, `-`, `0`, `1`, `n`, `:`, `?`,
	` `, `"a"`, `true`, `,`,
}

func FuzzTypeScript(f *testing.F) { scantest.Fuzz(f, typescript.Language, pieces) }
