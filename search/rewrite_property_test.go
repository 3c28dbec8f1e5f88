package search_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A codeMaker writes random expressions of a language, with every bracket written out.
type codeMaker struct {
	language decode.Language
	file     string   // with %s for an expression
	call     string   // the form that is rewritten, with %s for each of two operands
	forms    []string // the others, likewise
	atoms    []string
}

var codeMakers = []codeMaker{
	{decode.Epsil, "y = %s\n", "pair(%s, %s)", []string{
		"%s + %s", "%s - %s", "%s*%s", "%s^%s", "%s < %s", "%s && %s", "%s |> %s", "-%s", "%s!", "g(%s).k",
		"[%s, %s]", "v => %s", "%s if c else %s",
	}, []string{"a", "b", "2", "-3"}},
	{decode.Enso, "y = %s\n", "pair %s %s", []string{
		"%s + %s", "%s - %s", "%s * %s", "%s == %s", "%s <| %s", "-%s", "%s.k", "%s.m %s", "g %s", "[%s, %s]",
		"v-> %s", "if c then %s else %s",
	}, []string{"a", "b", "2", "-3"}},
	{decode.FOL, "var y = %s;\n", "pair(%s, %s)", []string{
		"%s + %s", "%s - %s", "%s*%s", "%s ^ %s", "%s == %s", "%s and %s", "-%s", "not %s", "%s.k", "g(%s)",
	}, []string{"a", "b", "2", "-3"}},
	{decode.Blackboard, "y = %s;\n", "pair(%s, %s)", []string{
		"%s + %s", "%s - %s", "%s*%s", "%s ** %s", "%s & %s", "%s == %s", "-%s", "!%s", "g(%s)", "c ? %s : %s",
	}, []string{"a", "b", "2", "-3"}},
	{decode.BQN, "a‿b‿pair ← 0\ny ← %s\n", "%s Pair %s", []string{
		"%s+%s", "%s×%s", "-%s", "+´%s", "%s⊸+%s", "%s‿%s", "⟨%s, %s⟩",
	}, []string{"a", "b", "2", "¯3"}},
}

// expression returns random code, and that code with replacement in place of each call. Leaves come from atoms.
func (m codeMaker) expression(random *rand.Rand, depth int, atoms []string, replacement string) (old, want string) {
	if depth == 0 || random.IntN(6) == 0 {
		atom := atoms[random.IntN(len(atoms))]
		return atom, atom
	}
	form := m.forms[random.IntN(len(m.forms))]
	isCall := replacement != "" && random.IntN(3) == 0
	if isCall {
		form = m.call
	}
	var olds, wants []any
	for range strings.Count(form, "%s") {
		old, want := m.expression(random, depth-1, atoms, replacement)
		olds, wants = append(olds, "("+old+")"), append(wants, "("+want+")")
	}
	if isCall {
		want = strings.NewReplacer("$A", wants[0].(string), "$B", wants[1].(string)).Replace(replacement)
		return fmt.Sprintf(form, olds...), want
	}
	return fmt.Sprintf(form, olds...), fmt.Sprintf(form, wants...)
}

// meaning describes the tree of an expression less its groups, or is "" if the syntax check has anything to say.
func (m codeMaker) meaning(t *testing.T, code string) string {
	src := fmt.Sprintf(m.file, strings.NewReplacer("$A", "a", "$B", "b").Replace(code))
	document, err := decode.NewDocument(m.language, []byte(src), decode.WithSyntaxCheck())
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	if len(document.File().Diagnostics) > 0 {
		return ""
	}
	tree, _ := document.Tree()
	return withoutGroups(tree.RootNode(), src)
}

func withoutGroups(node *sitter.Node, src string) string {
	if node.NamedChildCount() == 0 {
		return src[node.StartByte():node.EndByte()]
	}
	var children []string
	for i := range node.NamedChildCount() {
		children = append(children, withoutGroups(node.NamedChild(i), src))
	}
	if node.Kind() == "group" && len(children) == 1 {
		return children[0]
	}
	return node.Kind() + "<" + strings.Join(children, " ") + ">"
}

// plain takes from code each pair of brackets that it means the same without.
func (m codeMaker) plain(t *testing.T, code string) string {
	meaning := m.meaning(t, code)
	var open []int
	for at := 0; at < len(code); at++ {
		switch code[at] {
		case '(':
			open = append(open, at)
		case ')':
			start := open[len(open)-1]
			open = open[:len(open)-1]
			if shorter := code[:start] + code[start+1:at] + code[at+1:]; m.meaning(t, shorter) == meaning {
				code, at = shorter, at-len("()")
			}
		}
	}
	return code
}

var rewrites = flag.Int("rewrites", 60, "how many random rewrites to try in each language")

func TestARewriteMeansWhatOneWithEveryBracketDoes(t *testing.T) {
	for _, m := range codeMakers {
		t.Run(string(m.language), func(t *testing.T) {
			random, changed := rand.New(rand.NewPCG(1, 2)), 0
			for range *rewrites {
				replacement, _ := m.expression(random, 2, []string{"$A", "$B", "$A", "$B", "2"}, "")
				old, want := m.expression(random, 4, m.atoms, replacement)
				if m.meaning(t, want) == "" {
					t.Fatalf("%q is no code", want)
				}
				before, after, _ := strings.Cut(m.file, "%s")
				src, plainReplacement := before+m.plain(t, old)+after, m.plain(t, replacement)
				result := rewritten(t, m.language, fmt.Sprintf(m.call, "$A", "$B"), plainReplacement, src)
				got := strings.TrimSuffix(strings.TrimPrefix(result, before), after)
				if m.meaning(t, got) != m.meaning(t, want) {
					t.Fatalf("%q with %q:\n got %s\nwant %s", src, plainReplacement, got, want)
				}
				if result != src {
					changed++
				}
			}
			if changed < *rewrites/2 {
				t.Errorf("only %d sources had a match", changed)
			}
		})
	}
}
