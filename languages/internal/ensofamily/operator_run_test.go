package ensofamily_test

import (
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso"
	"github.com/treesitterliterals/tree-sitter-literals/languages/enso2020"
)

func TestAnOperatorThatEndsInASignGetsAWarning(t *testing.T) {
	decodetest.CheckFaults(t, enso.Language, []decodetest.Row{
		{"f = a*-7", "warning operator-spacing «*-»"},
		{"f = a--7.5", "warning operator-spacing «--»"},
		{"f = x->-7", "warning operator-spacing «->-»"},
		{"f = a<-7", "warning operator-spacing «<-»"},
		{"f = v.filter (>=-7)", "warning operator-spacing «>=-»"},
		{"f = a*-b", "warning operator-spacing «*-»"},
		{"f = a/-(b + 1)", "warning operator-spacing «/-»"},
	})
	decodetest.CheckAccepted(t, enso.Language,
		"f = a+-7", "f = a==-7", "f = g x=-7", "f = a * -7", "f = a*(-7)", "f = a-7", "f = -a",
		"f = a <- 7", "f = a<-b", "f = x->7", "f = x-> -7", "f = g <| -7", "f = g<|7", "f = a *- 7")
}

func TestTheWarningOfAnOperatorSaysHowToNegate(t *testing.T) {
	decodetest.CheckSyntaxMessages(t, enso.Language, map[string]string{
		"f = a*-7": "*- is read as one operator, so 7 is positive; for a negative number, write *(-7)",
		"f = a*-b": "*- is read as one operator, so it negates nothing; to negate its operand, write *(-…)",
	})
}

func TestTheEnsoOf2020WarnsOfSuchAnOperatorToo(t *testing.T) {
	decodetest.CheckFaults(t, enso2020.Language, []decodetest.Row{{"f = [a*-7]", "warning operator-spacing «*-»"}})
}
