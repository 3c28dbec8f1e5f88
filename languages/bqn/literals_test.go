package bqn_test

import (
	"math"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/bqn"
)

func TestBQN(t *testing.T) {
	decodetest.CheckRows(t, bqn.Language, []decodetest.Row{
		{"7-3, ¯1.5e2, 1E¯2, ¯0, ¯_4__2_.7_5_e_¯_1_", "f:7 | f:3 | f:-150 | f:0.01 | f:-0 | f:-4.275"},
		{"∞, ¯∞e¯2, π, ¯πe¯2", "f:Infinity | f:-Infinity | f:π | f:-πe-2"},
		{"3i4, ¯1I¯∞", "3+4i | -1-Infinityi"},
		{"1. 7.e2 .75 6._25 3π 0x1F 1i ¯ 2", "f:2 | error malformed-number «1.» | error malformed-number «7.e2» | " +
			"error malformed-number «.75» | error malformed-number «6._25» | error malformed-number «3π» | " +
			"error malformed-number «0x1F» | error malformed-number «1i» | error malformed-number «¯»"},
		{"x1e5 y¯3 v1.5 é2 n.e2 𝕎2", "f:2"},

		{`'a' ''' '"' '#' @ '𝕩'`, `c:"a" | c:"'" | c:"\"" | c:"#" | c:"\x00" | c:"𝕩"`},
		{"'\n' '\x00' \"a\x00b\"", `c:"\n" | c:"\x00" | "a\x00b"`},
		{`"" """" "a""b\" "#"`, `"" | "\"" | "a\"b\\" | "#"`},
		{"\uFEFF\"\uFEFF\" \"a\r\nb\rc\"", `"\ufeff" | "a\nb\rc"`},
		{"'o\u0308' ⟨'ab⟩\n1", "f:1 | error invalid-character «'o\u0308'» | error unclosed-string «'»"},
		{"1 \"a\n2", `f:1 | error unclosed-string «"»`},

		{"⟨1‿n.a\n[2⋄𝕩+3],⟩", "[[1, {n.a}], [2, {𝕩+3}]] | [1, {n.a}] | f:1 | [2, {𝕩+3}] | f:2 | f:3"},
		{"-1 ‿ 2+3", "[1, 2] | f:1 | f:2 | f:3"},
		{"1‿", "f:1 | error empty-element «‿»"},
		{"⟨1]", "f:1 | error unclosed-bracket «⟨»"},
		{"1 # 2\r3 *", "f:1 | f:3 | error stray-character «*»"},
	})
}

func TestBQNRoundsOnce(t *testing.T) {
	for text, want := range map[string]float64{
		"πe3": 3141.5926535897934, "πe¯20": 3.141592653589793e-20, "πe400": math.Inf(1), "3e23": 3e23,
		"1e¯2000000000": 0, "1e2000000000": math.Inf(1), "0e99999999999999999999": 0,
	} {
		if got, _ := decodetest.Number(t, bqn.Language, text).Float64(); got != want {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func TestPiIsNoDecimal(t *testing.T) {
	const digits = "3.14159265358979323846264338327950288419716939937510582097494459230781640628" +
		"620899862803482534211706798214808651"
	pi := decodetest.Number(t, bqn.Language, "π")
	below, above := decodetest.Number(t, bqn.Language, digits), decodetest.Number(t, bqn.Language, digits+"4")
	if pi.Cmp(below) != 1 || above.Cmp(pi) != 1 || pi.Cmp(decodetest.Number(t, bqn.Language, "πe0")) != 0 {
		t.Error("π is not between its truncation and the next decimal")
	}
}
