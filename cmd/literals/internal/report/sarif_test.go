package report

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestEveryCodeHasARule(t *testing.T) {
	_, declarations, _ := strings.Cut(fixture.Read(t, fixture.Path("internal", "fault", "fault.go")), "// The codes.")
	codes := regexp.MustCompile(` = "(.+)"`).FindAllStringSubmatch(declarations, -1)
	for _, code := range codes {
		if r := rules[decode.Code(code[1])]; r.cause == "" || r.cure == "" {
			t.Errorf("%s has no rule", code[1])
		}
	}
	if len(codes) != len(rules) {
		t.Errorf("%d codes have %d rules", len(codes), len(rules))
	}
}

func TestALineKeepsItsFingerprint(t *testing.T) {
	if got := lineHashes(nil); !slices.Equal(got, []string{"c129715d7a2bc9a3:1"}) {
		t.Errorf("an empty file has %v", got)
	}
	before, after := lineHashes([]byte("a = 1\nb\n")), lineHashes([]byte("new\r\n\ta=1\r\nb\r\n"))
	if !slices.Equal(before, after[1:]) || before[0] == before[1] {
		t.Errorf("got %v, then %v", before, after)
	}
}
