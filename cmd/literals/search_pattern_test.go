package main

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const (
	folWithCalls        = "var a = f(255);\nvar b = g();\nvar c = f(1) + f(2);\n"
	blackboardWithACall = "a := f(0xFF);\n"
)

func folderWithCalls(t *testing.T) string {
	t.Helper()
	return fixture.Write(t, t.TempDir(),
		"a.fol", folWithCalls,
		"b.blackboard", blackboardWithACall,
		"c.go", "package p\n\nvar x = f(255)\n",
		"d.json", "[255]\n",
	)
}

func expectText(t *testing.T, dir, name, want string) {
	t.Helper()
	if got := fixture.Read(t, filepath.Join(dir, name)); got != want {
		t.Errorf("%s:\n got %q\nwant %q", name, got, want)
	}
}

func TestAPatternTakesTheOtherFlags(t *testing.T) {
	dir := folderWithCalls(t)
	find := func(args ...string) result {
		return in(dir, append([]string{"search", "DIR", "--pattern"}, args...)...)
	}
	find("f(255)", "-l").expect(t, 0, "a.fol\nb.blackboard\n")
	find("f($A)", "-c").expect(t, 0, "a.fol:2\nb.blackboard:1\n")
	find("f($A)", "-l", "--lang", "blackboard,go").expect(t, 0, "b.blackboard\n")
	find("f($A)", "-q").expect(t, 0, "")
	find("h($A)", "-q").expect(t, 1, "")
	find("f(255)", "--json").expectFields(t, `"f(255)" 1 9 | "f(0xFF)" 1 6`, "text", "line", "column")
	literals(folWithCalls, "search", "--pattern", "g()", "-C", "1", "--lang", "fol", "-").expect(t, 0, ""+
		"--1- var a = f(255);\n"+
		"-:2:9: var b = g();\n"+
		"               ^^^\n"+
		"--3- var c = f(1) + f(2);\n")
}

func TestACaptureHasItsPlaceAndValueInJSON(t *testing.T) {
	const want = `{"A":{"kind":"integer","start":7,"end":11,"line":1,"column":8,` +
		`"text":"0xFF","value":"255","node":"integer"}}`
	literals(blackboardWithACall, "search", "--pattern", "f($A)", "--json", "--lang", "blackboard", "-").
		expectFields(t, want, "captures")
}

func TestAPatternThatCannotBeUsedIsStatusTwo(t *testing.T) {
	dir := folderWithCalls(t)
	for want, args := range map[string][]string{
		"pattern:1:2: this ( is never closed":    {"f($A"},
		"pattern:1:4: ⊸ (U+22B8) cannot stand":   {"$W ⊸ $X"}, // it is BQN, which no file has
		"replacement:1:3: the pattern has no $B": {"f($A)", "--replace", "g($B)"},
		"replacement:1:2: 𝕩 (U+1D569) cannot":    {"h($A)", "--replace", "{𝕩}"},
		"go has no patterns; search it by value": {"f($A)", "--lang", "go"},
	} {
		in(dir, append([]string{"search", "DIR", "--pattern"}, args...)...).expectStderr(t, 2, want)
	}
}

func TestAReplacementHasToFitEachLanguageThatHasAMatch(t *testing.T) {
	dir := folderWithCalls(t)
	in(dir, "search", "--pattern", "f(1)", "--replace", "not x", "-q", "DIR").expect(t, 0, "")
	in(dir, "search", "--pattern", "f(255)", "--replace", "not x", "--write", "DIR").
		expectStderr(t, 2, "b.blackboard:1:6: error: the replacement is no code of blackboard", "replacement:1:5: ")
	expectText(t, dir, "b.blackboard", blackboardWithACall)
}

func TestAPatternRewritesFencesAndKeepsEncodings(t *testing.T) {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	dir := fixture.Write(t, t.TempDir(),
		"a.md", "- f(1)\n\n  ```blackboard\n  a := f(2);\n  ```\n",
		"b.blackboard", encoded(t, utf16, `a := f("é");`),
	)
	in(dir, "search", "--pattern", "a := f($A)", "--replace", "b := $A;\na := b", "--write", "-q", "DIR", "DIR/a.md").
		expect(t, 0, "")
	expectText(t, dir, "a.md", "- f(1)\n\n  ```blackboard\n  b := 2;\n  a := b;\n  ```\n")
	expectText(t, dir, "b.blackboard", encoded(t, utf16, "b := \"é\";\na := b;"))
}

func TestAChainPastTheDepthOfPatternsIsRefused(t *testing.T) {
	src := "a := f(1)" + strings.Repeat("+b", 100_001) + ";"
	literals(src, "search", "--pattern", "f($A)", "--lang", "blackboard", "-").
		expectStderr(t, 2, "deeper than the limit of 100,000 levels")
}

func TestManyMatchesOfOneStatementGetTheirBrackets(t *testing.T) {
	const count = 1000 // a parse for each pair would pass the limit
	dir := fixture.Write(t, t.TempDir(), "a.blackboard", "a := 1"+strings.Repeat(" / sq(b + 1)", count)+";")
	in(dir, "search", "--pattern", "sq($A)", "--replace", "$A * $A", "--write", "-q", "DIR").expect(t, 0, "")
	expectText(t, dir, "a.blackboard", "a := 1"+strings.Repeat(" / ((b + 1) * (b + 1))", count)+";")
}
