//go:build integration

package integration

import (
	"errors"
	"flag"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

var trees = flag.Int("trees", 60, "how many random trees to compare with git, and with ripgrep")

// A randomTree is a folder of files that each hold the number 7, with ignore files and repositories among them.
type randomTree struct {
	*rand.Rand
	root         string
	folders      []string // from the root, which is "." and comes first
	repositories []string
	written      []string // the names and texts of the ignore files
}

func (r *randomTree) pick(choices ...string) string { return choices[r.IntN(len(choices))] }

func newRandomTree(t *testing.T, seed int, isRepository bool, ignoreFiles ...string) *randomTree {
	t.Helper()
	r := &randomTree{Rand: rand.New(rand.NewPCG(uint64(seed), 1)), folders: []string{"."}}
	r.root = filepath.Join(t.TempDir(), "project")
	for range 8 {
		r.folders = append(r.folders, filepath.Join(r.pick(r.folders...), r.pick("src", "gen", "a", "b")))
	}
	for i, folder := range r.folders {
		for range 3 {
			fixture.Write(t, r.root, filepath.Join(folder, r.pick("a", "b", "keep", "x.gen", "]x", "1")+".bqn"), "7")
		}
		if isRepository && (i == 0 || r.IntN(6) == 0) {
			run(t, r.root, "git", "init", "--quiet", folder)
			r.repositories = append(r.repositories, folder)
			r.writeRules(t, folder, ".git/info/exclude")
		}
		for _, name := range ignoreFiles {
			r.writeRules(t, folder, name)
		}
	}
	fixture.Link(t, filepath.Dir(r.root), "link", r.root)
	return r
}

func (r *randomTree) writeRules(t *testing.T, folder, name string) {
	t.Helper()
	var rules string
	for range r.IntN(3) {
		rules += r.pick("", "", "!") + r.pattern() + "\n"
	}
	r.written = append(r.written, filepath.Join(folder, name), rules)
	fixture.Write(t, r.root, filepath.Join(folder, name), rules)
}

// pattern returns one that means the same to git, to ripgrep and to us. docs/input.md lists those that do not.
func (r *randomTree) pattern() string {
	folder := func() string { return r.pick("src", "gen", "a", "b", "[ab]", "g*", "?") }
	file := r.pick("a", "keep", "*", "?", "*.gen", "[]]x", "[0-9]", "k*p") + ".bqn"
	start := r.pick("", "", "", "/", "**/", "*/", folder()+"/", folder()+"/**/", "/"+folder()+"/")
	return start + r.pick(file, file, file, folder(), folder()+"/", folder()+"/**", folder()+"/*/**", folder()+"/*")
}

func (r *randomTree) globFlags() (flags []string) {
	for range 1 + r.IntN(3) {
		glob := r.pick(r.pattern(), r.pattern(), "{a,keep}.bqn", "{src,gen}/**", "**/{a,b}/*.bqn")
		flags = append(flags, "--glob", r.pick("", "!")+glob)
	}
	return flags
}

// spellings returns ways to name a folder, from the root.
func (r *randomTree) spellings(folder string) []string {
	return []string{
		folder, "./" + folder + "/", filepath.Join(r.root, folder), "../project/" + folder, "../link/" + folder,
	}
}

// listed runs a program in dir that prints paths, and returns the real paths of the BQN files among them, sorted.
func listed(t *testing.T, dir, program string, args ...string) (files []string) {
	t.Helper()
	command := exec.Command(program, args...)
	command.Dir = dir
	command.Env = append(slices.Clip(environment), "GIT_CONFIG_GLOBAL=/dev/null", "GIT_CONFIG_NOSYSTEM=1")
	printed, err := command.Output()
	var exit *exec.ExitError
	if foundNothing := errors.As(err, &exit) && exit.ExitCode() == 1; err != nil && !foundNothing {
		t.Fatalf("%s %q: %v", program, args, err)
	}
	for _, path := range strings.Fields(string(printed)) {
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		if path, err = filepath.EvalSymlinks(path); err != nil {
			t.Fatal(err)
		}
		if strings.HasSuffix(path, ".bqn") {
			files = append(files, path)
		}
	}
	slices.Sort(files)
	return files
}

func chosenByUs(t *testing.T, dir string, args ...string) []string {
	t.Helper()
	return listed(t, dir, literals, append([]string{"search", "-l", "--number", "7"}, args...)...)
}

func chosenByRipgrep(t *testing.T, dir string, args ...string) []string {
	t.Helper()
	return listed(t, dir, "rg", append([]string{"--no-config", "--files"}, args...)...)
}

func chosenByGit(t *testing.T, dir string) []string {
	t.Helper()
	return listed(t, dir, "git", "ls-files", "--cached", "--others", "--exclude-standard")
}

func (r *randomTree) expect(t *testing.T, want []string, args ...string) {
	t.Helper()
	if got := chosenByUs(t, r.root, args...); !slices.Equal(got, want) {
		t.Fatalf("%q with %q\n got %q\nwant %q", args, r.written, got, want)
	}
}

// Git does not enter a nested repository, so each is asked by itself.
func TestFilesAreChosenAsByGit(t *testing.T) {
	for seed := range *trees {
		r := newRandomTree(t, seed, true, ".gitignore")
		for _, repository := range r.repositories {
			dir := filepath.Join(r.root, repository)
			want := chosenByGit(t, dir)
			got := chosenByUs(t, r.root, r.pick(r.spellings(repository)...))
			if got = slices.DeleteFunc(got, r.isNestedIn(t, repository)); !slices.Equal(got, want) {
				t.Fatalf("seed %d, %s with %q\n got %q\nwant %q", seed, repository, r.written, got, want)
			}
		}
	}
}

// isNestedIn returns a test for the files that belong to a repository within outer.
func (r *randomTree) isNestedIn(t *testing.T, outer string) func(file string) bool {
	t.Helper()
	root, err := filepath.EvalSymlinks(r.root)
	if err != nil {
		t.Fatal(err)
	}
	isWithin := func(path, folder string) bool { return strings.HasPrefix(path, filepath.Join(root, folder)+"/") }
	return func(file string) bool {
		return slices.ContainsFunc(r.repositories, func(inner string) bool {
			return isWithin(filepath.Join(root, inner), outer) && isWithin(file, inner)
		})
	}
}

func TestIgnoreFilesChooseAsInRipgrep(t *testing.T) {
	for seed := range *trees {
		isRepository := seed%3 > 0
		names := []string{".ignore"}
		if isRepository {
			names = append(names, ".gitignore")
		}
		r := newRandomTree(t, seed, isRepository, names...)
		for _, folder := range []string{".", r.pick(r.folders...), r.pick(r.folders...)} {
			want := chosenByRipgrep(t, filepath.Join(r.root, folder))
			for _, spelling := range r.spellings(folder) {
				r.expect(t, want, spelling)
			}
		}
	}
}

func TestGlobsChooseAsInRipgrep(t *testing.T) {
	for seed := range *trees {
		r := newRandomTree(t, seed, false)
		for range 4 {
			flags := r.globFlags()
			want := chosenByRipgrep(t, r.root, flags...)
			for _, spelling := range r.spellings(".") {
				r.expect(t, want, append(flags, spelling)...)
			}
		}
	}
}

// Unlike ripgrep, we also try a glob from the named folder. These start with a name that only the root has.
func TestGlobsChooseInANamedFolderAsInRipgrep(t *testing.T) {
	for seed := range *trees {
		r := newRandomTree(t, seed, false)
		r.root = filepath.Dir(r.root)
		flags := []string{"--glob", r.pick("", "!") + "project/" + strings.TrimPrefix(r.pattern(), "/")}
		folder := r.pick(r.folders[:2]...)
		want := chosenByRipgrep(t, r.root, append(flags, filepath.Join("project", folder))...)
		for _, start := range []string{"project", "./project", "link", r.root + "/project", r.root + "/link"} {
			r.expect(t, want, append(flags, start+"/"+folder)...)
		}
	}
}
