package fol_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
	"github.com/treesitterliterals/tree-sitter-literals/languages/fol"
)

func flatten(t testing.TB, src string) *flat.Tree {
	t.Helper()
	parsed := decodetest.NewParser(t, fol.Language).Parse([]byte(src), nil)
	defer parsed.Close()
	dialect := register.Find(string(fol.Language)).Dialect
	nodes := syntax.Flatten(nil, dialect.Grammar, parsed.RootNode())
	return &flat.Tree{Kinds: *dialect.Kinds(), Nodes: nodes, Src: []byte(src), Window: src}
}

func resolve(t testing.TB, src string) *names.File {
	t.Helper()
	return register.Find(string(fol.Language)).Names.Resolve(tree.New(flatten(t, src)))
}

// A marked source has #1 after its first definition, @1 after each use of that, and @0 after a use of none.
var nameMark = regexp.MustCompile(`[#@]\d+`)

func marked(src string, file *names.File) string {
	marks := map[int]string{}
	for _, d := range file.Definitions {
		marks[d.End] = "#"
	}
	numbers := map[int]string{}
	for i, end := range slices.Sorted(maps.Keys(marks)) {
		numbers[end] = strconv.Itoa(i + 1)
		marks[end] += numbers[end]
	}
	for _, use := range file.Uses {
		number := "0"
		if use.Definition != names.None {
			number = numbers[file.Definitions[use.Definition].End]
		}
		marks[use.End] += "@" + number
	}
	for _, end := range slices.Backward(slices.Sorted(maps.Keys(marks))) {
		src = src[:end] + marks[end] + src[end:]
	}
	return src
}

