package main

import (
	"encoding/json"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// folderOfSlips has a file whose syntax check gives an error, one that gives a warning, and one that gives neither.
func folderOfSlips(t *testing.T) string {
	t.Helper()
	return fixture.Write(t, t.TempDir(),
		"error.go", "package p\nvar a = b c\n",
		"good.go", "package p\nvar a = b\n",
		"warning.blackboard", "1 = 2;\n",
	)
}

func TestCheckSyntaxAsText(t *testing.T) {
	dir := folderOfSlips(t)
	in(dir, "check", "--syntax", "DIR/good.go").expect(t, 0, "")
	in(dir, "check", "--syntax", "DIR/error.go").expect(t, 1, ``+
		"error.go:2:11: error: expected ';', found c [syntax]\n"+
		"    var a = b c\n"+
		"              ^\n")
}

func TestCheckSyntaxAsJSON(t *testing.T) {
	r := in(folderOfSlips(t), "check", "--syntax", "--json", "DIR/error.go")
	r.expectFields(t, `"error.go" "error" "syntax" 20 21 2 11`,
		"file", "severity", "code", "start", "end", "line", "column")
}

func TestOnlyASyntaxErrorRaisesTheStatus(t *testing.T) {
	dir := folderOfSlips(t)
	for _, format := range []string{"text", "json", "sarif"} {
		for path, want := range map[string]int{"DIR": 1, "DIR/warning.blackboard": 0, "DIR/good.go": 0} {
			if r := in(dir, "check", "--syntax", "--format", format, path); r.status != want {
				t.Errorf("%s as %s: got status %d, want %d\n%s%s", path, format, r.status, want, r.stdout, r.stderr)
			}
		}
	}
}

func TestCheckSyntaxAsSARIF(t *testing.T) {
	var log struct {
		Runs []struct {
			Tool struct {
				Driver struct{ Rules []struct{ ID string } }
			}
			Results []struct{ RuleID, Level string }
		}
	}
	r := in(folderOfSlips(t), "check", "--syntax", "--format", "sarif", "DIR")
	if err := json.Unmarshal([]byte(r.stdout), &log); err != nil {
		t.Fatal(err)
	}
	isRule := map[string]bool{}
	for _, rule := range log.Runs[0].Tool.Driver.Rules {
		isRule[rule.ID] = true
	}
	got := ""
	for _, found := range log.Runs[0].Results {
		got += found.Level + " " + found.RuleID + "; "
		if !isRule[found.RuleID] {
			t.Errorf("%s has no rule", found.RuleID)
		}
	}
	if want := "error syntax; warning invalid-target; "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOnlyAFenceMayLackItsPackageClause(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(),
		"a.go", "a := b\n",
		"good.md", "```go\na := b\n```\n```go\nfunc f() {}\n```\n",
		"slips.md", "# A\n> ```go\n> a := b c\n> ```\n```blackboard\nx = 1 *;\n```\n",
	)
	in(dir, "check", "--syntax", "--json", "DIR/a.go").expectFields(t, `"missing-package"`, "code")
	in(dir, "check", "--syntax", "DIR/good.md").expect(t, 0, "")
	in(dir, "check", "--syntax", "--json", "DIR/slips.md").
		expectFields(t, `"syntax" 3 10 | "missing-operand" 6 8`, "code", "line", "column")
}

func TestCheckSyntaxAddsNothingForJSON(t *testing.T) {
	for _, src := range []string{`{"a": 1}`, `{"a" 1}`, `[1 2,, "\q"`} {
		plain := literals(src, "check", "--lang", "json", "-")
		literals(src, "check", "--syntax", "--lang", "json", "-").expect(t, plain.status, plain.stdout)
	}
}

func TestPlainCheckDoesNotJudgeSyntax(t *testing.T) {
	dir := fixture.Write(t, folderOfSlips(t), "fragment.go", "a := b", "names.bqn", "a + b", "sum.epsil", "x = 1 *")
	in(dir, "check", "DIR").expect(t, 0, "")
}
