package helix_test

import (
	"path"
	"strings"
	"testing"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/helix"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestDerive(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"highlights.scm", "; Note.\n\n(a) @spell @number\n\n\"@number\" @string\n",
			"\"@number\" @string\n\n(a) @constant.numeric.integer\n\n\"@number\" @string\n"},
		{
			"indents.scm", "((a) @indent.begin\n  (#set! indent.immediate 1))\n\n(b) @indent.auto\n",
			"((a) @indent @extend)\n",
		},
		{"textobjects.scm", `(a (_ "{" _+ @class.inner "}"))`,
			`((a (_ "{" @_awaited _+ @class.inside "}" @_awaited))` + "\n  (#not-eq? @_awaited \"\"))\n"},
		{
			"injections.scm", `((a) @b (#any-of? @b "c" "|"` + "\n" + `"\"") (#not-any-of? @b "d"))`,
			`((a) @b (#match? @b "^(?:c|\\||\")$") (#not-match? @b "^(?:d)$"))` + "\n",
		},
		{
			"locals.scm", "(a) @local.scope\n\n(b) @local.reference",
			"; The language has no parameters, which are all that Helix's locals colour.\n",
		},
		{
			"locals.scm", "(a b: (c d: (e) @local.definition.parameter))",
			"(_ b: (_ d: (e) @local.definition @local.definition.variable.parameter @variable.parameter))\n",
		},
		{
			"tags.scm", "(a (b) @local.reference @name) @definition.method",
			"(a (b) @_word @name) @definition.function\n",
		},
		{"locals.scm",
			"(a) @local.definition.var\n\n((b) @local.definition.parameter (#eq? @local.definition.parameter c))",
			"((b) @local.definition @local.definition.variable.parameter @variable.parameter " +
				"(#eq? @local.definition c))\n"},
	} {
		if got, _ := helix.Derive(c.name, c.source); !strings.HasSuffix(got, ".\n\n"+c.want) {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

func TestBothFormsCompileAndTheDerivedOneIsCurrent(t *testing.T) {
	for _, g := range grammars.All() {
		if len(g.Queries()) != 8 {
			t.Errorf("%s has %d queries", g.Name, len(g.Queries()))
		}
		for _, query := range g.Queries() {
			derived, ok := helix.Derive(query.Path, query.Source)
			if ok && derived != fixture.Read(t,
				fixture.Path("editors", "helix", "queries", g.Name, path.Base(query.Path))) {
				t.Errorf("Helix's form of %s is stale; run make generate", query.Path)
			}
			for _, source := range []string{query.Source, derived} {
				language, _ := grammars.LanguageNamed(g.Name)
				compiled, err := sitter.NewQuery(language.Grammar(), source)
				if err != nil {
					t.Fatalf("%s: %v", query.Path, err)
				}
				compiled.Close()
			}
		}
	}
}
