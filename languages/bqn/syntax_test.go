package bqn_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/bqn"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// defined lets the rows use some names with no warning.
const defined = "x←y←g←h←m←0\n"

// checkErrors checks that each source has one error of code, at the part between « and ».
func checkErrors(t *testing.T, code string, sources ...string) {
	t.Helper()
	for _, marked := range sources {
		before, rest, _ := strings.Cut(defined+marked, "«")
		part, after, _ := strings.Cut(rest, "»")
		src := before + part + after
		found := decodetest.Source(t, bqn.Language, src, literal.WithSyntaxCheck()).Diagnostics
		at := literal.Range{Start: len(before), End: len(before + part)}
		if len(found) != 1 || found[0].Severity != "error" || string(found[0].Code) != code || found[0].Range != at {
			t.Errorf("%s: got %s, want %s", marked, decodetest.Faults(t, bqn.Language, src), code)
		}
	}
}

func TestSyntaxAccepts(t *testing.T) {
	for _, src := range []string{
		"", "⟨1,,2,⟩", "1 ⋄⋄ 2", "⟨⟩", "[1\n2]", "1‿+", "+‿¨‿∘", "@", "3i4", "∞e2", "•Out •anything",
		"1∘2", "1¨ 2", "1 2¨3", "¨", "(∘)", "+ -", "1+-", "+1-×", "1+2-×", "1+-×÷", "·+-", "·-1", "X 2",
		"F←+", "_k←¨", "_k_←∘", "F←K←+", "(F)←+", "(F←+)1", "1+a←2", "·‿a←1‿2", "⟨a‿b,[c],(D)⟩←x", "[]←x",
		"x+↩1", "x-↩", "1+x-↩", "x‿y+¨↩1", "{𝕩↩1}", "x⇐", "⇐", "x‿G⇐", "⟨P⇐Parse,a‿b⇐c⟩←x",
		"x.a.B 1", "(G x).a", "{a⇐1}.a", "·⋄1", "+·⋄1", "{a⇐1⋄·}", "x⇐⋄·",
		"{𝕩;𝕨}", "{𝕩?1;2;3}", "{1?2;3}", "{x\n?\n1}", "{𝕊𝕩:𝕨+𝕩}", "{𝕨𝕊𝕩:⟨𝕨⟩}", "{w𝕊𝕩:⟨𝕨⟩;𝕊𝕩:1}",
		"{𝕊:1}", "{F:𝕨}", "{a:1}", "{𝕩:1}", "{a‿b:a}", "{0:1;\"s\":2;⟨⟩:3;•a:4}", "{·𝕊·:1}", "{𝕊⟨a⇐b⟩:a}",
		"{𝕊⁼:𝕩}", "{𝕊˜⁼:𝕩}", "{w𝕊˜⁼a:w}", "{_k:𝕩}", "{𝔽_𝕣:1}", "{f _k_ J:1}", "{w f‿1 _𝕣_ 𝕘⁼a:1}",
		"+{_k:1}2", "F←+{𝔽}", "F←+{𝕘}-", "a←{{𝕩}1}", "a←{\"𝕩\"}",
	} {
		decodetest.CheckAccepted(t, bqn.Language, defined+src)
	}
}

func TestSyntaxAcceptsBlocksThatTheGrammarMisreads(t *testing.T) {
	decodetest.CheckAccepted(t, bqn.Language,
		"{F a\n:a} 5", "G←{F a,:a}", "G←+{_m\n:1}", "a←1+"+strings.Repeat("{", 66)+"1"+strings.Repeat("}", 66))
}

func TestSyntaxOfExpressions(t *testing.T) {
	checkErrors(t, "missing-operator", "1 «2»", "1+2 «3»+4", "x‿y «⟨»1⟩", "x «y»←1", "a←1 «2»")
	checkErrors(t, "missing-operand",
		"1«+»", "a←1«+»", "-1«+»", "+«∘»", "+∘«¨»", "«¨»+", "«_m» 1", "_k←«¨»1", "a«←»", "x«↩»", "«←»1", "«←»", "⟨«↩»⟩",
		"a«←»←1", "(x«⇐»)", "⟨«⇐»⟩", "1+x«⇐»", "-G«⇐»", "{x«⇐»?1}")
	checkErrors(t, "role-mismatch",
		"«F»←5", "«a»←+", "«_k»←∘", "«a‿b»←-×", "«x»+↩-", "«F»←{1}", "«a»←{𝕩}", "«F»←{𝔽}", "«a»←F←+", "⟨«a»⇐B⟩←x",
		"«1»+-×", "F←«1»+-2×÷", "«1»+-×÷+", "+«1»+-×", "«G».a", "«{𝕩}».a")
	checkErrors(t, "missing-name", "x«.»", "x.«•a»", "{x.«𝕩»}", "⟨a«⇐»⟩←x", "⟨a⇐«b‿c»⟩←x")
	checkErrors(t, "misplaced-token", "«𝕩»+1", "{1}«𝕊»1", "«𝕩»↩1", "{«a𝕣»}", "«_𝕣a»←¨")
}

