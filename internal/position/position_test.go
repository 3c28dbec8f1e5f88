package position_test

import (
	"math/rand/v2"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

func TestSeekInAnyOrder(t *testing.T) {
	cursor := position.NewCursor([]byte("\uFEFFaé\r\n\rb\n😀c"))
	want := []struct{ offset, line, column int }{{0, 1, 1}, {3, 1, 1},
		{6, 1, 3}, {8, 2, 1}, {9, 3, 1}, {10, 3, 2}, {15, 4, 2}, {16, 4, 3}}
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		w := want[random.IntN(len(want))]
		if got := cursor.Seek(w.offset); got != (position.Position{Line: w.line, Column: w.column}) {
			t.Fatalf("offset %d: got %v, want %d:%d", w.offset, got, w.line, w.column)
		}
	}
}
