package search_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

func number(t *testing.T, text string) decode.Number {
	t.Helper()
	n, err := search.ParseNumber(text)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestMatchers(t *testing.T) {
	for _, c := range []struct {
		matcher   search.Matcher
		language  decode.Language
		src, want string
	}{
		{
			search.Number(number(t, "255")), decode.Cortex,
			`0xF_F, 2.55e2, ２５５, -255, "255", 255.00000000000000000001 // 255`, "0xF_F 2.55e2 ２５５",
		},
		{search.Number(number(t, "0o377")), decode.Enso, "f 16_ff 377", "16_ff"},
		{search.Number(number(t, "16_ff")), decode.Blackboard, "377o, 377", "377o"},
		{search.Number(number(t, "¯1")), decode.BQN, "¯1 -1 ¯1i0 ¯1i1", "¯1 ¯1i0"},
		{search.Number(number(t, "0.1")), decode.Go, "f(.1, 0x1.999999999999ap-4)", ".1"},
		{search.Number(number(t, "1e2000000000")), decode.Cortex, "10e1999999999, oo, 1e2000000001", "10e1999999999"},
		{
			search.Between(number(t, "-oo"), number(t, "2")),
			decode.Cortex, "-oo, NaN, 2, 2.0000000000000000001", "-oo 2",
		},
		{
			search.String("é b"), decode.Cortex,
			`"caf\u00e9 bar", "\("é") b", "\(x)é b", "e\u0301 b"`, `\u00e9 b \("é") b`,
		},
		{search.String("e\u0301"), decode.Cortex, "`\u00e9`, \"\u00e9\"", "\u00e9"},
		{search.Regexp(regexp.MustCompile(`^\x00$`)), decode.BQN, `@ "a"`, "@"},
		{search.Regexp(regexp.MustCompile(`a\nb`)), decode.Enso, "'''\n    a\n    b", "a\n    b"},
	} {
		file, _ := decode.Source(c.language, []byte(c.src))
		var parts []string
		for _, match := range c.matcher.Find(file) {
			parts = append(parts, c.src[match.Part.Start:match.Part.End])
		}
		if got := strings.Join(parts, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

func TestParseNumberRefusesAllElse(t *testing.T) {
	for _, text := range []string{"", "abc", "1 2", `"1"`, "3i4", "0x"} {
		if n, err := search.ParseNumber(text); err == nil {
			t.Errorf("%q: got %s", text, n)
		}
	}
}

func TestQuery(t *testing.T) {
	for _, c := range []struct {
		language         decode.Language
		query, src, want string
	}{
		{
			decode.FOL, `(binding name: (_) @n value: (_) @_v (#value-eq? @_v 255))`,
			"var a: int = 0xFF; b = 1; c = '255';", "n:a n:c",
		},
		{decode.Cortex, `((_) @x (#value-eq? @x "true"))`, "f(true, false)", "x:true"},
		{decode.Cortex, `((string) @s (#value-match? @s "^a\\t"))`, `"a\u0009", "a"`, `s:"a\u0009"`},
		{decode.Enso, `((integer) @n (#not-value-in-range? @n -1 0x10))`, "[-2, -1, 16, 17]", "n:-2 n:17"},
		{decode.BQN, `(vector . (_) @a . (_) @_b (#value-eq? @a @_b))`, "1‿1.0, 1‿2, ⟨⟨3⟩, ⟨3e0⟩⟩", "a:1 a:⟨3⟩"},
		{decode.Go, `((int_literal) @n (#value-eq? @n -1))`, "f(-1, 1)", "n:-1"},
		{decode.Blackboard, `(call function: (identifier) @f (#eq? @f "g")) @c (identifier) @f`, "g(1);", "c:g(1) f:g"},
	} {
		query, err := search.NewQuery(c.query)
		if err != nil {
			t.Fatal(err)
		}
		captures, _, err := query.Find(c.language, []byte(c.src))
		query.Close()
		var got []string
		for _, capture := range captures {
			got = append(got, capture.Name+":"+capture.Source)
		}
		if err != nil || strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %q, %v; want %s", c.query, got, err, c.want)
		}
	}
}

func TestQueryErrorsHaveAPlace(t *testing.T) {
	for query, want := range map[string]string{
		"(int_literal) @a\n (nope) @b":             `2:3: go has no node "nope"`,
		"(integer":                                 "1:9: invalid syntax",
		"(integer)":                                "1:1: the query captures nothing",
		`((integer) @a (#value-is? @a 1))`:         "1:16: #value-is? is no predicate",
		`((integer) @a (#value-eq? @a))`:           "1:16: #value-eq? takes a capture and a value",
		`((integer) @a (#value-match? @a "("))`:    "missing closing )",
		`((integer) @a (#value-in-range? @a 1 x))`: `"x" is not a real number`,
		`((integer) @a (#any-eq? @a "1"))`:         "not supported",
	} {
		_, err := search.NewQuery(query)
		if !errors.As(err, new(*search.QueryError)) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", query, err, want)
		}
	}
}

func TestAQueryReachesAnyDepth(t *testing.T) {
	t.Parallel()
	const depth = 70_000 // more than tree-sitter's query cursor can count
	query, err := search.NewQuery(`((integer) @n (#value-eq? @n 2)) ((identifier) @x (#value-eq? @x "x"))`)
	if err != nil {
		t.Fatal(err)
	}
	defer query.Close()
	src := strings.Repeat("(1+2+x+", depth) + "y" + strings.Repeat(")", depth)
	captures, _, err := query.Find(decode.Epsil, []byte(src))
	if err != nil || len(captures) != 2*depth {
		t.Errorf("got %d captures, %v; want %d", len(captures), err, 2*depth)
	}
}

func TestAClosedQueryIsAnError(t *testing.T) {
	query, err := search.NewQuery("(integer) @n")
	if err != nil {
		t.Fatal(err)
	}
	query.Close()
	if _, _, err := query.Find(decode.FOL, []byte("1")); err == nil {
		t.Error("no error")
	}
}
