package grammars_test

import (
	"path"
	"slices"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// A span is a range of bytes.
type span struct{ start, end uint }

// A match has what each of its captures spans, from the first node to the last.
type match map[string]span

var compiledQueries = map[string]*sitter.Query{}

func compiledQuery(t *testing.T, language decode.Language, file string) *sitter.Query {
	t.Helper()
	key := path.Join(string(language), file)
	if compiledQueries[key] == nil {
		grammar, _ := grammars.Of(language)
		source := fixture.Read(t, fixture.Path(path.Dir(grammar.Highlights), file))
		query, err := sitter.NewQuery(language.Grammar(), source)
		if err != nil {
			t.Fatalf("%s: %v", key, err)
		}
		compiledQueries[key] = query
	}
	return compiledQueries[key]
}

func findMatches(t *testing.T, language decode.Language, file, source string) (matches []match) {
	t.Helper()
	tree := fixture.Parse(t, language.Grammar(), source)
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()

	query := compiledQuery(t, language, file)
	found := cursor.Matches(query, tree.RootNode(), []byte(source))
	for next := found.Next(); next != nil; next = found.Next() {
		spans := match{}
		for index, name := range query.CaptureNames() {
			if nodes := next.NodesForCaptureIndex(uint(index)); len(nodes) > 0 {
				spans[name] = span{nodes[0].StartByte(), nodes[len(nodes)-1].EndByte()}
			}
		}
		matches = append(matches, spans)
	}
	return matches
}

// capturedTexts returns the texts that a capture spans, in the order of the source and between bars.
func capturedTexts(t *testing.T, language decode.Language, file, capture, source string) string {
	t.Helper()
	var spans []span
	for _, m := range findMatches(t, language, file, source) {
		if s, ok := m[capture]; ok && !slices.Contains(spans, s) {
			spans = append(spans, s)
		}
	}
	slices.SortFunc(spans, func(a, b span) int {
		if a.start == b.start {
			return int(b.end) - int(a.end)
		}
		return int(a.start) - int(b.start)
	})
	texts := make([]string, len(spans))
	for i, s := range spans {
		texts[i] = source[s.start:s.end]
	}
	return strings.Join(texts, " | ")
}

type captureCase struct {
	language              decode.Language
	capture, source, want string
}

func checkCaptures(t *testing.T, file string, cases []captureCase) {
	t.Helper()
	for _, c := range cases {
		if got := capturedTexts(t, c.language, file, c.capture, c.source); got != c.want {
			t.Errorf("%s: @%s in %q:\n got %q\nwant %q", c.language, c.capture, c.source, got, c.want)
		}
	}
}

func TestTextObjects(t *testing.T) {
	checkCaptures(t, "textobjects.scm", []captureCase{
		{"epsil", "function.outer", "function f(x) { a }\ng(y) = 1", "function f(x) { a } | g(y) = 1"},
		{"epsil", "function.inner", "function f(x) { a; b\n c; }\ng(y) = 1", "a; b\n c; | 1"},
		{"epsil", "function.inner", "function f(x) {}", ""},
		{"epsil", "function.outer", "map(x => 1, (a, b) => { 2 })", "x => 1 | (a, b) => { 2 }"},
		{"epsil", "function.inner", "map(x => 1, (a, b) => { 2 })", "1 | 2"},
		{"epsil", "function.outer", "match a { b => 1 }", ""},
		{"epsil", "parameter.inner", "f(a, b + 1, c)", "a | b + 1 | c"},
		{"epsil", "parameter.outer", "f(a, b + 1, c); g(d); v[i, j]", "a, | b + 1, | , c | d | i, | , j"},
		{"epsil", "parameter.outer", "(a, b) => 1", "a, | , b"},
		{"epsil", "class.outer", "type A = B | C", "type A = B | C"},
		{"epsil", "class.inner", "protocol P { a }\ntype R = record{x: T}\ntype A = B", "a | x: T | B"},
		{"epsil", "conditional.inner", "if a { b } else { c }\nmatch d { e => f }", "b | c | e => f"},
		{"epsil", "loop.outer", "for x in v { a }", "for x in v { a }"},
		{"epsil", "loop.inner", "while c { a; b }", "a; b"},
		{"epsil", "call.inner", "f(a, b)", "a, b"},

		{"enso", "function.outer", "type T\n    n = 1\nf x =\n    y = 2\n    y", "n = 1 | f x =\n    y = 2\n    y"},
		{"enso", "function.outer", "v.map x-> x + 1", "x-> x + 1"},
		{"enso", "function.inner", "v.map (x -> x + 1)", "x + 1"},
		{"enso", "function.outer", "case a of\n    B -> 1", ""},
		{"enso", "class.outer", "type T\n    A\ntype U", "type T\n    A | type U"},
		{"enso", "conditional.inner", "if a then b else c", "b | c"},
		{"enso", "parameter.outer", "f a b=1", "a | b=1"},
		{"enso", "call.inner", "f a b c", "a b c"},
		{"enso-2020", "function.inner", "f x = 1", "1"},

		{"fol", "function.outer", "pro p(): int = { a; };\nlog q();", "pro p(): int = { a; } | log q()"},
		{"fol", "function.inner", "fun f(): int = { a; b; };\nfun g() => 1;", "a; b; | 1"},
		{"fol", "function.inner", "f(fun(a: int) = { b; }, |c| d)", "b; | d"},
		{"fol", "parameter.outer", "fun f(a: int; b: int, c: int);", "a: int; | b: int, | , c: int"},
		{"fol", "parameter.inner", "fun(a: int, b: int) = {}", "a: int | b: int"},
		{"fol", "class.inner", "typ T: rec = { x: int; };", "x: int;"},
		{"fol", "conditional.inner", "if (a) { b; } else { c; }", "b; | c;"},
		{"fol", "loop.inner", "while (a) { b; c; }", "b; c;"},
		{"fol", "call.inner", ".echo(a, b)", "a, b"},

		{"bqn", "function.outer", "F ← {𝕩}\n{1+𝕩}¨⟨{2}⟩", "F ← {𝕩} | {1+𝕩} | {2}"},
		{"bqn", "function.outer", "{a}\nn {𝕩}↩\nn +↩ {b}", "{a} | {𝕩} | {b}"},
		{"bqn", "function.inner", "{𝕊 a: b ⋄ c ; d} {e}", "𝕊 a: b ⋄ c ; d | e"},
		{"bqn", "function.inner", "Mean ← +´÷≠\nn ← 1", "+´÷≠"},
		{"bqn", "call.outer", "n ← a F b", "a F b"},
		{"bqn", "parameter.inner", "a F b", "a | b"},

		{"blackboard", "class.inner", "namespace N { a := 1; b := 2; }", "a := 1; b := 2;"},
		{"blackboard", "conditional.inner", "a ? b : c;", "b | c"},
		{"blackboard", "parameter.outer", "max(a, b); on(c);", "a, | , b | c"},
	})
}

// Each definition is written as its kind and its name. One that two patterns match would show twice.
func TestTags(t *testing.T) {
	for _, c := range []struct {
		language     decode.Language
		source, want string
	}{
		{"epsil", "function f(x) { let y = 1; z = 2; let g = a => a }", "function f, function g"},
		{"epsil", "const c = 1\nlet v\nw = 2\nh = x => 1", "constant c, variable v, variable w, function h"},
		{"epsil", "type alias L<T> = list<T>\ntype S is P { get n(self) { 1 } }", "type L, class S is P, function n"},
		{"enso", "type T a\n    A x\n    private B\n    n = 1\n    g = x -> x\n    + self o = 1\n    f : A -> B",
			"class T, constructor A, constructor B, function n, function g, method +"},
		{"enso", "main =\n    x = 1\n    go y = y\n    f on=z->z", "function main, function go"},
		{"enso", "f =\n  a =\n    1\n  g <|\n    b =\n      2\n  h x->\n    c =\n      3\ntype T\n  d =\n    4",
			"function f, function a, function b, function c, class T, function d"},
		{"enso", "T.f self = 1\nT.c = 2\nprivate p = 3\nforeign js j = \"\"\"\n    1",
			"method f, method c, function p, function j"},
		{"fol", "pro p(a: int = 1): int = { var x: int = 1; };\nfun (T)m();", "function p, method m"},
		{"fol", "typ T(A): rec = { x: int; var y: int = 1; typ U: int; };", "class T, field x, field y, class U"},
		{"fol", "var p: P = { x = 1 }; con a, b = 1; use m: loc = {m};", "variable p, constant a, constant b"},
		{"bqn", "F ← {a ← 𝕩 ⋄ G ← -}\nb‿H ← c\nb ↩ 1\nF⇐", "function F, function G, variable b, function H"},
		{
			"blackboard", "namespace N { in int a = 1, b; c := a; a = 2; }",
			"module N, variable a, variable b, variable c",
		},
	} {
		matches := findMatches(t, c.language, "tags.scm", c.source)
		slices.SortFunc(matches, func(a, b match) int { return int(a["name"].start) - int(b["name"].start) })
		var tags []string
		for _, m := range matches {
			for capture := range m {
				if kind, ok := strings.CutPrefix(capture, "definition."); ok {
					tags = append(tags, kind+" "+c.source[m["name"].start:m["name"].end])
				}
			}
		}
		if got := strings.Join(tags, ", "); got != c.want {
			t.Errorf("%s: %q:\n got %s\nwant %s", c.language, c.source, got, c.want)
		}
	}
}

func TestLocals(t *testing.T) {
	const parameter, variable, reference = "local.definition.parameter", "local.definition.var", "local.reference"
	checkCaptures(t, "locals.scm", []captureCase{
		{"epsil", parameter, "f(self, a, b: int) = (c, d: int) => e => g(h)", "a | b | c | d | e"},
		{"epsil", variable, "let a = 1\nfor (b, c) in d {}", "a | b | c"},
		{"epsil", reference, "a.m + f([b], { c })", "a | f | b | c"},
		{"enso", parameter, "f self a b:T ~c d=z (e : T = y) (~g : T) = h -> i j", "a | b | c | d | e | g | h"},
		{"enso", parameter, "case a of\n    Nothing -> 1", ""},
		{"enso", reference, "a.m .n k=b (c + d)", "a | b | c | d"},
		{"fol", parameter, "fun f(a, b: int, c: int = z) = { fun(d: int) = { g(h) } };", "a | b | c | d"},
		{"fol", reference, "a.m(k = b, c)", "a | b | c"},
		{"bqn", parameter, "{a 𝕊 b‿c: d; ⟨e, F⟩: g; h: i}", "a | b | c | e | h"},
		{"bqn", variable, "a ← 1 ⋄ b‿c ⇐ d ⋄ e ↩ 2", "a | b | c"},
		{"bqn", reference, "a.m + ⟨b⟩", "a | b"},
		{"blackboard", variable, "in int a = 1, b; c := 2; d = 3;", "a | b | c"},
		{"blackboard", "local.scope", "a; { b; }", "a; { b; } | { b; }"},
	})
}

func TestRainbows(t *testing.T) {
	checkCaptures(t, "rainbows.scm", []captureCase{
		{"epsil", "rainbow.scope", "f([(a)], {b})", "([(a)], {b}) | [(a)] | (a) | {b}"},
		{"enso", "rainbow.scope", "f [(a)]", "[(a)] | (a)"},
		{"fol", "rainbow.scope", "f({ v[(a)] })", "({ v[(a)] }) | { v[(a)] } | [(a)] | (a)"},
		{"bqn", "rainbow.bracket", "{⟨[(a)]⟩}", "{ | ⟨ | [ | ( | ) | ] | ⟩ | }"},
		{"blackboard", "rainbow.bracket", "{ f(a); }", "{ | ( | ) | }"},
	})
}
