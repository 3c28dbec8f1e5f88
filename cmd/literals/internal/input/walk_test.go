package input

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// expectNames walks a folder with the globs, and compares the names that it finds. Both lists have spaces between.
func expectNames(t *testing.T, folder, globs, want string) {
	t.Helper()
	var c Config
	for _, glob := range strings.Fields(globs) {
		if err := c.Globs.Set(glob); err != nil {
			t.Errorf("%s: %v", glob, err)
			return
		}
	}
	var names []string
	for entry := range c.Walk([]string{folder}, "") {
		if entry.Err != nil {
			t.Fatal(entry.Err)
		}
		names = append(names, strings.TrimSuffix(filepath.Base(entry.Path), ".bqn"))
	}
	if got := strings.Join(names, " "); got != want {
		t.Errorf("%s in %s: got %q, want %q", globs, folder, got, want)
	}
}

func TestAGlobHoldsHoweverTheFolderIsSpelled(t *testing.T) {
	top := fixture.Write(t, t.TempDir(), "project/src/a.bqn", "1", "project/src/gen/b.bqn", "1")
	project := filepath.Join(top, "project")
	fixture.Link(t, top, "link", project, "project/sources", filepath.Join(project, "src"))
	for _, current := range []string{project, filepath.Join(top, "link")} {
		fixture.Enter(t, current)
		t.Setenv("PWD", current)
		for _, folder := range []string{
			".", "src", "./src/", "src/gen/..", "sources", "..", "../project/src", "../link/src",
			top, project, project + "/src", top + "/link/src", top + "/link/sources",
		} {
			expectNames(t, folder, "!src/gen", "a")
			expectNames(t, folder, "!/src/gen/", "a")
			expectNames(t, folder, "./src/gen/*", "b")
		}
		for _, folder := range []string{"src", "../project/src", project + "/src"} {
			expectNames(t, folder, "!**/project/**", "a b")
			expectNames(t, folder, "!gen/*", "a")
			expectNames(t, folder, "!"+folder+"/gen", "a")
		}
		expectNames(t, "sources", "!sources/gen", "a")
		expectNames(t, current+"/sources", "!sources/gen", "a")
	}
}

func TestAGlobReachesOutOfTheCurrentFolder(t *testing.T) {
	top := fixture.Write(t, t.TempDir(), "here/.keep", "", "there/a.bqn", "1", "there/gen/b.bqn", "1")
	fixture.Enter(t, filepath.Join(top, "here"))
	for _, folder := range []string{"..", "../there", filepath.Join(top, "there")} {
		expectNames(t, folder, "!../there/gen", "a")
		expectNames(t, folder, "!**/there/gen", "a")
	}
}

func TestGlobs(t *testing.T) {
	fixture.Enter(t, fixture.Write(t, t.TempDir(), ",.bqn", "1", "]x.bqn", "1", "src/a.bqn", "1",
		"src/gen/b.bqn", "1", "src/keep.bqn", "1", "{.bqn", "1", "é.bqn", "1"))
	for globs, want := range map[string]string{
		"src/*/**":             "b",
		"src/a.bqn/**":         "",
		"{src/*/**,x}":         "b",
		"!src/** src/keep.bqn": "keep",
		"src/keep.bqn !src/**": "",
		"!src/**/":             ", ]x a keep { é",
		"[]]x.bqn":             "]x",
		"[!]]x.bqn":            "",
		"/?.bqn":               ", { é",
		"[à-ü].bqn":            "é",
		"/[!é].bqn":            ", {",
		"/src[!a]a.bqn":        "",
		"[[:lower:]].bqn":      "a b",
		"{a,{b,ke{,e}p}}.bqn":  "a b keep",
		"src/{**/b,a}.bqn":     "a b",
		"{[,{],[]]x}.bqn":      ", ]x {",
		`{\,,\{}.bqn`:          ", {",
		",.bqn":                ",",
	} {
		expectNames(t, ".", globs, want)
	}
}

func TestMalformedGlobsAreRefused(t *testing.T) {
	for _, glob := range []string{
		"", "!", "/", "[a", "[]", "{a", "{a,", "a}", `a\`, "{a,[}", "[[:nope:]]", strings.Repeat("{a,b}", 40),
	} {
		if err := new(Globs).Set(glob); err == nil {
			t.Errorf("%q is taken", glob)
		}
	}
}

func TestTheReachAndRankOfIgnoreFiles(t *testing.T) {
	for name, c := range map[string]struct {
		files []string
		want  string
	}{
		".ignore with no repository":  {[]string{".ignore", "gen/"}, "a"},
		".ignore passes a repository": {[]string{".ignore", "b.*", ".git/HEAD", "", "src/.git/HEAD", ""}, "a"},
		".gitignore stops at one":     {[]string{".gitignore", "b.*", ".git/HEAD", "", "src/.git/HEAD", ""}, "a b"},
		".ignore excludes over git":   {[]string{".ignore", "b.*", "src/gen/.gitignore", "!b.*"}, "a"},
		".ignore includes over git":   {[]string{".ignore", "!b.*", "src/.gitignore", "*.bqn"}, "b"},
		"the deeper .ignore decides":  {[]string{".ignore", "*.bqn", "src/.ignore", "!b.*"}, "b"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := fixture.Write(t, t.TempDir(), "src/a.bqn", "1", "src/gen/b.bqn", "1")
			fixture.Write(t, dir, c.files...)
			expectNames(t, dir, "", c.want)
			expectNames(t, filepath.Join(dir, "src"), "", c.want)
		})
	}
}

func TestAStoppedWalkEntersNoMoreFolders(t *testing.T) {
	top := fixture.Write(t, t.TempDir(), "a.bqn", "1", "later/b.bqn", "1")
	stop := make(chan struct{})
	c := Config{Stop: stop}
	for entry := range c.Walk([]string{top}, "") {
		if filepath.Base(entry.Path) != "a.bqn" {
			t.Fatalf("went on to %s", entry.Path)
		}
		close(stop)
	}
}
