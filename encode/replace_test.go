package encode_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func decoded(t *testing.T, language decode.Language, src string) *decode.File {
	t.Helper()
	file, err := decode.Source(language, []byte(src))
	if err != nil {
		t.Fatalf("%s %q: %v", language, src, err)
	}
	return file
}

func replace(language decode.Language, src string, replacements ...encode.Replacement) (string, error) {
	edits, err := encode.Replace(language, []byte(src), replacements)
	return string(encode.Apply([]byte(src), edits)), err
}

type replaceRow struct {
	language decode.Language
	src      string
	value    any    // for its first literal
	want     string // the new source, or after ! a part of the refusal
}

func checkReplacements(t *testing.T, rows []replaceRow) {
	t.Helper()
	for _, r := range rows {
		first := decoded(t, r.language, r.src).Literals[0]
		got, err := replace(r.language, r.src, encode.Replacement{Literal: first, Value: r.value})
		if reason, isRefusal := strings.CutPrefix(r.want, "!"); isRefusal {
			var refusal *encode.ReplaceError
			if !errors.As(err, &refusal) || !strings.Contains(refusal.Reason, reason) || refusal.Range != first.Range {
				t.Errorf("%s %q with %q: got %q, %v; want %s", r.language, r.src, r.value, got, err, r.want)
			}
		} else if got != r.want {
			t.Errorf("%s %q with %q: got %q, %v; want %q", r.language, r.src, r.value, got, err, r.want)
		}
	}
}

func TestANumberKeepsItsSpelling(t *testing.T) {
	checkReplacements(t, []replaceRow{
		{decode.Go, "0xFF", 4096, "0x1000"},
		{decode.Go, "0Xff", 4090, "0Xffa"},
		{decode.Go, "0x00FF", 10, "0x000A"},
		{decode.Go, "0644", 493, "0755"},
		{decode.Go, "0o644", 8, "0o10"},
		{decode.Go, "0b1010_1010", 256, "0b1_0000_0000"},
		{decode.Go, "f(+1_000)", 1234567, "f(+1_234_567)"},
		{decode.Go, "2.5", 4096, "4096.0"},
		{decode.Go, "1E6", 2500000, "2.5E6"},
		{decode.Go, "0x1p4", 3, "0x1.8p1"},
		{decode.Go, "0xFF", 1.5, "1.5"},
		{decode.Go, "2_55.0", 255, "2_55.0"},
		{decode.Blackboard, "377o", 4096, "10000o"},
		{decode.Blackboard, "f(11b)", -5, "f(-101b)"},
		{decode.Blackboard, "12d", 7, "7d"},
		{decode.Blackboard, "0x1b", 11, "0xb"},
		{decode.Enso, "f 16_ff", 4090, "f 16_ffa"},
		{decode.Enso2020, "f 3_12", 9, "f 3_100"},
		{decode.Epsil, "007", 12, "012"},
		{decode.BQN, "a-2_55", -4096, "a-¯40_96"},
		{decode.BQN, "1e¯3", 0.05, "5e¯2"},
		{decode.BQN, "1", math.Inf(1), "∞"},

		{decode.Blackboard, "1", 1 << 31, "!32-bit"},
		{decode.Go, "0i", 1, "!real part"},
		{decode.Go, "1.5", big.NewRat(1, 3), "!exactly"},
	})
}

