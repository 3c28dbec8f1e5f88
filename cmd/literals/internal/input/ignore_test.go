package input

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

var rounds = flag.Int("rounds", 400, "how many random ignore files to compare with git")

func git(t *testing.T, dir string, args ...string) string {
	t.Helper()
	command := exec.Command("git",
		append([]string{"-c", "user.name=test", "-c", "user.email=test@example.com"}, args...)...)
	command.Dir = dir
	command.Env = append(os.Environ(), "GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_CONFIG_NOSYSTEM=1", "XDG_CONFIG_HOME="+dir)
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("git %v: %v", args, err)
	}
	return string(printed)
}

func newRepository(t *testing.T, names ...string) string {
	t.Helper()
	fixture.Require(t, "git")
	dir := t.TempDir()
	git(t, dir, "init", "-q")
	for _, name := range names {
		fixture.Write(t, dir, name, "1")
	}
	return dir
}

// walked returns the files that are found under dir, without dir.
func walked(t *testing.T, c Config, dir string) (names []string) {
	t.Helper()
	for entry := range c.Walk([]string{dir}, "") {
		if entry.Err != nil {
			t.Fatal(entry.Err)
		}
		names = append(names, filepath.ToSlash(strings.TrimPrefix(entry.Path, dir+string(filepath.Separator))))
	}
	slices.Sort(names)
	return names
}

func checkAgainstGit(t *testing.T, dir, rules string) {
	t.Helper()
	want := strings.Split(git(t, dir, "ls-files", "-z", "-o", "--exclude-standard"), "\x00")
	want = slices.DeleteFunc(want, func(name string) bool { return !strings.HasSuffix(name, ".bqn") })
	slices.Sort(want)
	if got := walked(t, Config{Hidden: true}, dir); !slices.Equal(got, want) {
		t.Fatalf("with %q\n got %q\nwant %q", rules, got, want)
	}
}

func TestIgnoreFilesAreReadAsByGit(t *testing.T) {
	dir := newRepository(t, "a.bqn", "1.bqn", "].bqn", "d/a.bqn",
		"dya.bqn", "{{name}}/a.bqn", "é.bqn", "x /a.bqn", `y\/a.bqn`)
	for _, rules := range []string{
		"*.{bqn,fol}", "{{name}}/", "[[:digit:]].bqn", "[]].bqn", "/d[!x]a.bqn", "?.bqn", "??.bqn",
		`x\ `, `y\\ `, "[[:nope:]a].bqn", "[a.bqn", "*\n!*/\n!a.bqn", "d/**", "**/a.bqn", "[^]-a].bqn",
	} {
		checkAgainstGit(t, fixture.Write(t, dir, ".gitignore", rules), rules)
	}
}

func TestRandomIgnoreFilesAreReadAsByGit(t *testing.T) {
	var files []string
	for _, folder := range []string{"", "a/", "b/", "a/a/", "a/b/", "a/b/ab/", "-/", "[a]/"} {
		for _, name := range []string{"a", "b", "ab", "1", "]", "!", "*", "é", "{a}", "a b"} {
			files = append(files, folder+name+".bqn")
		}
	}
	dir := newRepository(t, files...)
	// Before 2.52, git takes a ** in the middle of a name, as in a**/b, to cross folders. So there is none here.
	pieces := strings.Split(`a|b|a|b|/|/|*.bqn|.bqn|?|[|]|!|^|-|\|{|}|,| |#|é|1|[a-b]|[!a]|[]]|[:digit:]|[[:alpha:]]|`+
		`[[:punct:]]|/**/|/**/|/*/|?*.|[a]*/`, "|")
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	randomRules := func() (rules string) {
		for range 1 + random.IntN(4) {
			rules += pick("", "", "", "!", "/", "**/", "*?")
			for range 1 + random.IntN(3) {
				rules += pick(pieces...)
			}
			rules += pick("", "", "/", "/**", "*.bqn", ".bqn", " ") + pick("\n", "\r\n")
		}
		return rules
	}
	for range *rounds {
		top, inner := randomRules(), randomRules()
		fixture.Write(t, dir, ".gitignore", top, "a/.gitignore", inner)
		checkAgainstGit(t, dir, fmt.Sprint(top, "and in a/: ", inner))
	}
}

func TestRulesReachAWorktreeAndALinkedFolder(t *testing.T) {
	dir := newRepository(t, "sub/a.bqn", "sub/b.bqn", "sub/c.bqn")
	fixture.Write(t, dir, ".git/info/exclude", "a.bqn", ".gitignore", "/sub/b.bqn")
	git(t, dir, "commit", "-q", "--allow-empty", "-m", "empty")
	outside := fixture.Link(t, t.TempDir(), "link", filepath.Join(dir, "sub"))
	git(t, dir, "worktree", "add", "-q", filepath.Join(outside, "tree"))
	fixture.Write(t, outside, "tree/a.bqn", "1", "tree/c.bqn", "1")

	for _, name := range []string{"link", "tree"} {
		if got := walked(t, Config{}, filepath.Join(outside, name)); !slices.Equal(got, []string{"c.bqn"}) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestOnlyTheFlagOpensHiddenFoldersAndNothingOpensGit(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), ".git/a.bqn", "1", ".hidden/a.bqn", "1", ".gitignore", "!*/")
	if got := walked(t, Config{}, dir); got != nil {
		t.Errorf("got %q", got)
	}
	if got := walked(t, Config{Hidden: true, NoIgnore: true}, dir); !slices.Equal(got, []string{".hidden/a.bqn"}) {
		t.Errorf("with the flag, got %q", got)
	}
}

func TestAGitignoreAboveCountsOnlyInARepository(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), ".gitignore", "*", "src/a.bqn", "1")
	if got := walked(t, Config{}, filepath.Join(dir, "src")); !slices.Equal(got, []string{"a.bqn"}) {
		t.Errorf("got %q", got)
	}
}
