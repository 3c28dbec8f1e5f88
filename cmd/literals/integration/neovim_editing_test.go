//go:build integration

package integration

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// lineComments has what opens a comment in each file type.
var lineComments = map[string]string{
	"cortex": "//", "epsil": "//", "fol": "//", "blackboard": "//", "enso": "#", "enso_2020": "#", "bqn": "#",
}

func TestEditingInNeovim(t *testing.T) {
	run(t, "", literals, "install", "neovim")

	const narrow = "vim.bo.textwidth = 10"
	for filetype, mark := range lineComments {
		for _, c := range []struct{ name, text, lua, keys, want string }{
			{"code is not wrapped", "", narrow, "iaaa + bbb + ccc", "aaa + bbb + ccc"},
			{"a comment is wrapped", "", narrow, "i# aaa bbb ccc", "# aaa bbb\n# ccc"},
			{"Enter continues a comment", "# a", "", "A\rb", "# a\n# b"},
			{"o continues a comment", "# a", "", "ob", "# a\n# b"},
			{"a word ends at an operator", "a×b÷c", "", "diw$diw", "×b÷"},
			{"a word has accents", "aéb+c", "", "diw", "+c"},
		} {
			t.Run(filetype+"/"+c.name, func(t *testing.T) {
				marked := strings.NewReplacer("#", mark).Replace
				sameText(t, afterKeys(t, filetype, marked(c.text), c.lua, marked(c.keys)), marked(c.want))
			})
		}
	}

	for _, c := range []struct{ name, filetype, text, keys, want string }{
		{"a block comment", "epsil", "", "i/*\ra\r/", "/*\n * a\n */"},
		{"a default arm is no comment", "fol", "{\n    * => 1;", "Go}", "{\n    * => 1;\n}"},
		{"a #! line is no comment", "bqn", "#!/usr/bin/env bqn", "o1", "#!/usr/bin/env bqn\n1"},
	} {
		t.Run(c.name, func(t *testing.T) { sameText(t, afterKeys(t, c.filetype, c.text, "", c.keys), c.want) })
	}

	t.Run("the options are undone", func(t *testing.T) {
		expectInNeovim(t, "a.bqn", "1", `
			local function is_global(name) return vim.bo[name] == vim.go[name] end
			local before = is_global('formatoptions') or is_global('comments') or is_global('iskeyword')
			vim.bo.filetype = 'unknown'
			return before, is_global('formatoptions'), is_global('comments'), is_global('iskeyword')`,
			"false true true true")
	})
}

func TestNeovimKnowsScripts(t *testing.T) {
	home := ownHome(t)
	run(t, "", literals, "install", "neovim")
	for _, c := range []struct{ name, line, want string }{
		{"script", "#!/usr/bin/env bqn", "bqn"},
		{"script", "#! /usr/bin/env dbqn", "bqn"},
		{"script", "#!/usr/bin/env -S A=/b cbqn -M 2000", "bqn"},
		{"script", "#!/opt/CBQN/BQN", "bqn"},
		{"script", "#!/usr/bin/env epsil", "epsil"},
		{"script", "#!/usr/bin/env cortex", "cortex"},
		{"script", "#!/usr/bin/enso --run", "enso"},
		{"script", "#!/bin/sh bqn", "sh"},
		{"script", "#!/usr/bin/env bqnx", "conf"},
		{"script", "#!", "conf"},
		{"a.cortex", "#!/usr/bin/env epsil", "cortex"},
		{"a.py", "#!/usr/bin/env bqn", "python"},
	} {
		t.Run(c.line, func(t *testing.T) { expectInNeovim(t, c.name, c.line+"\n", "return vim.bo.filetype", c.want) })
	}

	t.Run("the user's rule for all files stays", func(t *testing.T) {
		fixture.Write(t, filepath.Join(home, "config", "nvim"), "ftdetect/mine.lua",
			"vim.filetype.add({ pattern = { ['.*'] = { 'mine', { priority = -math.huge } } } })")
		expectInNeovim(t, "script", "1\n", "return vim.bo.filetype", "mine")
	})
}
