//go:build integration

package integration

import (
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// typeAndComplete types a text in a BQN file, presses CTRL-X CTRL-O, and returns the line.
// It drives a second Neovim, since one that is running a script reads no keys.
const typeAndComplete = `
	local editor = vim.fn.jobstart({ 'nvim', '--embed', '--headless', '-n', 'a.bqn' }, { rpc = true })
	local function ask(expression) return vim.rpcrequest(editor, 'nvim_eval', expression) end
	await(function() return ask('luaeval("#vim.lsp.get_clients({ bufnr = 0 })")') > 0 end)
	vim.rpcrequest(editor, 'nvim_input', 'i' .. typed)
	await(function() return ask('getline(1)') == typed end)
	vim.rpcrequest(editor, 'nvim_input', '<C-X><C-O>')
	await(function() return ask('getline(1)') ~= typed end)
	vim.rpcrequest(editor, 'nvim_input', '<Esc>')
	await(function() return ask('mode()') == 'n' end)
	return ask('getline(1)')`

func TestTheServerInNeovim(t *testing.T) {
	home := ownHome(t)
	run(t, "", literals, "install", "neovim")

	for name, text := range map[string]string{
		"a.epsil": "let old = 1\nlet b = old\n",
		"a.enso":  "main =\n    old = 1\n    old\n",
		"a.fol":   "fun f(): int = {\n    var old: int = 1;\n    return old;\n};\n",
		"a.bqn":   "\"𝕩\" ⋄ old ← 1\nold + 1\n",
	} {
		t.Run("definition, rename and a syntax error in "+name, func(t *testing.T) {
			expectInNeovim(t, name, text, `
				local function text() return table.concat(vim.fn.getline(1, '$'), '\n') end
				await(served)
				local renamed = text():gsub('old', 'fresh')
				local definition = vim.fn.searchpos('old')
				vim.fn.search('old')
				vim.lsp.buf.definition()
				await(function() return vim.deep_equal({ vim.fn.line('.'), vim.fn.col('.') }, definition) end)

				vim.lsp.buf.rename('fresh')
				await(function() return text() == renamed end)

				local before = faults()
				vim.fn.setline(definition[1], (vim.fn.getline(definition[1]):gsub('1', '1 * * =')))
				await(function() return faults() > 0 end)
				return before, vim.diagnostic.get(0)[1].lnum + 1 == definition[1]`, "0 true")
		})
	}

	for _, c := range []struct{ typed, want string }{
		{`\d`, "↕"},
		{`\R`, "𝕣"},
		{`a \[`, "a ←"},
		{`𝕩+a\=`, "𝕩+a×"},
		{`{\x`, "{𝕩"},
		{"total ← 1 ⋄ tot", "total ← 1 ⋄ total"},
	} {
		t.Run("completion in BQN of "+c.typed, func(t *testing.T) {
			expectInNeovim(t, "a.txt", "", "local typed = [==["+c.typed+"]==]"+typeAndComplete, c.want)
		})
	}

	t.Run("beside another server", func(t *testing.T) {
		setting := fixture.Documented(t, "docs/server.md", "Beside another server", "lua")
		fixture.Write(t, filepath.Join(home, "config", "nvim"), "init.lua", setting)
		// The server answers in order, so by the time of a hover it has sent the diagnostics.
		const hoverAndFaults = `
			await(served)
			vim.fn.search('255')
			local place = vim.lsp.util.make_position_params(0, 'utf-16')
			local hover = vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 20000)
			return hover[1].result ~= nil, faults() > 0`
		const text = "a = 255;\nb = 1);\n"
		expectInNeovim(t, "a.fol", text, hoverAndFaults, "true false")
		expectInNeovim(t, "a.epsil", text, hoverAndFaults, "true false")
		expectInNeovim(t, "a.blackboard", text, hoverAndFaults, "true true")
	})
}
