//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// Each case is a difference that docs/input.md lists. It starts in a repository with src/a.bqn and é.bqn.
func TestWhereWeChooseOtherFilesThanGitAndRipgrep(t *testing.T) {
	const all, byGit, byRipgrep = "a é", "git", "rg"
	for _, c := range []struct{ setUp, args, ours, judge, theirs string }{
		{"git config core.ignoreCase true; echo A.BQN >.gitignore", "", all, byGit, "é"},
		{"echo a.bqn >rules; git config core.excludesFile rules", "", all, byGit, "é"},
		{"git add src; echo a.bqn >.gitignore", "", "é", byGit, all},
		{"echo src >.gitignore", "src", "a", byGit, "é"},
		{"git init -q src", "", all, byGit, "é"},
		{"echo a.bqn >.ignore", "", "é", byGit, all},
		{"rm -r .git; echo a.bqn >.gitignore", "", "é", byRipgrep, all},
		{"echo a.bqn >.rgignore", "", all, byRipgrep, "é"},
		{"mkdir src/.jj; echo a.bqn >.gitignore", "", "é", byRipgrep, all},
		{"echo a.bqn >rules; ln -s rules .gitignore", "", all, byRipgrep, "é"},
		{"echo '{a,b}.bqn' >.gitignore", "", all, byRipgrep, "é"},
		{"echo '[[:lower:]].bqn' >.gitignore", "", "é", byRipgrep, all},
		{"echo '/src[!x]a.bqn' >.gitignore", "", all, byRipgrep, "é"},
		{"mv src .src; echo '!.src' >.gitignore", "", "é", byRipgrep, all},
		{"echo a.bqn >.gitignore", "-g *.bqn", "é", byRipgrep, all},
		{"mv src/a.bqn src/.a.bqn", "-g *.bqn", "é", byRipgrep, ".a é"},
		{"", "-g ?.bqn", all, byRipgrep, "a"},
		{"", "-g a{,b}.bqn", "a", byRipgrep, ""},
		{"", "-g ./src/*", "a", byRipgrep, ""},
		{"", "-g /a.bqn src", "a", byRipgrep, ""},
		{"ln -s src link", "-g !src/* link", "", byRipgrep, "a"},
	} {
		dir := fixture.Write(t, t.TempDir(), "src/a.bqn", "7", "é.bqn", "7")
		run(t, dir, "sh", "-ec", "git init -q; git config core.quotePath false; "+c.setUp)
		args := strings.Fields(c.args)
		var theirs []string
		if c.judge == byGit {
			theirs = chosenByGit(t, dir)
		} else {
			theirs = chosenByRipgrep(t, dir, args...)
		}
		if ours := stems(chosenByUs(t, dir, args...)); ours != c.ours || stems(theirs) != c.theirs {
			t.Errorf("%+v: we chose %q, and %s %q", c, ours, c.judge, stems(theirs))
		}
	}
}

func stems(files []string) string {
	var names []string
	for _, file := range files {
		names = append(names, strings.TrimSuffix(filepath.Base(file), ".bqn"))
	}
	return strings.Join(names, " ")
}
