//go:build linux

package bench

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// BenchmarkOpeningInNeovim gives the CPU time that Neovim takes to open a file of one line and quit, against that
// for C with tree-sitter's colours. It needs nvim on PATH.
func BenchmarkOpeningInNeovim(b *testing.B) {
	command, home := build(b, "cmd/literals"), b.TempDir()
	for _, kind := range []string{"CONFIG", "DATA", "STATE", "CACHE"} {
		b.Setenv("XDG_"+kind+"_HOME", filepath.Join(home, kind))
	}
	execute(b, command, "install", "neovim")

	for _, language := range ownLanguages {
		b.Run(string(language), func(b *testing.B) {
			times := medians(
				func() time.Duration { return openInNeovim(b, "a.c") },
				func() time.Duration { return openInNeovim(b, "a."+string(language)) })
			report(b, map[string]float64{"C-ms": 1000 * times[0], "ms": 1000 * times[1], "x-C": times[1] / times[0]})
		})
	}
}

// openInNeovim returns the CPU time that Neovim takes to colour a new file of that name.
func openInNeovim(b *testing.B, name string) time.Duration {
	// A failure ends Neovim with a status that execute does not accept.
	const colour = `
		local is_active = vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()]
		if not is_active and not pcall(vim.treesitter.start) then vim.cmd('cquit 3') end`
	dir := fixture.Write(b, b.TempDir(), name, "1\n", "colour.lua", colour)
	return execute(b, "nvim", "--headless", "-n", filepath.Join(dir, name),
		"-S", filepath.Join(dir, "colour.lua"), "-c", "redraw", "-c", "quitall!")
}
