package install

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// applyText carries out all of a plan but the compiling, and returns what became of each path.
func applyText(t *testing.T, planFor func(string) (plan, error), dir string) map[string]Outcome {
	t.Helper()
	p, err := planFor(dir)
	if err != nil {
		t.Fatal(err)
	}
	outcomes := map[string]Outcome{}
	for _, f := range p.files {
		if outcomes[f.path], err = f.apply(); err != nil {
			t.Fatal(err)
		}
	}
	return outcomes
}

// apply is applyText for one file of dir.
func apply(t *testing.T, planFor func(string) (plan, error), dir, name string) (outcome Outcome, text string) {
	t.Helper()
	path := filepath.Join(dir, name)
	return applyText(t, planFor, dir)[path], fixture.Read(t, path)
}

func TestTheUsersLinesSurvive(t *testing.T) {
	for _, c := range []struct {
		plan             func(string) (plan, error)
		name, users      string
		wanted, unwanted string
	}{
		{planHelix, helixLanguages, "", "name = 'fol'", "\r"},
		{
			planHelix, helixLanguages, "# mine\r\n[[language]]\r\nname = 'bqn'\r\nfile-types = ['b']",
			"scope = 'source.bqn'\r\n", "['bqn']",
		},
		{
			planHelix, helixLanguages,
			"[[language]]\nname = 'fol'\nlanguage-servers = ['mine']\n", "['mine', 'literals']", "\r",
		},
		{planHelix, helixLanguages, "[language-server.literals]\ncommand = 'mine'\n", "2020]\ncommand = 'mine'", "lsp"},
		{
			planHelix, helixLanguages, "[language-server.literals.config]\nsyntax = false\n",
			"[language-server.literals]\nargs = ['lsp']\ncommand = ", "\r",
		},
		{
			planHelix, helixLanguages, "[language-server.literals.config]\nsyntax = false\n",
			"config = {syntax = false}", "\r",
		},
		{planASTGrep, otherASTGrepConfig, "ruleDirs: [rules]\n", "\n  fol:\n", "\r"},
		{planASTGrep, astGrepConfig, "ruleDirs: [rules] # mine", "\n  fol:\n", "\r"},
		{
			planASTGrep, astGrepConfig,
			"customLanguages:\n    bqn:\n        libraryPath: mine.so\nruleDirs: []\n", "\n    fol:\n", "bqn.so",
		},
	} {
		dir := fixture.Write(t, t.TempDir(), c.name, c.users)
		outcome, text := apply(t, c.plan, dir, c.name)
		if outcome != Wrote || !strings.Contains(text, c.wanted) || strings.Contains(text, c.unwanted) {
			t.Errorf("%s:\n%s", outcome, text)
		}
		if s, _ := readSection(filepath.Join(dir, c.name)); !strings.HasPrefix(s.usersText(), c.users) {
			t.Errorf("lost a line of %q:\n%s", c.users, text)
		}
		if outcome, _ := apply(t, c.plan, dir, c.name); outcome != Unchanged {
			t.Errorf("the second time: %s", outcome)
		}

		fixture.Write(t, dir, c.name, text+"# later\n")
		_, text = apply(t, c.plan, dir, c.name)
		if strings.Count(text, "# later") != 1 || strings.Count(text, beginMark) != 1 {
			t.Errorf("after a line was added:\n%s", text)
		}
		edited := strings.Replace(text, "cortex", "mine", 1)
		fixture.Write(t, dir, c.name, edited)
		if outcome, text := apply(t, c.plan, dir, c.name); outcome != Kept || text != edited {
			t.Errorf("after our part was edited: %s\n%s", outcome, text)
		}
	}
}

func TestAUsersQueryIsKept(t *testing.T) {
	const name = "queries/bqn/highlights.scm"
	outcome, text := apply(t, planNeovim, fixture.Write(t, t.TempDir(), name, "; mine\n"), name)
	if outcome != Kept || text != "; mine\n" {
		t.Errorf("%s: %s", outcome, text)
	}
}

