package ensofamily_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// In these sources «1» follows the first definition and ‹1› each use of it.
// ‹› follows a name with no definition in the file, and ‹.› such a member.
var markedSources = []string{
	// Files and bodies
	"f«1» = g‹2›\ng«2» = f‹1› h‹›",
	"f‹2› 1\nk«1» = 1\nf«2» = k‹1›",
	"f«1» a«2» =\n    b«3» = a‹2› + -a‹2›\n    b‹3›\ng«4» = a‹› b‹›",
	"f«1» =\n    a«2» = x«3»-> g‹5› x‹3›\n    g«4» = 1\n    g‹4›\ng«5» = 2",
	"f«1» =\n    go«2» n«3» = go‹2› n‹3›\n    go‹2› n‹›",
	"f«1» a«2» =\n    if a‹2› then\n        a«3» = 1\n        a‹3›\n    a‹2›",
	"f«1» a«2» =\n    a«3» = 1\n    a‹2›",
	"f«1» my_a«2» = myA‹› My_A‹› 'a`my_a‹2›`' _",
	"private f«1» = 1\nforeign js g«2» a«3» = '''\n    return a",
	// Parameters
	"f«1» ~a«2» b«3»:T‹›=a‹2› (c«4» : T‹› = b‹3›) (~d«5» = 1) -> T‹› = d‹5› c‹4›",
	"a«1» = 1\nf«2» a«3»=a‹1› = a‹3›",
	"f«1» (a«2» = _-> b‹›) b«3» = 1",
	"f«1» = a«2» -> b«3»:T‹› -> (c«4» = a‹2›) -> ~d«5»-> b‹3› c‹4› d‹5›",
	"f«1» = g‹› (\\a«2» b«3» -> a‹2› b‹3›) a‹›",
	"f«1» (g«2» : (a‹› -> b‹›)) -> a‹› -> b‹› = g‹2›",
	// Patterns
	"f«1» z«2» =\n    T‹›.Mk‹.› a«3» _ = z‹2›\n    [b«4», c«5»] = a‹3›\n    d«6» : T‹› = b‹4›",
	"f«1» z«2» = case z‹2› of\n    A‹› a«3» (B‹› z«4») -> a‹3› z‹4›\n    v«5» : T‹› -> v‹5› a‹›\n    _ -> z‹2›",
	"f«1» = case 1 of v«2» : T‹› -> v‹2›",
	// Members
	"f«1» a«2» = a‹2›.a‹.› . a‹.› .a‹.› (.a‹.›) _.a‹.› ..A‹.›",
	"f«1» a«2» =\n    a‹2›\n        . a‹.› a‹2›\n        .a‹.› a‹2›\n        + a‹2›",
	"type T«1» a«2»\n    A«3» (x«4» : a‹2›) y«5»=x‹4›\n    B«6»\n    f«7» self«8» = self‹8›.y‹5› T‹1›.B‹6› B‹› x‹› f‹›",
	"type T«1»\n    private A«2»\n        x«3» : T‹1›\n        y«4» = x‹3›",
	"type T«1»\n    + self«2» b«3» = self‹2›.g‹4› b‹3›\nT‹1›.g«4» self«5» = U‹›.g‹.› g‹›\nh«6» = self‹›.g‹.›",
	"type T«1»\n    A«2» g«3»:T‹1›->a‹› y«4»=g‹3›",
	// Signatures, annotations and named arguments
	"f‹1› : T‹›\n@a‹2› g‹›\n@b a‹›\nf«1» a«2» =\n    b‹3› : T‹›\n    b«3» = 1\n    @Tail_Call f‹1› b‹3›",
	"f«1» = 1\ntype T«2»\n    f‹3› : T‹2›\n    f«3» = f‹1›",
	"f«1» a«2» = g‹› a=a‹2› (a = a‹2›)",
	"f«1» a«2» =\n    g«3» a«4» = 1\n    g‹3› a‹4›=a‹2› (a‹4› = 1)",
	"type T«1»\n    A«2» x«3»\nf«4» = T‹1›.A‹2› x‹3›=1",
	// Imports
	"import A‹.›.B«1»\nimport A‹.›.C‹.› as D«2»\nf«3» = A‹› B‹1› C‹› D‹2›",
	"from project.A‹.› import B«1», c«2»\nfrom A‹.› import all hiding D‹.›\nf«3» = c‹2› D‹›",
	"polyglot java import a‹.›.B«1»\nexport project.C‹.› as D\nfrom A‹.› export E‹.›\nf«2» = B‹1› D‹› E‹›",
	"from project.M‹.›.T‹.› import all\ntype T«1»\n    A«2»\nf«3» = A‹2›",
	"import project.M‹.›.T«1»\ntype T«2»\nf«3» = T‹2›",
	// Half-typed code
	"f«1» a«2» =\n    b«3» = a‹2›.\n    b‹3›",
	"f«1» a«2» =\n    b«3» = (a‹2› +\n    c«4» =\n    b‹3› c‹4›",
	"f«1» a«2» =\n    b«3» = [a‹2›,\n    c«4» = 1\n    c‹4›\ng«5» = f‹1›",
	"f«1» a«2» = case a‹2› of\n    A‹› b«3»\n    c«4» -> c‹4›",
	"type T«1»\n    A«2» (x«3» :\nimport B‹.›.\nf«4» = T‹1›.A‹2›",
}

