//go:build linux

package bench

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// everydayPatterns are for Enso. All but the last hold a name or a keyword, which spares us much of the parsing.
var everydayPatterns = []string{
	"$A.should_equal $B",
	"Error.throw $E",
	"$A.is_empty",
	"$V.map $F",
	"if $C then $A else $B",
	"$A + $B",
}

// BenchmarkPattern gives the CPU time of `search --pattern` on Enso, and how many times as fast as ast-grep that is.
// Both use our grammar, and print their matches as text.
func BenchmarkPattern(b *testing.B) {
	if _, err := exec.LookPath("ast-grep"); err != nil {
		b.Skip("ast-grep is not on the PATH")
	}
	program, project := build(b, "cmd/literals"), b.TempDir()
	execute(b, program, "install", "ast-grep", "--dir", project)
	config, dir := filepath.Join(project, "sgconfig.yml"), b.TempDir()
	for i, src := range files(b, decode.Enso, sourceFolders(b, decode.Enso)...) {
		fixture.Write(b, dir, fmt.Sprintf("%d.enso", i), src)
	}

	var ourSum, theirSum float64
	for _, pattern := range everydayPatterns {
		b.Run(pattern, func(b *testing.B) {
			ours := func() time.Duration { return execute(b, program, "search", "--pattern", pattern, dir) }
			theirs := func() time.Duration {
				return execute(b, "ast-grep", "run", "--config", config, "--custom-languages", "allow",
					"--lang", "enso", "--pattern", pattern, dir)
			}
			times := medians(ours, theirs)
			reportAgainstASTGrep(b, times[0], times[1])
			ourSum += times[0]
			theirSum += times[1]
		})
	}
	b.Run("sum", func(b *testing.B) { reportAgainstASTGrep(b, ourSum, theirSum) })
}

func reportAgainstASTGrep(b *testing.B, ours, theirs float64) {
	report(b, map[string]float64{"CPU-s": ours, "ast-grep-CPU-s": theirs, "x-ast-grep": theirs / ours})
}
