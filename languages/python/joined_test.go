package python_test

import (
	"slices"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/python"
)

func TestAdjacentStringsAreJoined(t *testing.T) {
	for src, want := range map[string][]string{
		`"a" 'b' r"\c", "d"`:        {`"ab\\c"`},
		"('a' # b\n 'c')\n'd'\n'e'": {`"ac"`},
		"'a' \\\n 'b'":              {`"ab"`},
		`"a" f"{'b'}" "c"`:          {`"abc"`},
		`"a" "b" f"{c}" "d" "e"`:    {`"ab"`, `"de"`},
		`f"{g('a' 'b')}" "c"`:       {`"ab"`},
		`"a" f"{'b'}", b"c" "d"`:    {`"ab"`},
		`"a" "\x" "b"`:              nil,
	} {
		var got []string
		for _, joined := range decodetest.Source(t, python.Language, src).Joined() {
			got = append(got, joined.String())
			if joined.Source != src[joined.Start:joined.End] {
				t.Errorf("%q: the source is %q", src, joined.Source)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", src, got, want)
		}
	}
}

func TestAJoinedTextMapsToItsSource(t *testing.T) {
	const src = `x = "a\x62" 'cd'`
	joined := decodetest.Source(t, python.Language, src).Joined()[0]
	if at := joined.SourceRange(1, 3); src[at.Start:at.End] != `\x62" 'c` {
		t.Errorf("got %q", src[at.Start:at.End])
	}
}
