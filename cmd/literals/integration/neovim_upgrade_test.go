//go:build integration

package integration

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const neovimPackage = "pack/tree-sitter-literals/start/tree-sitter-literals"

// editNeovimFiles changes BQN's colours, extension and comments in what a release has installed.
func editNeovimFiles(t *testing.T, site string, isFirstRelease bool) {
	if isFirstRelease { // which had no package
		edit(t, filepath.Join(site, "queries/bqn/highlights.scm"), "@number", "@mine")
		edit(t, filepath.Join(site, "lua/tree-sitter-literals.lua"),
			"{ 'bqn' }, comment = '#", "{ 'q' }, comment = '##")
		return
	}
	edit(t, filepath.Join(site, neovimPackage, "queries/bqn/highlights.scm"), "@number", "@mine")
	filetypes := filepath.Join(site, neovimPackage, "lua/tree-sitter-literals/filetypes.lua")
	edit(t, filetypes, "extensions = { 'bqn' }", "extensions = { 'q' }")
	edit(t, filetypes, "bqn = { commentstring = '#", "bqn = { commentstring = '##")
}

func TestUpgradeOfNeovim(t *testing.T) {
	for i, release := range fixture.Releases(t) {
		t.Run(release.String(), func(t *testing.T) {
			released := release.Build(t)
			site := filepath.Join(ownHome(t), "data/nvim/site")
			run(t, "", released, "install", "neovim")
			editNeovimFiles(t, site, i == 0)
			run(t, "", literals, "install", "neovim")

			if left, err := os.ReadDir(site); err != nil || len(left) != 1 {
				t.Errorf("more than the package is left: %v, %v", left, err)
			}
			expectInNeovim(t, "a.q", "1)", shownAt+`
				await(function() return faults() == 1 end)
				return shown(0, 0):match('^%a+'), vim.bo.commentstring, vim.bo.shiftwidth`, "mine ## %s 2")
			// The files that the user left alone are the new ones.
			expectInNeovim(t, "a.q", "a×b", "return vim.fn.expand('<cword>')", "a")
		})
	}
}
