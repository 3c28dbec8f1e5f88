//go:build integration

package integration

import (
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// The plain fault on the second line shows that the server has spoken.
const twoFaults = "x = 1 *;\ny = 0x;\n"

func TestTheSyntaxCheckInNeovim(t *testing.T) {
	home := ownHome(t)
	run(t, "", literals, "install", "neovim")
	const codes = `
		await(function() return faults() > 0 end)
		return unpack(vim.tbl_map(function(d) return d.code end, vim.diagnostic.get(0)))`

	t.Run("a statement", func(t *testing.T) {
		expectInNeovim(t, "a.blackboard", twoFaults, codes, "missing-operand malformed-number")
	})

	t.Run("the whole file, once typing pauses", func(t *testing.T) {
		expectInNeovim(t, "a.bqn", "a ← 1\n", `
			await(served)
			vim.api.nvim_buf_set_lines(0, 1, 1, false, { 'a + b' })`+codes, "undefined-name")
	})

	t.Run("turned off", func(t *testing.T) {
		setting := fixture.Documented(t, "docs/editors.md", "Turning the syntax check off", "lua")
		fixture.Write(t, filepath.Join(home, "config", "nvim"), "init.lua", setting)
		expectInNeovim(t, "a.blackboard", twoFaults, codes, "malformed-number")
	})
}

func TestTheSyntaxCheckInHelix(t *testing.T) {
	dir := fixture.Write(t, filepath.Join(ownHome(t), "config", "helix"), "config.toml", "")
	file := filepath.Join(fixture.Write(t, t.TempDir(), "a.blackboard", twoFaults), "a.blackboard")
	run(t, "", literals, "install", "helix")
	t.Run("on", func(t *testing.T) { openTerminal(t, "hx", file).awaitText("● 2") })

	setting := fixture.Documented(t, "docs/editors.md", "Turning the syntax check off", "toml")
	installed := fixture.Read(t, filepath.Join(dir, "languages.toml"))
	fixture.Write(t, dir, "languages.toml", installed+"\n"+setting)
	t.Run("off", func(t *testing.T) { openTerminal(t, "hx", file).awaitText("● 1") })

	run(t, "", literals, "install", "helix")
	t.Run("off after another install", func(t *testing.T) { openTerminal(t, "hx", file).awaitText("● 1") })
}
