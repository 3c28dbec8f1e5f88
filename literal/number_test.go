package literal_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestFloat64RoundsOnce(t *testing.T) {
	zeros := strings.Repeat("0", 199_999)
	for _, c := range []struct {
		text    string
		want    float64
		isExact bool
	}{
		{"0.5", 0.5, true},
		{"0.3", 0.3, false},
		{"9007199254740993", 9007199254740992, false},
		{"9007199254740993." + zeros + "1", 9007199254740994, false},
		{"0x1000000000000001p-1135", 5e-324, false},
		{"0x1p-1075", 0, false},
		{"0x1p-1074", 5e-324, true},
		{"0." + zeros + "5e200000", 5, true},
		{"1e2000000000", math.Inf(1), false},
		{"-1e-99999999999999999999", math.Copysign(0, -1), false},
		{"0e99999999999999999999", 0, true},
		{"-oo", math.Inf(-1), true},
	} {
		got, isExact := decodetest.Number(t, decode.Cortex, c.text).Float64()
		if math.Float64bits(got) != math.Float64bits(c.want) || isExact != c.isExact {
			t.Errorf("%.40s: got %v, %v; want %v, %v", c.text, got, isExact, c.want, c.isExact)
		}
	}
}

func TestIntegersAndFractions(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"2.55e2", "255 true, 255, 255/1"},
		{"-9223372036854775808", "-9223372036854775808 true, -9223372036854775808, -9223372036854775808/1"},
		{"9223372036854775808", "0 false, 9223372036854775808, 9223372036854775808/1"},
		{"0xFp-2", "0 false, <nil>, 15/4"},
		{"1e2000000000", "0 false, <nil>, <nil>"},
		{"1e-2000000000", "0 false, <nil>, <nil>"},
		{"NaN", "0 false, <nil>, <nil>"},
	} {
		n := decodetest.Number(t, decode.Cortex, c.text)
		i, fits := n.Int64()
		bigInt, _ := n.BigInt()
		rat, _ := n.Rat()
		if got := fmt.Sprint(i, " ", fits, ", ", bigInt, ", ", rat); got != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestCmpNeverExpandsAPower(t *testing.T) {
	// Each group holds spellings of one value, and the groups ascend.
	groups := [][]string{
		{"NaN"}, {"-oo"}, {"-1e99999999999999999999"}, {"-1"}, {"0", "-0.0", "0e9999999999"},
		{"1e-2000000001"}, {"1e-2000000000"}, {"0.1"}, {"0.1000000000000000000000001"}, {"0x1.999999999999ap-4"},
		{"255", "2.55e2", "0xFFp0", "0b11111111", "510p-1"}, {"1e400", "10e399"},
		{"0x1p6643856189"}, {"1e2000000000", "0.001e2000000003"}, {"0x1p6643856190"}, {"oo"},
	}
	for i, left := range groups {
		for j, right := range groups {
			for _, a := range left {
				for _, b := range right {
					got := decodetest.Number(t, decode.Epsil, a).Cmp(decodetest.Number(t, decode.Epsil, b))
					want := max(-1, min(1, i-j))
					if got != want {
						t.Errorf("%s against %s: got %d, want %d", a, b, got, want)
					}
				}
			}
		}
	}
}

func TestNumberString(t *testing.T) {
	decodetest.CheckRows(t, decode.Epsil, []decodetest.Row{
		{"1e20, 1e21, 1e-6, 12.50e-8", "f:100000000000000000000 | f:1e+21 | f:0.000001 | f:1.25e-7"},
		{"1e99999999999999999999, 0x3p-99999, 1.5p99999", "f:1e+99999999999999999999 | f:0x3p-99999 | f:1.5p99999"},
		{"0x1.999999999999ap-4", "f:0.1000000000000000055511151231257827021181583404541015625"},
	})
}

func TestRandomNumbersAgreeWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	digits := func(base, most int) string {
		var run []byte
		for range 1 + random.IntN(most) {
			run = append(run, "0123456789abcdef"[random.IntN(base)])
		}
		return string(run)
	}
	var previous literal.Number
	previousRat := new(big.Rat)
	for i := range 3000 {
		text := fmt.Sprintf("%s.%se%d", digits(10, 12), digits(10, 12), random.IntN(680)-340)
		if i%2 == 0 {
			text = fmt.Sprintf("0x%s.%sp%d", digits(16, 9), digits(16, 9), random.IntN(2240)-1120)
		}
		n := decodetest.Number(t, decode.Cortex, text)
		wantRat, _ := new(big.Rat).SetString(text)
		want, _ := strconv.ParseFloat(text, 64)
		wantExact := !math.IsInf(want, 0) && new(big.Rat).SetFloat64(want).Cmp(wantRat) == 0
		if got, isExact := n.Float64(); got != want || isExact != wantExact {
			t.Fatalf("%s: got %v, %v; want %v, %v", text, got, isExact, want, wantExact)
		}
		if printed, _ := new(big.Rat).SetString(n.String()); printed.Cmp(wantRat) != 0 {
			t.Fatalf("%s prints as %s", text, n)
		}
		if n.Cmp(previous) != wantRat.Cmp(previousRat) {
			t.Fatalf("%s compares wrongly with %s", text, previous)
		}
		previous, previousRat = n, wantRat
	}
}
