package names_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// resolve reads a toy language in which case does not count. Braces are a scope, +a defines a, *a defines and
// exports it, ^a exports it, and a alone uses it. The place of a name is the number of its word.
func resolve(words []string) *names.File {
	r := names.NewResolver(strings.ToLower)
	for i, word := range words {
		at := position.Range{Start: i, End: i + 1}
		switch word[0] {
		case '{':
			r.OpenScope(at)
		case '}':
			r.CloseScope()
		case '+', '*':
			r.Define(word[1:], at, names.Facts{IsExported: word[0] == '*'})
		case '^':
			r.Use(word[1:], at, names.Export)
		default:
			r.Use(word, at, names.Read)
		}
	}
	return r.Resolve()
}

// annotate puts after each use the place of its definition, and after each repeated definition that of the first.
// An exported definition gets a !.
func annotate(src string) string {
	words := strings.Fields(src)
	file := resolve(words)
	defer file.Release()
	place := func(d int) string {
		if d == names.None {
			return ":?"
		}
		return ":" + strconv.Itoa(file.Definitions[d].Start)
	}
	for _, use := range file.Uses {
		words[use.Start] += place(use.Definition)
	}
	for _, definition := range file.Definitions {
		if definition.Repeats != names.None {
			words[definition.Start] += place(definition.Repeats)
		}
		if definition.IsExported {
			words[definition.Start] += "!"
		}
	}
	return strings.Join(words, " ")
}

func TestResolve(t *testing.T) {
	for src, want := range map[string]string{
		"+a A b":                "+a A:0 b:?",
		"a +a a":                "a:? +a a:1",
		"{ a } +a":              "{ a:3 } +a",
		"{ +a } a { a }":        "{ +a } a:? { a:? }",
		"+a { a +a a } a":       "+a { a:0 +a a:3 } a:0",
		"+a { { a } +a }":       "+a { { a:5 } +a }",
		"+a +A +a a":            "+a +A:0 +a:0 a:0",
		"+a { a +a +a } a":      "+a { a:0 +a +a:3 } a:0",
		"^a +a +b *c":           "^a:1 +a! +b *c!",
		"+a { ^a } { ^a +a } a": "+a { ^a:? } { ^a:6 +a! } a:0",
	} {
		if got := annotate(src); got != want {
			t.Errorf("%s\n got %s\nwant %s", src, got, want)
		}
	}
}

// search finds the definition of a use the slow way, by climbing through the scopes.
func search(words []string, file *names.File, use names.Use) int {
	name := func(o names.Occurrence) string { return strings.TrimLeft(words[o.Start], "+*^") }
	for scope := use.Scope; scope != names.None; scope = file.Scopes[scope].Parent {
		found := slices.IndexFunc(file.Definitions, func(d names.Definition) bool {
			isInForce := scope != use.Scope || d.Start < use.Start || (use.Access == names.Export)
			return d.Scope == scope && strings.EqualFold(name(d.Occurrence), name(use.Occurrence)) && isInForce
		})
		if found >= 0 || (use.Access == names.Export) {
			return found
		}
	}
	return names.None
}

func TestResolveAgreesWithASearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	vocabulary := strings.Fields("{ { } } +a +A +b *b a A b c ^a")
	for range 2000 {
		var words []string
		for depth := 0; len(words) < 30; {
			word := vocabulary[random.IntN(len(vocabulary))]
			if next := depth + strings.Count(word, "{") - strings.Count(word, "}"); next >= 0 {
				words, depth = append(words, word), next
			}
		}
		file := resolve(words)
		for _, use := range file.Uses {
			if want := search(words, file, use); use.Definition != want {
				t.Fatalf("%s: word %d has definition %d, want %d", words, use.Start, use.Definition, want)
			}
		}
		file.Release()
	}
}

func TestResolveDeepScopes(t *testing.T) {
	const depth = 200_000
	file := resolve(strings.Fields(strings.Repeat("{ a +b ", depth) + strings.Repeat("} ", depth) + "+a"))
	if len(file.Uses) != depth {
		t.Fatalf("got %d uses, want %d", len(file.Uses), depth)
	}
	for _, use := range file.Uses {
		if use.Definition != depth {
			t.Fatalf("word %d has definition %d, want the last", use.Start, use.Definition)
		}
	}
}
