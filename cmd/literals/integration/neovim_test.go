//go:build integration

package integration

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// neovim opens file, runs a Lua chunk, and reads what it returns into result.
func neovim(t *testing.T, file, lua string, result any) {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), "test.lua", `
		local ok, result = pcall(function() `+lua+` end)
		if not ok then io.stderr:write(result) vim.cmd('cquit') end
		vim.fn.writefile({ vim.json.encode(result) }, 'result.json')
		vim.cmd('quitall!')`)
	printed := run(t, dir, "nvim", "--headless", "-n", file, "-c", "luafile test.lua")
	if strings.Contains(printed, "Error") {
		t.Fatal(printed)
	}
	if err := json.Unmarshal([]byte(fixture.Read(t, filepath.Join(dir, "result.json"))), result); err != nil {
		t.Fatal(err)
	}
}

// shownAt defines shown(row, column): the capture that colours a place, if any.
const shownAt = `
	vim.treesitter.get_parser(0):parse(true)
	local function shown(row, column)
		local last = ''
		for _, c in ipairs(vim.treesitter.get_captures_at_pos(0, row, column)) do
			if c.capture ~= 'spell' and c.capture:sub(1, 1) ~= '_' then last = c.capture end
		end
		return last
	end`

func TestNeovim(t *testing.T) {
	run(t, "", literals, "install", "neovim")

	t.Run("captures", func(t *testing.T) {
		for _, sample := range fixture.Highlights(t) {
			var got []string
			places, _ := json.Marshal(sample.Assertions)
			neovim(t, sample.Path, shownAt+`
				return vim.tbl_map(function(a) return shown(a.Row, a.Column) end,
			vim.json.decode([==[`+string(places)+`]==]))`, &got)
			for i, a := range sample.Assertions {
				if got[i] != a.Capture {
					t.Errorf("%s:%d:%d: got %q, want %q", sample.Path, a.Row+1, a.Column+1, got[i], a.Capture)
				}
			}
		}
	})

	t.Run("examples are coloured throughout, and every query loads", func(t *testing.T) {
		for _, path := range fixture.Glob(t, "examples/*.*") {
			if filepath.Ext(path) == ".go" {
				continue
			}
			var bare []string
			neovim(t, path, `
				if vim.fn.expand('%:e') == 'enso-2020' then vim.bo.filetype = 'enso_2020' end
				for _, name in ipairs({ 'highlights', 'injections', 'folds', 'indents', 'textobjects' }) do
					assert(vim.treesitter.query.get(vim.treesitter.language.get_lang(vim.bo.filetype), name), name)
				end`+shownAt+`
				local bare = { 'none' }
				for row, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, false)) do
					for column in line:gmatch('()%S') do
						if shown(row - 1, column - 1) == '' then table.insert(bare, row .. ':' .. column) end
					end
				end
				return bare`, &bare)
			if len(bare) > 1 {
				t.Errorf("%s has no colour at %v", path, bare[1:])
			}
		}
	})

	t.Run("folds", func(t *testing.T) {
		var levels []int
		neovim(t, fixture.Path("examples", "greeting.fol"), `
			vim.wo.foldmethod, vim.wo.foldexpr = 'expr', 'v:lua.vim.treesitter.foldexpr()'
			return vim.tbl_map(vim.fn.foldlevel, { 4, 8, 15 })`, &levels)
		if !slices.Equal(levels, []int{0, 1, 2}) {
			t.Errorf("got the levels %v", levels)
		}
	})

	t.Run("injections", func(t *testing.T) {
		for file, want := range map[string]string{"survey.enso": "javascript",
			"orbit.epsil": "latex", "primes.bqn": "comment"} {
			var languages []string
			neovim(t, fixture.Path("examples", file), `
				local parser, languages = vim.treesitter.get_parser(0), {}
				local query = vim.treesitter.query.get(parser:lang(), 'injections')
			for _, _, metadata in query:iter_matches(parser:parse()[1]:root(), 0) do
					table.insert(languages, metadata['injection.language'])
				end
				return languages`, &languages)
			if !slices.Contains(languages, want) {
				t.Errorf("%s injects %v", file, languages)
			}
		}
	})

	t.Run("language server", func(t *testing.T) {
		var got struct{ Diagnostic, Hover, Line string }
		neovim(t, filepath.Join(fixture.Write(t, t.TempDir(), "a.cortex", `f("😀", 255)`), "a.cortex"), `
			local function await(condition) assert(vim.wait(20000, condition), 'timed out') end
			await(function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
			vim.api.nvim_buf_set_lines(0, 1, 1, false, { '"😀\\q"' })
			await(function() return #vim.diagnostic.get(0) > 0 end)
			local d = vim.diagnostic.get(0)[1]

			vim.fn.search('255')
			local place = vim.lsp.util.make_position_params(0, vim.lsp.get_clients()[1].offset_encoding)
			local hover = vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 20000)
			vim.lsp.buf.code_action({ apply = true, filter = function(a) return a.title == 'Write in hexadecimal' end })
			await(function() return not vim.fn.getline(1):find('255') end)
			return { diagnostic = d.lnum .. ':' .. d.col .. ' ' .. d.code,
			hover = hover[1].result.contents.value, line = vim.fn.getline(1) }`, &got)
		if got.Diagnostic != "1:5 unknown-escape" ||
			!strings.Contains(got.Hover, "0b11111111") || got.Line != `f("😀", 0xFF)` {
			t.Errorf("got %+v", got)
		}
	})

	t.Run("Markdown", func(t *testing.T) {
		tags := []string{"cortex", "epsil", "enso", "fol", "blackboard", "bqn"}
		dir := fixture.Write(t, t.TempDir(), "a.md", "```"+strings.Join(tags, "\n1.5\n```\n```")+"\n1.5\n```\n")
		var got []string
		neovim(t, filepath.Join(dir, "a.md"), shownAt+`
			return vim.tbl_map(function(row) return shown(row, 0) end, vim.fn.range(1, vim.fn.line('$') - 1, 3))`, &got)
		if !slices.Equal(got, slices.Repeat([]string{"number.float"}, len(tags))) {
			t.Errorf("got %v", got)
		}
	})
}
