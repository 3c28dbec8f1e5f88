package search_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// find returns each capture of a query as name:source, separated by " | ".
func find(t *testing.T, language decode.Language, source, src string) string {
	t.Helper()
	var found []string
	for _, capture := range captures(t, language, source, src) {
		found = append(found, capture.Name+":"+capture.Source)
	}
	return strings.Join(found, " | ")
}

func captures(t *testing.T, language decode.Language, source, src string) []search.Capture {
	t.Helper()
	query, err := search.NewQuery(source)
	if err != nil {
		t.Fatalf("%.200s: %v", source, err)
	}
	defer query.Close()
	found, _, err := query.Find(language, []byte(src))
	if err != nil {
		t.Fatalf("%.200s in %s: %v", source, language, err)
	}
	return found
}

func TestExpressionMatchesEachKindOfExpression(t *testing.T) {
	t.Parallel()
	sources := map[decode.Language]string{}
	for _, sample := range fixture.Examples(t) {
		sources[decode.Language(sample.Language)] += sample.Source + "\n"
	}
	for _, sample := range fixture.Corpus(t) {
		sources[decode.Language(sample.Language)] += sample.Source + "\n"
	}
	delete(sources, decode.Go)

	for _, shape := range []string{
		`(KIND) @x`,
		`(KIND (identifier)) @x`,
		`(KIND . (operator)) @x`,
		`(binding value: (KIND) @x)`,
		`(block (KIND) @x .)`,
		`(_ (KIND) @x .)`,
	} {
		t.Run(shape, func(t *testing.T) {
			t.Parallel()
			matches := 0
			for language, src := range sources {
				matches += checkAgainstWildcard(t, language, shape, src)
			}
			if matches == 0 {
				t.Error("no sample has this shape")
			}
		})
	}
}

// checkAgainstWildcard checks that a shape finds with `expression` what it finds with a
// wildcard, less the nodes of other kinds. It returns how many nodes that is.
func checkAgainstWildcard(t *testing.T, language decode.Language, shape, src string) int {
	t.Helper()
	const kinds = " expression conditional match branch loop lambda modified train generic_type "
	isExpression := map[string]bool{}
	query := `(_) @any (binding !operator) @bare`
	if language == decode.FOL {
		query += ` (call !arguments) @bare`
	}
	for _, c := range captures(t, language, query, src) {
		if c.Name == "bare" || strings.Contains(kinds, " "+c.Node+" ") {
			isExpression[place(c)] = true
		}
	}
	want, got := map[string]bool{}, map[string]bool{}
	for _, c := range captures(t, language, strings.Replace(shape, "KIND", "_", 1), src) {
		if isExpression[place(c)] {
			want[place(c)] = true
		}
	}
	for _, c := range captures(t, language, strings.Replace(shape, "KIND", "expression", 1), src) {
		got[place(c)] = true
	}
	if !maps.Equal(got, want) {
		t.Errorf("in %s:\n got %v\nwant %v", language, got, want)
	}
	return len(want)
}

func TestNestedExpressionsMatchEachPairOfKinds(t *testing.T) {
	pairs := 0
	for _, sample := range fixture.Examples(t) {
		if decode.Language(sample.Language) == decode.Go {
			continue
		}
		want := map[string]bool{}
		isExpression := map[string]bool{}
		for _, c := range captures(t, decode.Language(sample.Language), `(expression) @x`, sample.Source) {
			isExpression[place(c)] = true
		}
		for _, c := range captures(t, decode.Language(sample.Language), `(expression (_) @x)`, sample.Source) {
			if isExpression[place(c)] {
				want[place(c)] = true
			}
		}
		got := map[string]bool{}
		for _, c := range captures(t, decode.Language(sample.Language), `(expression (expression) @x)`, sample.Source) {
			got[place(c)] = true
		}
		pairs += len(want)
		if !maps.Equal(got, want) {
			t.Errorf("%s:\n got %v\nwant %v", sample.Name, got, want)
		}
	}
	if pairs == 0 {
		t.Error("no example has an expression in another")
	}
}

func place(c search.Capture) string { return fmt.Sprint(c.Node, c.Range) }

