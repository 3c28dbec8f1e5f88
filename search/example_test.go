package search_test

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func ExampleNumber() {
	file, err := decode.Source(decode.Blackboard, []byte(`f(377o, 2.55e2, "255", 256);`))
	if err != nil {
		panic(err)
	}
	n, _ := search.ParseNumber("255")
	for _, match := range search.Number(n).Find(file) {
		fmt.Println(match.Source)
	}
	// Output:
	// 377o
	// 2.55e2
}

func ExampleQuery() {
	query, err := search.NewQuery(`(binding name: (_) @name value: (_) @_v (#value-in-range? @_v 0 9))`)
	if err != nil {
		panic(err)
	}
	defer query.Close()
	captures, _, err := query.Find(decode.BQN, []byte("small ← π ⋄ large ← πe1"))
	fmt.Println(len(captures), captures[0].Source, err)
	// Output: 1 small <nil>
}

func ExampleNewQueryFor() {
	_, err := search.NewQueryFor("(integer) @n", decode.BQN)
	fmt.Println(err)
	// Output: query:1:2: bqn has no node "integer"
}

func ExampleQuery_Matches() {
	query, err := search.NewQuery(`(call function: (_) @f arguments: (integer) @n)`)
	if err != nil {
		panic(err)
	}
	defer query.Close()
	matches, _, err := query.Matches(decode.Enso, []byte("f 1 (g 2) 3"))
	if err != nil {
		panic(err)
	}
	for _, m := range matches {
		fmt.Println(m.Captures[0].Source, m.Captures[1].Source)
	}
	// Output:
	// f 1
	// f 3
	// g 2
}

// This linter reports each number but 0 and 1 that is an argument of a call.
// The head of a definition and a constructor's pattern look like calls, but do not match.
func ExampleNewPattern_magicNumbers() {
	src := []byte(`fib(2) = 1
let delay = retry(fetch(url, 0x1F90), 1, 2.5)
match shape { Circle(10) => area(0) }`)

	calls, err := search.NewPattern("$F($$$ARGS)")
	if err != nil {
		panic(err)
	}
	matches, _, err := calls.Find(decode.Epsil, src)
	if err != nil {
		panic(err)
	}
	locator := decode.NewLocator(src)
	for _, call := range matches {
		for _, arg := range call.Captures["ARGS"].Items {
			if n, ok := arg.Number(); ok && n.Sign() != 0 && n.Cmp(decode.NumberOf(1)) != 0 {
				line, column := locator.Locate(arg.Start)
				fmt.Printf("%d:%d: magic number %s in a call of %s\n", line, column, n, call.Captures["F"].Source)
			}
		}
	}
	// Output:
	// 2:42: magic number 2.5 in a call of retry
	// 2:30: magic number 8080 in a call of fetch
}

func ExampleRewrite() {
	pattern, err := search.NewPattern("sq($X)")
	if err != nil {
		panic(err)
	}
	rewrite, err := pattern.ReplaceWith("$X * $X")
	if err != nil {
		panic(err)
	}
	src := []byte("y = sq(a) + 1 / sq(b + 1)")
	result, err := rewrite.Apply(decode.Epsil, src)
	if err != nil {
		panic(err)
	}
	fmt.Println(string(encode.Apply(src, result.Edits)))
	// Output: y = a * a + 1 / ((b + 1) * (b + 1))
}
