package diff_test

import (
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/diff"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func TestGitAppliesRandomDiffs(t *testing.T) {
	fixture.Require(t, "git")
	random := rand.New(rand.NewPCG(1, 2))
	randomText := func(size int) (text string) {
		for range random.IntN(size) {
			text += []string{"a", "b", "c", "\n", "\r\n", "\n"}[random.IntN(6)]
		}
		return text
	}
	dir := t.TempDir()
	for i := range 150 {
		name, text := []string{"a.bqn", "a b.bqn", "é\t\".bqn"}[i%3], "x"+randomText(150)
		var edits []encode.Edit
		for start := 0; start <= len(text); start += 4 + random.IntN(40) {
			r := decode.Range{Start: start, End: min(len(text), start+random.IntN(4))}
			edits = append(edits, encode.Edit{Range: r, Text: randomText(4) + "y"})
		}
		patch := strings.Join(diff.Lines(name, []byte(text), edits, random.IntN(4)), "")

		git := exec.Command("git", "apply", "--unidiff-zero", "--verbose", "--whitespace=nowarn")
		git.Dir, git.Stdin = fixture.Write(t, dir, name, text), strings.NewReader(patch)
		printed, err := git.CombinedOutput()
		got, want := fixture.Read(t, filepath.Join(dir, name)), string(encode.Apply([]byte(text), edits))
		if err != nil || got != want || strings.Contains(string(printed), "offset") {
			t.Fatalf("%q with\n%q\ngives %q: %s", text, patch, got, printed)
		}
	}
}
