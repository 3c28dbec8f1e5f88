package main

import "testing"

func TestParseIsAnotherNameForTree(t *testing.T) {
	tree := literals("1", "tree", "--lang", "bqn", "-")
	if tree.stdout == "" {
		t.Fatalf("got %+v", tree)
	}
	literals("1", "parse", "--lang", "bqn", "-").expect(t, 0, tree.stdout)
}

func TestTreePrintsAnonymousTokensOnRequest(t *testing.T) {
	literals("x = 1", "tree", "--tokens", "--lang", "enso", "-").expect(t, 0, `(source_file [0, 0] - [0, 5]
  (binding [0, 0] - [0, 5]
    name: (identifier [0, 0] - [0, 1])
    operator: ("=" [0, 2] - [0, 3])
    value: (integer [0, 4] - [0, 5])))
`)
}