func TestALinkIsWrittenThroughEvenIfItsFileIsNotYetThere(t *testing.T) {
	dir := fixture.Link(t, t.TempDir(), helixLanguages, "dotfiles/l.toml")
	_, text := apply(t, planHelix, dir, helixLanguages)
	if text != fixture.Read(t, filepath.Join(dir, "dotfiles/l.toml")) {
		t.Error("the link was replaced")
	}
}

func TestHelixKeyOfTheUserWinsUnderEitherSpelling(t *testing.T) {
	data, err := helixConfiguration("[[language]]\nname = 'bqn'\ncomment-token = '#'\n")
	var config helixConfig
	if err := errors.Join(err, readTOML(string(data), &config)); err != nil {
		t.Fatal(err)
	}
	if config.settingsOf("bqn")["comment-tokens"] != nil || config.settingsOf("fol")["comment-tokens"] == nil {
		t.Errorf("got\n%s", data)
	}
}

func TestHelixOnMacOSGetsBothSuffixes(t *testing.T) {
	for system, want := range map[string]string{"darwin": ".so .dylib", "linux": ".so", "windows": ".dll"} {
		p, err := planHelixRuntime(t.TempDir(), system)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, path := range p.libraries[0].paths {
			got = append(got, filepath.Ext(path))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v", system, got)
		}
	}
}

func TestAnotherGrammarOfTheSameNameIsLeftInCharge(t *testing.T) {
	const theirs = "tree_sitter_bqn\x00source_file\x00"
	for parser, planFor := range map[string]func(string) (plan, error){
		"parser/bqn.so": planNeovim,
		"runtime/grammars/bqn" + librarySuffix(runtime.GOOS): planHelix,
	} {
		dir := fixture.Write(t, t.TempDir(), parser, theirs)
		p, _ := planFor(dir)
		if len(p.libraries) != len(grammars.All())-1 {
			t.Errorf("%s: it would build %v", parser, p.libraries)
		}
		for path, outcome := range applyText(t, planFor, dir) {
			isBQN := filepath.Base(filepath.Dir(path)) == "bqn" || path == filepath.Join(dir, parser)
			if isBQN != (outcome == Kept) {
				t.Errorf("%s %s", outcome, path)
			}
		}
	}
}

func TestNoFileOfOursHidesTheUsersASTGrepConfiguration(t *testing.T) {
	dir := t.TempDir()
	applyText(t, planASTGrep, dir)
	fixture.Write(t, dir, otherASTGrepConfig, "ruleDirs: [rules]\n", "src/a.bqn", "")
	_, text := apply(t, planASTGrep, dir, otherASTGrepConfig)
	if exists(filepath.Join(dir, astGrepConfig)) || !strings.Contains(text, "bqn") {
		t.Errorf("%s is hidden, or lacks our languages:\n%s", otherASTGrepConfig, text)
	}
	if project := astGrepProject(filepath.Join(dir, "src")); project != dir {
		t.Errorf("from a folder below, it would write in %s", project)
	}
}

func TestARefusalWritesNothing(t *testing.T) {
	t.Setenv("CC", "")
	t.Setenv("PATH", t.TempDir())
	for _, c := range []struct{ target, name, users, want string }{
		{"helix", helixLanguages, "\n[[language", "line 2"},
		{"helix", helixLanguages, "language = []", "without rewriting"},
		{"ast-grep", astGrepConfig, "customLanguages: {}", "block style"},
		{"ast-grep", astGrepConfig, "a: [", "line 1"},
		{"neovim", "init.lua", "", "no C compiler"},
	} {
		dir := fixture.Write(t, t.TempDir(), c.name, c.users)
		err := Run(context.Background(), c.target, dir, func(change Change) { t.Errorf("%v", change) })
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %s", c.users, err, c.want)
		}
	}
}
