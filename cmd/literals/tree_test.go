package main

import "testing"

func TestParseIsAnotherNameForTree(t *testing.T) {
	tree := literals("1", "tree", "--lang", "bqn", "-")
	if tree.stdout == "" {
		t.Fatalf("got %+v", tree)
	}
	literals("1", "parse", "--lang", "bqn", "-").expect(t, 0, tree.stdout)
}
