package literal_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"net/netip"
	"reflect"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestUnmarshal(t *testing.T) {
	seven := 7
	for _, c := range []struct {
		language literal.Language
		src      string
		want     any
	}{
		{decode.BQN, "# rows\n[1‿¯2, 3‿4e1] # end\n", [][]int8{{1, -2}, {3, 40}}},
		{decode.BQN, "⟨'a', @⟩", []rune{'a', 0}},
		{decode.BQN, "⟨⟩", []string{}},
		{decode.BQN, "⟨1i2, ∞, π⟩", [3]complex128{1 + 2i, complex(math.Inf(1), 0), math.Pi}},
		{decode.Epsil, `/* a */ [1, 0.1, "a\(1)", true, []] // b`, []any{1.0, 0.1, "a1", true, []any{}}},
		{decode.Epsil, "[9007199254740993]", []any{big.NewInt(1<<53 + 1)}},
		{decode.Epsil, "[7]", []*int{&seven}},
		{decode.Epsil, "0xFFFFFFFFFFFFFFFF", uint64(math.MaxUint64)},
		{decode.Epsil, "1.00000005960464477539062500000000001", math.Nextafter32(1, 2)},
		{decode.Epsil, "0.1", big.NewRat(1, 10)},
		{decode.Enso, "## Doc\n'''\n    a\n    b\n\n# end", "a\nb"},
		{decode.FOL, "`note` \"::1\"", netip.IPv6Loopback()},
		{decode.Blackboard, "\uFEFFnull\r\n", (*int)(nil)},
		{decode.Go, "// c\n-0x10 /* d */\n", -16.0},
	} {
		got := reflect.New(reflect.TypeOf(c.want))
		err := literal.Unmarshal(c.language, []byte(c.src), got.Interface())
		if err != nil || !reflect.DeepEqual(got.Elem().Interface(), c.want) {
			t.Errorf("%s %q: got %#v, %v", c.language, c.src, got.Elem(), err)
		}
	}
}

func TestUnmarshalChangesNothingSilently(t *testing.T) {
	for _, c := range []struct {
		src    string
		target any
		want   string
	}{
		{"[1,\n 300]", new([]int8), "2:2: 300 does not fit in int8"},
		{"1.5", new(int), "1:1: 1.5 does not fit in int"},
		{"-1", new(uint), "does not fit in uint"},
		{"1e2000000000", new(uint), "does not fit in uint"},
		{"9007199254740993", new(float64), "does not fit in float64"},
		{"16777217", new(float32), "does not fit in float32"},
		{"1e39", new(float32), "does not fit in float32"},
		{"1e400", new(any), "does not fit in float64"},
		{"1e-400", new(float64), "does not fit in float64"},
		{"0.5", new(big.Int), "does not fit in big.Int"},
		{"NaN", new(big.Float), "does not fit in big.Float"},
		{"255", new(big.Float).SetPrec(4), "does not fit in big.Float"},
		{`"1"`, new(big.Int), "does not fit in big.Int"},
		{`"a"`, new(rune), "does not fit in int32"},
		{"1", new(string), "does not fit in string"},
		{"true", new(int), "does not fit in int"},
		{"[1, 2]", new([3]int), "does not fit in [3]int"},
		{"[1, x]", new(any), "1:5: x is not a literal"},
		{`"\(x)"`, new(string), "has no constant value"},
		{`["\q"]`, new(any), "1:3: unknown escape"},
		{"x", new(string), "1:1: the source has to be one literal"},
		{"1 2", new(int), "1:3: the source has to be one literal"},
		{"x = 1", new(int), "1:1: the source has to be one literal"},
		{"// 1", new(int), "there is none"},
	} {
		err := literal.Unmarshal(decode.Epsil, []byte(c.src), c.target)
		if !errors.As(err, new(literal.Diagnostic)) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q in %T: got %v, want %s", c.src, c.target, err, c.want)
		}
	}
	for _, src := range []string{"1 + x", "x\n1", "(1)"} {
		if err := literal.Unmarshal(decode.Go, []byte(src), new(int)); !errors.Is(err, literal.ErrNotLiteral) {
			t.Errorf("%q: got %v", src, err)
		}
	}
	for _, target := range []any{nil, 1, (*int)(nil), new(int), new(fmt.Stringer)} {
		if decodetest.Literal(t, decode.BQN, "1i2").Store(target) == nil {
			t.Errorf("%T: no error", target)
		}
	}
}