func checkMarks(t *testing.T, rows []string) {
	t.Helper()
	for _, want := range rows {
		src := nameMark.ReplaceAllString(want, "")
		if got := marked(src, resolve(t, src)); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

var scopeSamples = []string{
	"fun f#1(): T@3 = { return g@2(h@0); }; fun g#2() => f@1(); typ T#3: int;",
	"var myVal#1 = 1; var b#2 = my_val@1 + MYVAL@1;",
	"var n#1; fun f#2() = { { g@0(n@1); }; var n#3 = n@1; n@3 += 1; { var n#4; } return n@3; };",
	"fun f#1(a#2, b#3: int; c#4: ... str) = { return a@2 + b@3 + c@4; } where(self@0) => a@2; var d#5 = a@0;",
	"fun f#1(T#2)(a#3: T@2): vec[T@2] => a@3; fun g#4(T#5): T@5 = (a#6: T@5) => a@6;",
	"fun f#1(((a#2)): int, {fun g#3(a#4: int): int}) => g@3(a@2);",
	"fun f#1() = { g@0(); fun g#2() => g@2(); g@2(); };",
	"var i#1; fun f#2() = { for (i#3 in i@1 when i@3) { i@3 = 1; } return i@1; };",
	"fun f#1() = { for (var i#2: int; i#3 in xs@0) => i@2 };",
	"fun f#1(c#2: int) = { select (c@2 as c#3) { return c@3; } if (c@2) => var c#4 else => c@2 };",
	"fun f#1() = { when (a@0) { case (a@0) { var a#2; } of (T@0) { g@0(a@0); } * => a@0 } };",
	"fun f#1() = { var a#2, (b#3, *c#4) = a@0; var d#5 = b@3, e#6 = d@5; var (g#7 = c@4, h#8 = g@7); };",
	"var a#1 = |a#2, b#3| a@2 + b@3; var c#4 = (a#5: int)[c@4] => a@5; var d#6 = fun(b#7: int) = { return b@7; };",
	"var x#1; var b#2 = {x@3 + y@4 for x#3 in x@1, y#4 in x@3 if y@4};",
	"var x#1; var b#2 = {x@3 for x#3 in {x@4 for x#4 in x@1}};",
	"typ Point#1: int; fun f#2(point#3: Point@1): Point@1 = { var q#4: Point@0 = point@3; };",
	"typ Point#1: int; fun point#2(): Point@1 => point@2();",
	"typ A#1[T#2]: B@0[T@2, A@1]; ali C#3: ?map[str, A@1]; imp(T#4) D#5: A@1[T@4] = { };",
	"use other#1: loc = {a::n}; var n#2 = other@1::n@0 + n@0::n@0;",
	`var len#1 = .len(len@1) + c@0[tx] + nil; fun "a b#2"() => "a b@2"("len");`,
	"def m#1(a#2: int): mac = a@2; def n#3: mod = { var b#4; }; var c#5 = n@3::b@4 + b@0;",
}

func TestNamesInScopes(t *testing.T) { checkMarks(t, scopeSamples) }

var memberSamples = []string{
	"typ A#1: rec = { x#2: int }; var x#3 = p@0.x@2 + x@3 + p@0.y@0;",
	"typ A#1: rec = { x#2: B@3 }; typ B#3: rec = { x#4: int }; fun f#5(a#6: A@1) => a@6.x@2.x@4 + g@0().x@0;",
	"typ A#1: rec = { x#2: int }; typ B#3: rec = { x#4: int }; var b#5: B@3 = { x@4 = x@0 };",
	"typ A#1: ent = { var RED#2; }; typ B#3: ent = { var RED#4; }; var c#5 = B@3.RED@4;",
	"typ A#1: int; fun (A@1) m#2() => 1; fun (B@0) m#3() => 2; fun f#4(a#5: A@1) => a@5.m@2();",
	"typ A#1: rec = { fun m#2(); x#3: int }; typ B#4: rec = { x#5: int }; var p#6: A@1 = p@6.m@2() + p@6.x@3;",
	"typ A#1: rec = { x#2: int }; typ B#3: rec = { x#4: int }; fun f#5(): B@3 = { return { x@4 = 1 }; };",
	"typ A#1: int; fun (A@1) m#2() => 1; fun (A@1) m#3(b#4: int) => 2; var c#5 = A@1.m@2();",
	"fun f#1(a#2: int) => |b#3| 1; fun g#4(a#5: int) => f@1(a@2 = a@5, b@0 = 1);",
}

func TestMembersAndLabels(t *testing.T) { checkMarks(t, memberSamples) }

func TestNamesAroundASlip(t *testing.T) {
	checkMarks(t, []string{
		"fun f#1(a#2: int) = {\n  var b#3 = a@2 +;\n  return b@3;\n};",
		"fun f#1(a#2: int) = {\n  var b#3 = a@2.\n  var c#4 = b@3\n  return c@4;\n};",
		"fun f#1(a#2: int) = {\n  g@0(a@2,\n  var b#3 = 1;\n  return b@3;\n};",
		"fun f#1(a#2: int) = {\n  retrun@0 a@2 + b@0.a@0;\n};",
		"fun f#1(a#2 int@0, b#3: int) int@0 = { var c#4; return a@2 + b@3 + c@4; }; var d#5 = c@0;",
		"fun f#1(a#2: int) = {\n  if (a@2) {\n  return g@3();\n};\nfun g#3() => 1;",
		"fun f#1(a#2: int) = {\n  whlie@0 (a@2) { var b#3; b@3 = 1; }\n};",
		"fun f#1(a#2: int) = { var b#3 = g@0(a@2",
	})
}

func TestFactsOfDefinitions(t *testing.T) {
	const member, label = "member", "argument"
	rows := []struct {
		src           string // which defines x once
		kind          names.Kind
		isExported    bool
		pinned, value string
	}{
		{"var x: int = 1 + 2;", names.Variable, true, "", "1 + 2"},
		{"var[mut, hid] x = 1, y = 2;", names.Variable, false, "", "1"},
		{"-var x, y = 1, 2;", names.Variable, false, "", ""},
		{"fun f() = { con x = 'a'; };", names.Variable, false, "", "'a'"},
		{"fun x() => 1;", names.Function, true, "", ""},
		{"fun[-] x() => 1;", names.Function, false, "", ""},
		{"fun[-] 'x'() => 1;", names.Function, false, "quotes", ""},
		{"fun[-] (T) x() => 1;", names.Function, false, member, ""},
		{"imp A: B = { fun x() => 1; };", names.Function, false, member, ""},
		{"imp A: B = { fun f(x: int) => 1; };", names.Parameter, false, "", ""},
		{"fun f(x: int) => f(x = 1);", names.Parameter, false, "", ""},
		{"fun f(x: int) => g(x = 1);", names.Parameter, false, label, ""},
		{"fun (T) f(x: int) => a.f(x = 1);", names.Parameter, false, label, ""},
		{"fun f(x: int) => 1; fun f() => f(x = 1);", names.Parameter, false, label, ""},
		{"fun f(x: int) = { return {x = x}; };", names.Parameter, false, "", ""},
		{"typ[exp] x: int;", names.Type, true, "", ""},
		{"typ A: rec = { x: int };", names.Field, false, member, ""},
		{"typ A: ent = { var x };", names.Constructor, false, member, ""},
		{"seg x: mod;", names.Namespace, true, "", ""},
		{"use[hid] x: loc = {a};", names.Import, false, "import", ""},
	}
	for _, row := range rows {
		definitions := resolve(t, row.src).Definitions
		d := definitions[slices.IndexFunc(definitions, func(d names.Definition) bool {
			return row.src[d.Start:d.End] == "x"
		})]
		isPinnedRight := strings.Contains(d.Pinned, row.pinned) && (d.Pinned == "") == (row.pinned == "")
		value := row.src[d.Value.Start:d.Value.End]
		if d.Kind != row.kind || d.IsExported != row.isExported || !isPinnedRight || value != row.value {
			t.Errorf("%s: got %+v", row.src, d.Facts)
		}
	}
}

func TestRepeatedDefinitions(t *testing.T) {
	for src, want := range map[string]bool{
		"fun f() = { var a; var A; };":           true,
		"fun f(a: int) = { var a; };":            true,
		"fun f() = { for (a in b) { var a; } };": true,
		"fun f() => 1; fun f(a: int) => 1;":      true,
		"fun f(a: int) = { { var a; } };":        false,
		"fun (A) f() => 1; fun (B) f() => 1;":    false,
		"typ a: int; fun a() => 1;":              false,
	} {
		repeats := func(d names.Definition) bool { return d.Repeats != names.None }
		if got := slices.ContainsFunc(resolve(t, src).Definitions, repeats); got != want {
			t.Errorf("%s: has a repeat: got %v", src, got)
		}
	}
}

func TestAccessOfUses(t *testing.T) {
	var got []names.Access
	for _, use := range resolve(t, inRoutine("a = b; c.d += 1; e::g = 1;")).Uses {
		got = append(got, use.Access)
	}
	want := []names.Access{names.Change, names.Read, names.Change, names.Member, names.Read, names.Member}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestScopeReachesTheEndOfUnfinishedCode(t *testing.T) {
	const src = "fun f(a: int) = { var b; return  "
	file := resolve(t, src)
	for _, d := range file.Definitions[1:] {
		if got := file.Scopes[d.Scope].End; got != len(src) {
			t.Errorf("the scope of %s ends at %d, want %d", src[d.Start:d.End], got, len(src))
		}
	}
}

func TestNamesAtAnyDepth(t *testing.T) {
	const count = 20_000
	for _, body := range []string{
		"return " + strings.Repeat("a + ", count) + "a;",
		"return " + strings.Repeat("a(", count) + "a" + strings.Repeat(")", count) + ";",
		strings.Repeat("{ var b = a; ", count) + "b = 1;" + strings.Repeat("}", count),
	} {
		uses := resolve(t, "fun f(a: int) = { "+body+" };").Uses
		isUnresolved := func(use names.Use) bool { return use.Definition == names.None }
		if len(uses) != count+1 || slices.ContainsFunc(uses, isUnresolved) {
			t.Errorf("%.20s: got %d uses, want %d that all resolve", body, len(uses), count+1)
		}
	}
}

func TestNamesAfterRandomSlips(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	slips := strings.Fields(`( ) [ ] { } | , ; : = . " for in var fun typ use imp => a`)
	for _, sample := range slices.Concat(scopeSamples, memberSamples) {
		for range 100 {
			src := nameMark.ReplaceAllString(sample, "")
			for range 1 + random.IntN(3) {
				start := random.IntN(len(src))
				end := min(start+random.IntN(4), len(src))
				src = fmt.Sprintf("%s %s\n%s", src[:start], slips[random.IntN(len(slips))], src[end:])
			}
			checkScopesNest(t, src, resolve(t, src))
		}
	}
}

func checkScopesNest(t *testing.T, src string, file *names.File) {
	t.Helper()
	for _, scope := range file.Scopes[1:] {
		outer := file.Scopes[scope.Parent]
		isInside := scope.Parent == names.FileScope || outer.Start <= scope.Start && scope.End <= outer.End
		if !isInside || scope.Start > scope.End || scope.End > len(src) {
			t.Errorf("%q: the scope %v does not fit in %v", src, scope, outer)
		}
	}
}
