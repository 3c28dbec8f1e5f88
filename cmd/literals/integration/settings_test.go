//go:build integration

package integration

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// ownHome gives the rest of a test empty folders for configuration and data, and returns their parent.
func ownHome(t *testing.T) string {
	home, shared := t.TempDir(), environment
	environment = slices.Concat(shared,
		[]string{"XDG_CONFIG_HOME=" + home + "/config", "XDG_DATA_HOME=" + home + "/data"})
	t.Cleanup(func() { environment = shared })
	return home
}

// bufferHelpers defines what the Lua of these tests asks of a buffer.
const bufferHelpers = `
	local function await(condition) assert(vim.wait(20000, condition), 'timed out') end
	local function served() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end
	local function coloured() return vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil end
	local function faults() return #vim.diagnostic.get(0) end
`

// expectInNeovim opens a file of that name and text, and compares what lua returns, joined by spaces, with want.
func expectInNeovim(t *testing.T, name, text, lua, want string) {
	t.Helper()
	var got string
	neovim(t, filepath.Join(fixture.Write(t, t.TempDir(), name, text), name), bufferHelpers+`
		local values = { (function() `+lua+` end)() }
		return table.concat(vim.tbl_map(tostring, values), ' ')`, &got)
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNeovimBuffers(t *testing.T) {
	home := ownHome(t)
	run(t, "", literals, "install", "neovim")
	configure := func(t *testing.T, namesAndTexts ...string) {
		dir := fixture.Write(t, filepath.Join(home, "config", "nvim"), namesAndTexts...)
		t.Cleanup(func() { os.RemoveAll(dir) })
	}

	t.Run("options are set and undone", func(t *testing.T) {
		expectInNeovim(t, "a.BQN", "⟨1⟩", `
			vim.cmd('normal %')
			local width, column = vim.bo.shiftwidth, vim.fn.charcol('.')
			vim.bo.filetype = 'unknown'
			return width, column, vim.bo.shiftwidth, vim.bo.expandtab, vim.bo.indentexpr == ''`, "2 3 8 false true")
	})

	t.Run("the server follows the file type, and detaches", func(t *testing.T) {
		expectInNeovim(t, "a.enso", `y = "a\qb"`+"\n", `
			vim.bo.filetype = 'enso_2020'
			await(function() return faults() == 1 end)
			vim.bo.filetype = 'enso'
			await(function() return served() and faults() == 0 end)
			vim.bo.filetype = 'enso_2020'
			await(function() return faults() == 1 end)
			vim.bo.filetype = 'c'
			return served(), coloured(), faults(), vim.bo.syntax`, "false false 0 c")
	})

	t.Run("an unnamed buffer has no server until it is named", func(t *testing.T) {
		expectInNeovim(t, "a.bqn", "1\n", `
			await(served)
			vim.cmd('new | set filetype=bqn')
			vim.api.nvim_buf_set_lines(0, 0, -1, false, { '1)' })
			local before = served()
			vim.cmd('silent write b.bqn')
			await(function() return faults() == 1 end)
			vim.cmd('silent saveas c.bqn')
			vim.api.nvim_buf_set_lines(0, 0, -1, false, { '1)', '2)' })
			await(function() return faults() == 2 end)
			return before, coloured()`, "false true")
	})

	t.Run("a quick fix after a lone CR", func(t *testing.T) {
		expectInNeovim(t, "a.bqn", "a ← \"x\ry\"\nb ← 1)\nc ← 1234\n", `
			await(function() return faults() == 1 end)
			vim.fn.search(')')
			local row = vim.diagnostic.get(0)[1].lnum
			vim.lsp.buf.code_action({ apply = true, filter = function(a) return a.title == 'Remove it' end })
			await(function() return faults() == 0 end)
			return row, vim.fn.getline(2), vim.fn.getline(3)`, "1 b ← 1 c ← 1234")
	})

	t.Run("an outline", func(t *testing.T) {
		expectInNeovim(t, "a.enso", "f x = x\n", `
			await(served)
			vim.lsp.buf.document_symbol({ loclist = false })
			await(function() return #vim.fn.getqflist() > 0 end)
			return vim.fn.getqflist()[1].text`, "[Function] f")
	})

	for name, text := range map[string]string{
		"init.lua":           "vim.filetype.add({ extension = { cx = 'c' } })",
		"init.vim":           "autocmd BufRead *.cx setfiletype c",
		"ftdetect/mine.vim":  "autocmd BufRead,BufNewFile *.cx setfiletype c",
		"ftdetect/mine.lua":  "vim.filetype.add({ extension = { cx = function() return 'c' end } })",
		"after/plugin/a.vim": "autocmd BufRead *.cx set filetype=c",
	} {
		t.Run("the user's file type wins in "+filepath.Base(name), func(t *testing.T) {
			configure(t, name, text)
			expectInNeovim(t, "a.cx", "1", "return vim.bo.filetype, coloured(), served()", "c false false")
		})
	}

	for _, name := range []string{"after/ftplugin/fol.vim", "ftplugin/fol.vim"} {
		t.Run("the user's options win", func(t *testing.T) {
			configure(t, name, "setlocal commentstring=/*%s*/ shiftwidth=3")
			expectInNeovim(t, "a.fol", "1",
				"return vim.bo.commentstring, vim.bo.shiftwidth, coloured()", "/*%s*/ 3 true")
		})
	}

	t.Run("the master branch of nvim-treesitter-textobjects gets all of a body", func(t *testing.T) {
		configure(t, "lua/nvim-treesitter/tsrange.lua",
			"return { TSRange = { from_nodes = function(_, first, last) return { first, last } end } }",
			"lua/nvim-treesitter/query.lua", `local kept
				return { get_query = function(...) kept = kept or vim.treesitter.query.get(...) return kept end }`)
		expectInNeovim(t, "a.bqn", "{a ⋄ b}", `
			collectgarbage()
			local query = require('nvim-treesitter.query').get_query('bqn', 'textobjects')
			local root = vim.treesitter.get_parser(0):parse()[1]:root()
			for _, match in query:iter_matches(root, 0, 0, -1, { all = false }) do
				for id, ends in pairs(match) do
					if query.captures[id] == 'function.inner' then
						return vim.treesitter.get_node_text(ends[1], 0), vim.treesitter.get_node_text(ends[2], 0)
					end
				end
			end`, "a b")
	})

	t.Run("with lazy.nvim, which loads no package", func(t *testing.T) {
		fixture.Write(t, home, "data/nvim/lazy/plugin", "")
		run(t, "", literals, "install", "neovim")
		configure(t, "init.lua", "vim.o.packpath = vim.env.VIMRUNTIME",
			"after/ftplugin/fol.vim", "setlocal shiftwidth=3")
		expectInNeovim(t, "a.fol", "1", "return vim.bo.shiftwidth, coloured()", "3 true")
	})

	t.Run("with no parser, the server still starts", func(t *testing.T) {
		parsers, _ := filepath.Glob(filepath.Join(home, "data/nvim/site/pack/*/start/*/parser/bqn.so"))
		if len(parsers) != 1 || os.Remove(parsers[0]) != nil {
			t.Fatalf("the parser is at %v", parsers)
		}
		expectInNeovim(t, "a.bqn", "1)", "await(function() return faults() == 1 end) return coloured()", "false")
	})
}

// edit replaces a part of a file, as a user would.
func edit(t *testing.T, path, old, replacement string) {
	t.Helper()
	text := fixture.Read(t, path)
	if !strings.Contains(text, old) {
		t.Fatalf("%s lacks %s", path, old)
	}
	fixture.Write(t, filepath.Dir(path), filepath.Base(path), strings.Replace(text, old, replacement, 1))
}

func TestUpgradeFromTheFirstRelease(t *testing.T) {
	released := fixture.Releases(t)[0].Build(t)
	ownHome(t)

	t.Run("ast-grep", func(t *testing.T) {
		dir := fixture.Write(t, t.TempDir(), "sgconfig.yaml", "ruleDirs: [rules]\n", "a.bqn", "x ← 1+2\n",
			"rules/sum.yml", "id: their-rule\nlanguage: bqn\nrule: {pattern: $A+$B}\n")
		run(t, dir, released, "install", "ast-grep")
		run(t, dir, literals, "install", "ast-grep")
		if got := run(t, dir, "ast-grep", "scan", "--custom-languages", "allow"); !strings.Contains(got, "their-rule") {
			t.Errorf("got %q", got)
		}
	})
}

// The plugin is stood in for by the table that the recipe fills.
func TestTheRecipeForNvimTreesitterNamesRealFolders(t *testing.T) {
	recipe := fixture.Documented(t, "docs/editors-by-hand.md", "With nvim-treesitter", "lua")
	var parsers map[string]struct {
		Info struct{ Location, Queries string } `json:"install_info"`
	}
	neovim(t, "a.txt", "package.loaded['nvim-treesitter.parsers'] = {}\n"+recipe+`
		vim.cmd('doautocmd User TSUpdate')
		return require('nvim-treesitter.parsers')`, &parsers)
	for _, g := range grammars.All() {
		info := parsers[g.Name].Info
		var grammar struct{ Name string }
		err := json.Unmarshal([]byte(fixture.Read(t, fixture.Path(info.Location, "src/grammar.json"))), &grammar)
		if err != nil || grammar.Name != g.Name || info.Queries+"/highlights.scm" != g.Highlights {
			t.Errorf("%s: got %+v, %v", g.Name, info, err)
		}
	}
}
