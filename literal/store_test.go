package literal_test

import (
	"encoding/json"
	"errors"
	"log/slog"
	"math"
	"math/big"
	"net"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func pointerTo[T any](value T) *T { return &value }

// A toggle is a boolean that reads itself from a text.
type toggle bool

func (t *toggle) UnmarshalText(text []byte) error {
	*t = string(text) == "on"
	return nil
}

func TestUnmarshalAgreesWithJSON(t *testing.T) {
	for _, c := range []struct {
		src    string
		target func() any
	}{
		{"3", func() any { return pointerTo[any](new(int)) }},
		{"3", func() any { return pointerTo[any](new(string)) }},
		{"3", func() any { return pointerTo[any]((*int)(nil)) }},
		{"3", func() any { return pointerTo[any](pointerTo[any](new(int8))) }},
		{`"WARN"`, func() any { return pointerTo[slog.Leveler](new(slog.Level)) }},
		{`[1, "a", 2]`, func() any { return &[]any{new(int), new(string)} }},
		{"[[1]]", func() any { return &[1][]any{{new(uint8)}} }},
		{"3", func() any { return new(slog.Level) }},
		{"[3]", func() any { return new([]*slog.Level) }},
		{"[1, 2, 3]", func() any { return new(net.IP) }},
		{"true", func() any { return new(toggle) }},
		{`"on"`, func() any { return new(toggle) }},
		{"3", func() any { return new(big.Int) }},
		{"null", func() any { return pointerTo[any](new(int)) }},
		{"null", func() any { return pointerTo[any](pointerTo(new(int))) }},
		{"null", func() any { return &net.IP{1} }},
		{"7.0064923216240854e-46", func() any { return new(float32) }},
		{"-7.0064923216240854e-46", func() any { return new(float32) }},
		{"3.4028235677973366e38", func() any { return new(float32) }},
	} {
		language := decode.Epsil
		if c.src == "null" {
			language = decode.Blackboard
		}
		got, want := c.target(), c.target()
		err, jsonErr := literal.Unmarshal(language, []byte(c.src), got), json.Unmarshal([]byte(c.src), want)
		if (err == nil) != (jsonErr == nil) || err == nil && !reflect.DeepEqual(got, want) {
			t.Errorf("%s into %T: got %v, and encoding/json %v, or another value", c.src, got, err, jsonErr)
		}
	}
}

func TestAnAnyThatLeadsToItselfIsReplaced(t *testing.T) {
	var a, b any
	a, b = &b, &a
	if err := literal.Unmarshal(decode.Epsil, []byte("1"), &a); err != nil || a != 1.0 {
		t.Errorf("got a %T, %v", a, err)
	}
}

func TestTheErrorOfUnmarshalTextIsKept(t *testing.T) {
	for _, err := range []error{
		literal.Unmarshal(decode.Epsil, []byte(`["x"]`), new([]time.Time)),
		decodetest.Literal(t, decode.Epsil, `"x"`).Store(new(time.Time)),
	} {
		if !errors.As(err, new(*time.ParseError)) || !errors.As(err, new(literal.Diagnostic)) ||
			strings.Count(err.Error(), "parsing time") != 1 {
			t.Errorf("got %v", err)
		}
	}
}

func TestAShebangAndMetadataAreComments(t *testing.T) {
	const shebang, metadata = "#!/usr/bin/env x\n1\n", "1\n\n\n#### METADATA ####\n[[{\"index\":2}]]\n{}"
	for language, sources := range map[literal.Language][]string{
		decode.Epsil:    {shebang, "\uFEFF" + shebang},
		decode.Cortex:   {shebang},
		decode.BQN:      {shebang},
		decode.Enso:     {shebang, metadata},
		decode.Enso2020: {shebang, metadata},
	} {
		for _, src := range sources {
			var got int
			if err := literal.Unmarshal(language, []byte(src), &got); err != nil || got != 1 {
				t.Errorf("%s %q: got %d, %v", language, src, got, err)
			}
		}
	}
}

func TestPiIsRoundedOnce(t *testing.T) {
	const digits = "3.141592653589793238462643383279502884197169399375105820974944592307816406286208998628034825342117"
	decimals := map[string]string{"π": digits, "¯πe30": "-" + digits + "e30", "πe¯400": digits + "e-400"}
	for src, decimal := range decimals {
		near, _ := new(big.Rat).SetString(decimal)
		for _, precision := range []uint{1, 24, 53, 300} {
			for _, mode := range []big.RoundingMode{big.ToNearestEven, big.ToZero, big.ToPositiveInf} {
				got := new(big.Float).SetPrec(precision).SetMode(mode)
				want := new(big.Float).SetPrec(precision).SetMode(mode).SetRat(near)
				err := literal.Unmarshal(decode.BQN, []byte(src), got)
				if err != nil || got.Cmp(want) != 0 || got.Acc() != want.Acc() {
					t.Errorf("%s in %d bits, %v: got %v, %v", src, precision, mode, got, err)
				}
			}
		}
	}
	var unset big.Float
	if err := literal.Unmarshal(decode.BQN, []byte("π"), &unset); err != nil || unset.Prec() != 64 {
		t.Errorf("with no precision: got %v, %v", &unset, err)
	}
	var short float32
	if err := literal.Unmarshal(decode.BQN, []byte("π"), &short); err != nil || short != math.Pi {
		t.Errorf("in a float32: got %v, %v", short, err)
	}
}