var (
	nameMarks = regexp.MustCompile(`«\d+»|‹[\d.]*›`)
	twoMarks  = regexp.MustCompile(`[»›][«‹]`)
)

func namesOf(language, src string) *names.File {
	l := register.Find(language)
	nodes := syntax.ParseFlat(nil, 0, l.Dialect.Grammar, []byte(src))
	return l.Names.Resolve(tree.New(&flat.Tree{Kinds: *l.Dialect.Kinds(), Nodes: nodes, Window: src}))
}

func withMarks(src string, file *names.File) string {
	marks := make([]string, len(src)+1)
	for d, definition := range file.Definitions {
		marks[definition.End] += fmt.Sprintf("«%d»", d+1)
	}
	for _, use := range file.Uses {
		switch {
		case use.Definition != names.None:
			marks[use.End] += fmt.Sprintf("‹%d›", use.Definition+1)
		case use.Access == names.Member:
			marks[use.End] += "‹.›"
		default:
			marks[use.End] += "‹›"
		}
	}
	var marked strings.Builder
	for i := range len(src) {
		marked.WriteString(src[i:i+1] + marks[i+1])
	}
	return marked.String()
}

func TestEachUseFindsItsDefinition(t *testing.T) {
	for _, language := range []string{"enso", "enso-2020"} {
		for _, want := range markedSources {
			src := nameMarks.ReplaceAllString(want, "")
			if got := withMarks(src, namesOf(language, src)); got != want {
				t.Errorf("%s: got\n%s\nwant\n%s", language, got, want)
			}
		}
	}
}