func TestATextKeepsItsForm(t *testing.T) {
	edit := func(start, end int, text string) encode.Edit {
		return encode.Edit{Range: decode.Range{Start: start, End: end}, Text: text}
	}
	checkReplacements(t, []replaceRow{
		{decode.Go, `"caf\u00e9 old"`, "café \"new\"\n", `"caf\u00e9 \"new\"\n"`},
		{decode.Go, `"a\u00e9a"`, []encode.Edit{edit(0, 1, "b"), edit(3, 4, "")}, `"b\u00e9"`},
		{decode.Go, "`a`", `\d"`, "`\\d\"`"},
		{decode.Go, "`a`\r\n", "a\n\tb", "`a\r\n\tb`\r\n"},
		{decode.Go, "`a`", "`", "\"`\""},
		{decode.Go, "`a`", "\x00", `"\x00"`},
		{decode.Go, "'a'", "'", `'\''`},
		{decode.Blackboard, "'a'", "it's", `'it\'s'`},
		{decode.FOL, "'a'", "abc", "'abc'"},
		{decode.BQN, `"a"`, "\"\n", "\"\"\"\n\""},
		{decode.BQN, "@", "a", "'a'"},
		{decode.Cortex, `#"a"#`, `"#`, `##""#"##`},
		{decode.Cortex, "`a b`", "a c", "`a c`"},
		{decode.Cortex, `"a\(1)b"`, []encode.Edit{edit(0, 1, "x"), edit(2, 3, `\(`)}, `"x\(1)\\("`},
		{decode.Epsil, "\"\"\"\r\n  a\r\n  \"\"\"", "a\n\nb", "\"\"\"\r\n  a\r\n\r\n  b\r\n  \"\"\""},
		{decode.Enso, `f "a" x`, "\"\n", `f '"\n' x`},
		{decode.Enso, "f =\n  x = \"\"\"\n        a\n  y", "a\\\nb", "f =\n  x = \"\"\"\n        a\\\n        b\n  y"},

		{decode.Go, "'a'", "ab", "!one code point"},
		{decode.BQN, `"a"`, "\r\n", "!CRLF"},
		{decode.Cortex, `"a\(1)"`, []encode.Edit{edit(0, 2, "x")}, "!interpolation"},
		{decode.Cortex, `"a"`, []encode.Edit{edit(0, 2, "x")}, "!within the text"},
		{decode.Enso, "'a'", "\xed\xa0\x80", "!new warning"},
	})
}

func TestReplacementsThatCannotGoTogether(t *testing.T) {
	const src = "[1, 2]"
	literals := decoded(t, decode.Epsil, src).Literals
	stranger := read(t, decode.Epsil, " 3")
	for want, replaced := range map[string][]decode.Literal{
		"inside another":  literals[:2],
		"two values":      {literals[1], literals[1]},
		"no such literal": {stranger},
	} {
		var replacements []encode.Replacement
		for _, l := range replaced {
			replacements = append(replacements, encode.Replacement{Literal: l, Value: 7})
		}
		if _, err := replace(decode.Epsil, src, replacements...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func randomValue(random *rand.Rand) any {
	switch random.IntN(8) {
	case 0, 1:
		return random.IntN(1<<random.IntN(34)) * (1 - 2*random.IntN(2))
	case 2:
		return math.Round(random.NormFloat64()*1e4) / 8
	case 3:
		return random.IntN(2) == 0
	}
	return randomText(random)
}

// isLeaf tells the literals that are compared from the vectors and templates around them.
func isLeaf(l decode.Literal) bool { return l.Kind != decode.Vector && l.Kind != decode.Template }

func hasValue(l decode.Literal, value any) bool {
	switch want := value.(type) {
	case decode.Literal:
		return l.Kind == want.Kind && (!isLeaf(l) || l.Source == want.Source && l.String() == want.String())
	case string:
		got, ok := l.Text()
		return ok && (got == want || l.Kind == decode.Symbol)
	case bool:
		got, ok := l.Bool()
		return ok && got == want
	case int:
		value = float64(want)
	}
	var got float64
	return l.Store(&got) == nil && got == value
}

func TestRandomReplacementsAreRightOrRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	forms := []encode.Form{"", "", "", "", "", encode.Quoted, encode.Raw, encode.Multiline}
	made := map[decode.Language]int{}
	for _, sample := range slices.Concat(slices.Repeat(fixture.Examples(t), 100), fixture.Corpus(t)) {
		language := decode.Language(sample.Language)
		src := strings.ReplaceAll(sample.Source, "\n", []string{"\n", "\r\n"}[random.IntN(2)])
		before := decoded(t, language, src)
		var replacements []encode.Replacement
		var wanted []any
		for _, l := range before.Literals {
			wanted = append(wanted, l)
			if isLeaf(l) && random.IntN(len(before.Literals)) < 2 {
				value, form := randomValue(random), forms[random.IntN(len(forms))]
				replacements = append(replacements,
					encode.Replacement{Literal: l, Value: value, Options: options{Form: form}})
				wanted[len(wanted)-1] = value
			}
		}
		got, err := replace(language, src, replacements...)
		if errors.As(err, new(*encode.ReplaceError)) {
			continue
		}
		after := decoded(t, language, got)
		isRight := slices.EqualFunc(after.Literals, wanted, hasValue) &&
			len(after.Diagnostics) <= len(before.Diagnostics)
		if err != nil || !isRight {
			t.Fatalf("%s %q became %q, %v; want %q", language, src, got, err, wanted)
		}
		made[language] += len(replacements)
	}
	for _, language := range decode.Languages() {
		if made[language] < 20 {
			t.Errorf("%s: only %d replacements were made", language, made[language])
		}
	}
}
