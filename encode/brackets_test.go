package encode_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

// replaceNumbers gives each number of a source one value.
func replaceNumbers(t *testing.T, language decode.Language, src string, value any) (string, error) {
	t.Helper()
	var replacements []encode.Replacement
	for _, l := range decoded(t, language, src).Literals {
		if _, ok := l.Number(); ok {
			replacements = append(replacements, encode.Replacement{Literal: l, Value: value})
		}
	}
	return replace(language, src, replacements...)
}

func TestBracketsStandOnlyWhereTheyAreNeeded(t *testing.T) {
	// In each row, the new source is the old one with every 2 replaced.
	for language, rows := range map[decode.Language][]string{
		decode.Epsil: {
			"y = a*(-5)", "y=(-5)", "y = a^(-5)", "(-5)^x", "(-5)!", "(-5)²", "-5..(-5)", "x=>(-5)", "y = a+(-5)x",
			"y = a * -5", "y = a×-5", "f(-5, [-5, a-(-5)])", "y = /* c */-5", `"\( -5) \(a*(-5))"`,
			"let x: integer<-5..-5> = -5", "y = a<(-5)",
			"y = ) + a*(-5)", "f(a,\n  b*(-5)", "y = * a*(-5)", "y = a b*(-5)*(-5)", // beside other faults
		},
		decode.Cortex: {"(-5)^x", "a*-5"},
		decode.Enso: {
			"y = a*(-5)", "y = a-(-5)", "y = x->(-5)", "y = a+-5", "y = f -5 x=-5", "y = [-5,-5]", "y = -5.abs",
			"y = ) a*(-5)", "y = 'a`-5`'",
		},
		decode.Go: {"x := a-(-5)", "x := e<(-5)", "x := a*-5 + -5", "x := a - -5", "f(a b-(-5)"},
		decode.Blackboard: {
			"x = - (-5);", "x = !(-5);", "x = ~ /* c */ (-5);", "x = (int)- (-5);", "x = a - -5;", "x = (int)-5;",
			"x = a b + !(-5);", "x = f(- (-5);", "x = a b /* c */ - -5;",
		},
		decode.FOL: {"var a = (-5).abs();", "var a = b*-5;"},
	} {
		for _, want := range rows {
			src := strings.NewReplacer("(-5)", "2", "-5", "2").Replace(want)
			if got, err := replaceNumbers(t, language, src, -5); got != want {
				t.Errorf("%s %q: got %q, %v; want %q", language, src, got, err, want)
			}
		}
	}
}

func TestBracketsKeepANumberFromJoiningAName(t *testing.T) {
	checkReplacements(t, []replaceRow{
		{decode.Epsil, "2x", 0, "(0)x"},
	})
}

func TestANewFaultOfSyntaxIsRefused(t *testing.T) {
	checkReplacements(t, []replaceRow{
		{decode.Go, "package p\nimport \"a\"", 1, "!new error"},
		{decode.Epsil, "y = 2x", "a", "!new error"},
	})
}

func TestOneStatementMayNeedManyBrackets(t *testing.T) {
	const count = 5000
	for _, language := range []decode.Language{decode.Epsil, decode.Enso, decode.Go} {
		got, err := replaceNumbers(t, language, "y = a"+strings.Repeat("-2", count), -5)
		if got != "y = a"+strings.Repeat("-(-5)", count) {
			t.Errorf("%s: got %.40q, %v", language, got, err)
		}
	}
}

func TestTheCallerMayAskForTheSyntaxCheckToo(t *testing.T) {
	const src = "package p\nvar a = 1"
	replacements := []encode.Replacement{{Literal: decoded(t, decode.Go, src).Literals[0], Value: 2}}
	edits, err := encode.Replace(decode.Go, []byte(src), replacements, decode.WithSyntaxCheck())
	if len(edits) != 1 || edits[0].Text != "2" {
		t.Errorf("got %v, %v", edits, err)
	}
}

func TestATemplateHasToFoldToItsEditedText(t *testing.T) {
	const src = `"\("a")/b"`
	literals := decoded(t, decode.Epsil, src).Literals
	prefix := []encode.Edit{{Text: "x"}}
	got, err := replace(decode.Epsil, src,
		encode.Replacement{Literal: literals[0], Value: prefix},
		encode.Replacement{Literal: literals[1], Value: prefix})
	if !errors.As(err, new(*encode.ReplaceError)) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestALargeSourceIsCheckedThroughout(t *testing.T) {
	const statement = "if a {\n  f(b,\nc)\n}\nelse {\n  \"\"\"\nd (\n\"\"\"\n}\n"
	filler := strings.Repeat(statement, 4000)
	src := filler + "y = 2x\n" + filler
	literals := decoded(t, decode.Epsil, src).Literals
	number := literals[len(literals)/2]
	if _, err := replace(decode.Epsil, src, encode.Replacement{Literal: number, Value: "a"}); err == nil {
		t.Errorf("%s became a string before a name", number.Source)
	}
	if _, err := replace(decode.Epsil, src, encode.Replacement{Literal: number, Value: 12345}); err != nil {
		t.Error(err)
	}
}