func TestFactsOfDefinitions(t *testing.T) {
	const callers, argument = "a call in another file may name it", "a named argument in this file may refer to it"
	for _, row := range []struct {
		src, value string // the facts are those of the first x
		want       names.Facts
	}{
		{"x = 1 + 2", "1 + 2", names.Facts{IsExported: true}},
		{"private x a = 1", "", names.Facts{Kind: names.Function, IsExported: true}},
		{"type T\n    A x", "", names.Facts{Kind: names.Field, IsExported: true}},
		{"from A import x", "", names.Facts{Kind: names.Import, Pinned: "it is imported from another file"}},
		{"f =\n    x : T = 1", "1", names.Facts{}},
		{"f =\n    x = 1\n    x = 2", "", names.Facts{}},
		{"f =\n    A x = 1", "", names.Facts{}},
		{"f =\n    x = a-> a", "", names.Facts{Kind: names.Function}},
		{"f x = 1", "", names.Facts{Kind: names.Parameter, Callee: position.Range{End: 1}}},
		{"f x = g x=1", "", names.Facts{Kind: names.Parameter, Callee: position.Range{End: 1}, Pinned: argument}},
		{"f = a-> x-> 1", "", names.Facts{Kind: names.Parameter, Pinned: callers}},
		{"f =\n    a = 1\n    x-> a", "", names.Facts{Kind: names.Parameter, Pinned: callers}},
		{"f a = case a of\n    _ -> x-> 1", "", names.Facts{Kind: names.Parameter, Pinned: callers}},
		{"f = g x-> 1", "", names.Facts{Kind: names.Parameter}},
		{"f =\n    g x = 1\n    g x=2", "", names.Facts{Kind: names.Parameter}},
		{"f =\n    g x = 1\n    h = g\n    h x=2", "", names.Facts{Kind: names.Parameter, Pinned: argument}},
		{"foreign js f x = ''", "", names.Facts{
			Kind: names.Parameter, Pinned: "the foreign code of its function may use it",
		}},
	} {
		definitions := namesOf("enso", row.src).Definitions
		isX := func(d names.Definition) bool { return row.src[d.Start:d.End] == "x" }
		got := definitions[slices.IndexFunc(definitions, isX)].Facts
		value := row.src[got.Value.Start:got.Value.End]
		if got.Value = row.want.Value; got != row.want || value != row.value {
			t.Errorf("%q: got %+v with the value %q", row.src, got, value)
		}
	}
}

func TestAScopeHasTheBlankLinesAfterItsBody(t *testing.T) {
	const src = "f =\n    x = 1\n    \ng = 2"
	file := namesOf("enso", src)
	scope := file.Scopes[file.Definitions[1].Scope]
	if got := src[scope.Start:scope.End]; got != " = 1\n    " {
		t.Errorf("x can be used in %q", got)
	}
}

func TestNamesAfterRandomSlips(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	token := regexp.MustCompile(`\w+| +|->|(?s:.)`)
	tokensOf := func(src string) []string { return token.FindAllString(nameMarks.ReplaceAllString(src, ""), -1) }
	all := tokensOf(strings.Join(markedSources, "\n"))
	for range 5000 {
		tokens := tokensOf(markedSources[random.IntN(len(markedSources))])
		for range 1 + random.IntN(4) {
			at := random.IntN(len(tokens))
			other := all[random.IntN(len(all))]
			slips := []string{"", other, tokens[at] + other}
			tokens[at] = slips[random.IntN(len(slips))]
		}
		src := strings.Join(tokens, "")
		checkNamesAreSound(t, src, namesOf("enso", src))
	}
}

func checkNamesAreSound(t *testing.T, src string, file *names.File) {
	t.Helper()
	if marked := withMarks(src, file); twoMarks.MatchString(marked) {
		t.Errorf("a name is counted twice in %q", marked)
	}
	for _, use := range file.Uses {
		if use.Definition != names.None && file.Definitions[use.Definition].Key != use.Key {
			t.Errorf("%q: the use at %d has a definition of another name", src, use.Start)
		}
	}
	for _, scope := range file.Scopes {
		if scope.Start > scope.End || scope.End > len(src) {
			t.Errorf("%q: a scope has the range %v", src, scope.Range)
		}
	}
}

func TestNamesOfLongAndDeepCode(t *testing.T) {
	const size = 20_000
	nests := [][2]string{{"b + ", ""}, {"(", ")"}, {"x-> ", ""}, {"g n=(", ")"}, {"if b then ", " else c"}}
	for _, nest := range nests {
		src := "f a = " + strings.Repeat(nest[0], size) + "a" + strings.Repeat(nest[1], size)
		isOfA := func(use names.Use) bool { return use.Definition == 1 }
		if !slices.ContainsFunc(namesOf("enso", src).Uses, isOfA) {
			t.Errorf("a is not found inside %q", nest[0])
		}
	}
}
