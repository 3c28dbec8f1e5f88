package blackboard_test

import (
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/languages/blackboard"
)

var linkedNames = []string{
	"in int a‹=1›, b‹=2› = a‹1›; c‹=3› := b‹2›; int d‹=4› := c‹3›; a‹!1› = b‹!2› = max‹?›(d‹4›, 1);",
	"define a‹=1› = 1; temp b‹=2› = (int)a‹1›; extern trigger t‹=3›; b‹2› > 1 -> t‹3›;",
	"in int a‹=1›; get a‹1›, b = a‹1›; b‹?›;",
	"in int a‹=1› = b‹!?› = 1;",
	"a‹?›; namespace N‹=1› { a‹?›; } in int a‹=2›;",
	"in int a‹=1›; namespace N‹=2› { a‹=3› := a‹1›; a‹3›; } a‹1›; N‹2›.a‹3› = N‹2›.b‹?›;",
	"namespace A‹=1› { namespace B‹=2› { in int c‹=3›; } B‹2›.c‹3›; } A‹1›.B‹2›.c‹3›; (A‹1›).B‹2›; B‹?›.c‹?›;",
	"in int g‹=1›; namespace A‹=2› { in int b‹=3›; } A‹2›.g‹?›; f‹?›(A‹2›).b‹?›;",
	"namespace A‹=1› { in int b‹=2›; } namespace A‹=1› { c‹=3› := b‹2›; } A‹1›.c‹3›; b‹?›;",
	"namespace A‹=1› { in int b‹=2›, c‹=3›, d‹=4›, e‹=5›; } namespace A‹=1› {d‹4›;}",
	"extern int a‹=1›; b‹=2› := a‹1›; in int a‹=1›;",
	"in { int a‹=1›, b‹=2›; c‹=3› = a‹1›; namespace D‹=4› { e‹=5› = c‹3›; } } D‹4›.e‹5›; e‹?›;",
	"in int a‹=1› = 1 +; a‹1›.; namespace; namespace N‹=2› { in int b‹=3› b‹!3› = a‹1›",
}

func TestNames(t *testing.T) {
	decodetest.CheckLinks(t, blackboard.Language, linkedNames...)
	decodetest.CheckLinksAfterSlips(t, blackboard.Language, linkedNames)
}

func TestFactsOfNames(t *testing.T) {
	describe := func(src string, d names.Definition) string {
		text := src[d.Start:d.End] + src[d.Value.Start:d.Value.End]
		if d.IsExported {
			text += ":exported"
		}
		if d.Pinned != "" {
			text += ":pinned"
		}
		return text
	}
	decodetest.CheckDefinitions(t, blackboard.Language, describe, []decodetest.Row{
		{"namespace N { in int a = 1, b; c := 2; }", "N:exported a1:exported b:exported c2:exported"},
		{"temp int a = 1, b = 2; temp { c = 3; } get b, d = a;", "a1 b2:pinned c3"},
	})
}

func TestNamesInDeepCode(t *testing.T) {
	const depth = 20_000
	for _, deep := range []string{strings.Repeat("a + ", depth), strings.Repeat("namespace N { a; ", depth)} {
		uses := decodetest.LinkedNames(t, blackboard.Language, "in int a; "+deep+"a").Uses
		if len(uses) != depth+1 || uses[depth].Definition != 0 {
			t.Errorf("%.20s has %d uses, of which the last is %v", deep, len(uses), uses[len(uses)-1])
		}
	}
}
