package search_test

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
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
