package encode_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

type options = encode.Options

func read(t *testing.T, language decode.Language, text string) decode.Literal {
	t.Helper()
	l, err := decode.Text(language, text)
	if err != nil {
		t.Fatalf("%s %q: %v", language, text, err)
	}
	return l
}

func number(t *testing.T, language decode.Language, text string) decode.Number {
	t.Helper()
	n, _ := read(t, language, text).Number()
	return n
}

func TestSpellings(t *testing.T) {
	for _, c := range []struct {
		language decode.Language
		value    any
		options  options
		want     string // the literal, or after ! a part of the refusal
	}{
		{decode.Blackboard, -255, options{Base: 8}, "-377o"},
		{decode.Blackboard, math.MinInt32, options{Base: 16}, "-0x80000000"},
		{decode.Enso2020, 255, options{Base: 16}, "16_ff"},
		{decode.FOL, 1234567.5, options{Group: 3}, "1_234_567.5"},
		{decode.FOL, 1e21, options{}, "1000000000000000000000.0"},
		{decode.Go, 3.75, options{Base: 16}, "0x1.Ep1"},
		{decode.Go, 0.1, options{Base: 16}, "0.1"},
		{decode.Go, 2i, options{}, "2i"},
		{decode.BQN, complex(1e-7, math.Inf(-1)), options{}, "1e¯7i¯∞"},
		{decode.Cortex, read(t, decode.BQN, "π"), options{}, "3.141592653589793"},
		{decode.Cortex, read(t, decode.Enso, "3_0.1"), options{}, "0.3333333333333333"},
		{decode.Enso, read(t, decode.Cortex, "1e-2000000000"), options{}, "0.0"},
		{decode.Enso2020, read(t, decode.Enso, "9_1.3"), options{}, "3_1.1"},
		{decode.Enso, []any{true, `a\b`, "\"\n`"}, options{}, `[True, "a\b", '"\n\` + "`']"},
		{decode.Enso, " a\n\nb \n", options{Form: encode.Block, Indent: " "}, "'''\n     \\u{20}a\n\n     b\\u{20}\\n"},
		{decode.Epsil, "a\"\"\"\n", options{Form: encode.Multiline}, "\"\"\"\n    a\"\"\\\"\n\n    \"\"\""},
		{decode.Cortex, "\u200b\u00a0é", options{}, `"\u{200B}\u{A0}é"`},
		{decode.Cortex, encode.Symbol("A\u030a"), options{}, "Å"},
		{decode.Cortex, encode.Symbol("new"), options{}, "`new`"},
		{decode.Cortex, encode.Symbol("true"), options{}, "`true`"},
		{decode.Epsil, encode.Symbol("new"), options{}, "new"},
		{decode.Blackboard, "\xed\xa0\x80", options{}, `"\uD800"`},
		{decode.Go, "\xff", options{}, `"\xFF"`},
		{decode.BQN, read(t, decode.Cortex, `"a\(1)"`), options{}, `"a1"`},
		{decode.BQN, read(t, decode.BQN, "[1‿x⋄2‿03]"), options{KeepCode: true}, "[⟨1, x⟩, ⟨2, 3⟩]"},
		{decode.BQN, read(t, decode.BQN, "[1‿2, 3‿4]"), options{}, "[⟨1, 2⟩, ⟨3, 4⟩]"},
		{decode.Blackboard, number(t, decode.Blackboard, "3.0e9"), options{}, "3000000000.0"},
		{decode.Blackboard, number(t, decode.Blackboard, "3.0e8"), options{}, "300000000"},
		{decode.Cortex, big.NewRat(-3, 8), options{}, "-0.375"},
		{decode.Cortex, big.NewRat(1, 3), options{}, "0.3333333333333333"},
		{decode.Go, big.NewFloat(-2.5), options{}, "-2.5"},

		// Only reading the result back shows these.
		{decode.Blackboard, "\xed\xa0\x80\xed\xb0\x80", options{}, "!this string in that form"},
		{decode.Go, "\xff", options{Form: encode.Raw}, "!not UTF-8"},

		{decode.Blackboard, 1 << 31, options{}, "!32-bit"},
		{decode.BQN, 1<<53 + 1, options{}, "!would round"},
		{decode.BQN, "a\r\n", options{}, "!CRLF"},
		{decode.BQN, true, options{}, "!a boolean"},
		{decode.Cortex, 1i, options{}, "!complex"},
		{decode.Cortex, 8, options{Base: 8}, "!base 8"},
		{decode.Cortex, "\xff", options{}, "!not UTF-8"},
		{decode.Cortex, "a\n", options{Form: encode.Raw}, "!in a raw string"},
		{decode.Cortex, encode.Symbol("!a"), options{}, "!cannot start with !"},
		{decode.Enso, read(t, decode.Cortex, `"\(x)"`), options{}, "!another language"},
		{decode.Enso, []string{"a"}, options{Form: encode.Block}, "!a block in a vector"},
		{decode.FOL, math.Inf(1), options{}, "!Infinity"},
		{decode.FOL, []int{1}, options{}, "!a vector"},
		{decode.Go, map[int]int{}, options{}, "!type map"},
	} {
		got, err := encode.Literal(c.language, c.value, c.options)
		reason, refused := strings.CutPrefix(c.want, "!")
		if refused && (err == nil || got != "" || !strings.Contains(err.Error(), reason)) || !refused && got != c.want {
			t.Errorf("%s %v: got %q, %v; want %q", c.language, c.value, got, err, c.want)
		}
	}
}

// roundTrip returns what value reads back as, and checks that normalising it twice changes nothing.
func roundTrip(t *testing.T, language decode.Language, value any, o options) (decode.Literal, error) {
	t.Helper()
	text, err := encode.Literal(language, value, o)
	if err != nil {
		return decode.Literal{}, err
	}
	back := read(t, language, text)
	once, err := encode.Literal(language, back, options{KeepCode: true})
	if err != nil {
		t.Fatalf("%s %q: %v", language, text, err)
	}
	normal := read(t, language, once)
	twice, err := encode.Literal(language, normal, options{KeepCode: true})
	if twice != once || normal.String() != back.String() {
		t.Fatalf("%s: %q normalises to %q, then to %q, %v", language, text, once, twice, err)
	}
	return back, nil
}

func randomText(random *rand.Rand) (text string) {
	pieces := strings.Split("a|é|😀| |  |\t|\n|\n|\r|\"|\"\"\"|'|'''|`|\\|\\(|#|\"#|"+
		"\x00|1|\x1b|\u2028|\u00a0|\ufeff|\ufffd|\u0301|\xff|\xed\xa0\x80", "|")
	for range random.IntN(7) {
		text += pieces[random.IntN(len(pieces))]
	}
	return text
}

func TestTextsComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 400 {
		text := randomText(random)
		for _, language := range decode.Languages() {
			for _, form := range []encode.Form{"", encode.Quoted, encode.Raw, encode.Multiline} {
				back, err := roundTrip(t, language, text, options{Form: form})
				mayRefuse := !utf8.ValidString(text) || form == encode.Raw ||
					language == decode.BQN && strings.Contains(text, "\r\n") ||
					form == encode.Multiline && (language == decode.Blackboard || language == decode.Go)
				if got, _ := back.Text(); err == nil && got != text || err != nil && !mayRefuse {
					t.Fatalf("%s %s %q: got %q, %v", language, form, text, got, err)
				}
			}
		}
	}
}

func TestNumbersComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for range 300 {
		integer := new(big.Int).Lsh(big.NewInt(random.Int64()>>random.IntN(64)*int64(1-2*random.IntN(2))),
			uint(random.IntN(2)*random.IntN(70)))
		float := math.Float64frombits(random.Uint64() &^ (1 << 52)) // never an infinity or NaN
		o := options{Base: []int{0, 2, 16}[random.IntN(3)]}
		for _, language := range decode.Languages() {
			if !strings.HasPrefix(string(language), "enso") {
				o.Group = random.IntN(5)
			} else {
				o.Group = 0
			}
			back, err := roundTrip(t, language, integer, o)
			n, _ := back.Number()
			mayRefuse := language == decode.BQN && (o.Base != 0 || integer.BitLen() > 53) ||
				language == decode.FOL && !integer.IsInt64() || language == decode.Blackboard && integer.BitLen() > 31
			if got, _ := n.BigInt(); err == nil && got.Cmp(integer) != 0 || err != nil && !mayRefuse {
				t.Fatalf("%s %s: got %s, %v", language, integer, got, err)
			}

			back, err = roundTrip(t, language, float, o)
			n, _ = back.Number()
			if got, _ := n.Float64(); got != float || back.Kind != decode.Float {
				t.Fatalf("%s %v: got %v, %v", language, float, got, err)
			}
		}
	}
}

func TestEveryLiteralOfTheExamplesNormalises(t *testing.T) {
	for _, example := range fixture.Examples(t) {
		file, _ := decode.Source(decode.Language(example.Language), []byte(example.Source))
		for _, l := range file.Literals {
			back, err := roundTrip(t, decode.Language(example.Language), l, options{KeepCode: true})
			if err != nil || back.String() != l.String() {
				t.Errorf("%s %s: got %s, %v", decode.Language(example.Language), l.Source, back, err)
			}
		}
	}
}