func TestExpressionIsWidenedWhereverItStands(t *testing.T) {
	t.Parallel()
	// The arguments are a conditional, an expression and a number.
	const src = "f(a ? b : b, c + 1, 3)"
	const both = "x:a ? b : b | x:c + 1"
	for _, c := range []struct{ query, want string }{
		{`(expression) @x`, both},
		{"( ; (\n expression ; )\"\n) @x", both},
		{`(expression . (identifier) @x)`, "x:a | x:c"},
		{`(expression !condition) @x`, "x:c + 1"},
		{`(expression condition: (_) @x)`, "x:a"},
		{`(arguments . ((expression) @x ",")+)`, both},
		{`(arguments (expression)? @x . (expression (integer)))`, "x:a ? b : b"},
		{`((expression) @x . (expression) @y)`, "x:a ? b : b | y:c + 1"},
		{`[(expression) (call)] @x`, "x:" + src + " | " + both},
		{`[(expression) @x (call) @y]`, "y:" + src + " | " + both},
		{`[((expression) @x . (expression)) (call) @y]`, "y:" + src + " | x:a ? b : b"},
		{`((expression) @x (#eq? @x "a ? b : b"))`, "x:a ? b : b"},
		{`((expression) @x (.not-eq? @x "c + 1"))`, "x:a ? b : b"},
		{`((expression) @x (#not-eq? @x "\" (expression) ;"))`, both},
		{`(call (identifier) @_f (arguments (expression . (_) @x (#not-eq? @x @_f))))`, "x:a | x:c"},
		{`(expression (_) @x (#value-eq? @x 1))`, "x:1"},
		{`(call (arguments (expression (source_file) @x)))`, ""},
		{`(arguments [(expression (source_file)) (integer)] @x)`, "x:3"},
		{`(string (expression) @x)`, ""},
		{`(_ (expression) @x (source_file))`, ""},
	} {
		if got := find(t, decode.Blackboard, c.query, src); got != c.want {
			t.Errorf("%s: got %q, want %q", c.query, got, c.want)
		}
	}
}

func TestThreeLevelsOfExpressionAreWidened(t *testing.T) {
	const query = `(expression (expression (expression . (identifier) @x)))`
	if got := find(t, decode.Blackboard, query, "a ? b : c ? d : e ? f : g"); got != "x:e" {
		t.Errorf("got %q", got)
	}
}

func TestWideningIsBounded(t *testing.T) {
	t.Parallel()
	const depth = 20
	nested := strings.Repeat("(expression (group ", depth) + "(integer) @x" + strings.Repeat("))", depth)
	src := strings.Repeat("a + (", depth) + "1" + strings.Repeat(")", depth)
	if got := find(t, decode.Blackboard, nested, src); got != "x:1" {
		t.Errorf("nested nodes: got %q", got)
	}
	branching := strings.Repeat("[((expression) ", depth) + "(string)" + strings.Repeat(") (integer) @x]", depth)
	if got := find(t, decode.Blackboard, "(arguments "+branching+")", "f(1)"); got != "x:1" {
		t.Errorf("nested alternations: got %q", got)
	}
	long := "[" + strings.Repeat("(expression) ", 5000) + "] @x"
	if got := find(t, decode.Blackboard, long, "a + 1"); got != "x:a + 1" {
		t.Errorf("many alternatives: got %q", got)
	}
}

func TestWideningKeepsThePlacesOfErrors(t *testing.T) {
	const before = "(expression (expression)) @a ; é\n"
	for query, want := range map[string]string{
		`(expression (nope))`:                              `2:14: epsil has no node "nope"`,
		`(expression (expression)`:                         "2:25: invalid syntax",
		`(expression) (string (source_file))`:              "2:22: no tree of epsil has this shape",
		`(expression) ((expression) @b (#value-is? @b 1))`: "2:32: #value-is? is no predicate",
		"\n(expression type: (_) @b (#match? @b \"(\"))":   "3:1: Invalid regex",
	} {
		compiled, err := search.NewQuery(before + query)
		if err == nil {
			err = compiled.Fits(decode.Epsil)
			compiled.Close()
		}
		var failed *search.QueryError
		if !errors.As(err, &failed) {
			t.Errorf("%s: got %v, want %s", query, err, want)
			continue
		}
		if got := strings.Replace(failed.Error(), string(failed.Language), "epsil", 1); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", query, got, want)
		}
	}
}

func TestGoQueriesAreNotWidened(t *testing.T) {
	const query = `((identifier) @x (#eq? @x expression))`
	if got := find(t, decode.Go, query, "f(expression, b)"); got != "x:expression" {
		t.Errorf("got %q", got)
	}
	widened, err := search.NewQuery(`(expression) @x`)
	if err != nil {
		t.Fatal(err)
	}
	defer widened.Close()
	if err := widened.Fits(decode.Go); err == nil {
		t.Error("Go has no node expression, yet the query fits it")
	}
}