func TestSyntaxOfTargets(t *testing.T) {
	checkErrors(t, "invalid-target",
		"«1»←2", "«+»←-", "a‿«2»←x", "⟨«G y»⟩←x", "«x.a»↩1", "«{1}»←1", "«•a»←1", "{«𝕩»←1}", "⟨«a←b»⟩←x", "[a«⇐»b]←x",
		"«·»+↩1", "⟨«x⇐b»⟩+↩1", "x+«←»1", "G¨«←»+", "-∘x«←»1", "-«G»←+", "+«_m»←¨")
}

func TestSyntaxOfBrackets(t *testing.T) {
	checkErrors(t, "empty-group", "«()»", "«[]»", "«[⋄]»", "«[]»+↩1", "«{»}", "{𝕩«;»}", "«{»;𝕩}", "{𝕊«:»}", "{1«?»}")
	checkErrors(t, "misplaced-separator",
		"(1«,»2)", "(+«⋄»)1", "«(»1\n)", "«(»1 # one\n+2)", "(a«,»b)←x", "(1«;»2)", "{⟨1«?»2⟩}", "x«:»1", "1«;»2")
}

func TestSyntaxOfBlocks(t *testing.T) {
	checkErrors(t, "misplaced-statement", "{𝕩«;»𝕊 a:a}", "{𝕩«;»𝕩?1}", "{𝕩;𝕩«;»𝕩}", "{1«;»2}", "{𝕗«;»2}", "{a:1«;»2}")
	checkErrors(t, "missing-operand", "{«?»1}", "{1?«?»2}")
	checkErrors(t, "invalid-head",
		"{«:»1}", "{𝕊:x«:»1}", "{1⋄𝕊 a«:»1}", "{«-»a:1}", "{«𝔽»:1}", "{«𝕤»:1}", "{𝕊«𝕨»:1}", "{𝕊 a‿«𝕩»:1}", "{«G H»:1}",
		"{𝕊«0 1»:1}", "{a«𝕊»:1}", "{«a»⁼:1}", "{𝕊«˜»⁼a:1}", "{𝔽_𝕣«⁼»:1}", "{𝔽«_𝕣_»:1}", "{«𝕘»_𝕣_ 𝕗:1}", "{«(G)»_𝕣:1}",
		"{«a»:𝕩}", "{«𝕊»:𝔽}", "{«_k»:𝔾}", "{«𝔽_𝕣»:𝕩}", "{𝕊 a:1;«b»:2}")
}

func TestSyntaxOfNothing(t *testing.T) {
	checkErrors(t, "missing-operand",
		"a←«·»", "a←-(«·»)", "⟨«·»⟩", "1‿«·»", "«·»¨1", "+∘«·»", "(«·»).a", "{«·»?1}", "{-«·»}", "«·»", "1+(«·»)⋄")
	checkErrors(t, "misplaced-token",
		"{𝕊𝕩:«𝕨»}", "{«𝕨»;𝕩}", "{a‿b:⟨«𝕨»⟩\n⟨𝕨⟩}", "{𝕊𝕩:«𝕎»1}", "{𝕊𝕩:{𝕨}1⋄«𝕨»↩1}", "{𝕨𝕊𝕩:⟨«𝕨»⟩;𝕊𝕩:1}")
}

func TestSyntaxMessages(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, bqn.Language, map[string]string{
		"F ← 5":    "F names a function, but 5 is a subject",
		"a‿b ← ¨":  "a‿b is a subject, but ¨ is a 1-modifier",
		"1 2":      "expected a function or ‿ before 2",
		"c ← 1+":   "expected a right argument after +",
		"1+-×":     "expected a right argument after ×, or a function in place of 1 to make a train",
		"- F ← +":  "an assignment to F needs parentheses inside an expression",
		"1 ← 2":    "expected a name or a list of names, not 1",
		"(1\n)":    "parentheses hold one expression, so a line break cannot stand in them",
		"{𝕊 a: 𝔽}": "𝕊 a is the header of a function, but the rest of the block makes it a 1-modifier",
	})
}

func TestSyntaxReportsEachSlipOnce(t *testing.T) {
	decodetest.CheckFaults(t, bqn.Language, []decodetest.Row{
		{"F←1\n{1 2\n3+}", "error role-mismatch «F» | error missing-operator «2» | error missing-operand «+»"},
		{"F←1 ⋄ 2 3", "error role-mismatch «F» | error missing-operator «3»"},
		{"𝕊 a:\n𝕩+1\n𝕩?2;\n3}\n𝕨", "error unopened-bracket «}» | error misplaced-token «𝕨»"},
	})
}

func TestSyntaxOfDeepCode(t *testing.T) {
	const depth = 20_000
	nest := func(opener, core, closer string) string {
		return strings.Repeat(opener, depth) + core + strings.Repeat(closer, depth)
	}
	decodetest.CheckFaults(t, bqn.Language, []decodetest.Row{
		{nest("1+", "2 3", ""), "error missing-operator «3»"},
		{"a←" + nest("(-", "·", ")"), "error missing-operand «·»"},
		{nest("(", "1", ")") + "←2", "error invalid-target «1»"},
		{"1" + nest("+-", "×", ""), "error role-mismatch «1»"},
		{"{" + nest(",", "1⋄", "a:") + "1}", "error invalid-head «:»"},
		{nest("{a←b⋄", "c", "}") + "⋄b←1", "warning undefined-name «c»"},
	})
}
