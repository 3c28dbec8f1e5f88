package install

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// neovimPackage is our folder in the site folder. Beside it, parser/ and queries/ belong to nvim-treesitter.
const neovimPackage = "pack/tree-sitter-literals/start/tree-sitter-literals"

// neovimSite returns the site folder, which is on the runtime path and apart from the user's configuration.
func neovimSite() (string, error) {
	base, err := baseDir("XDG_DATA_HOME", ".local/share", "LOCALAPPDATA")
	name := cmp.Or(os.Getenv("NVIM_APPNAME"), "nvim")
	if runtime.GOOS == "windows" {
		name += "-data"
	}
	return filepath.Join(base, name, "site"), err
}

func planNeovim(dir string) (plan, error) {
	if dir != "" {
		return planRuntimeFolder(dir, dir)
	}
	site, err := neovimSite()
	if err != nil {
		return plan{}, err
	}
	p, err := planRuntimeFolder(filepath.Join(site, neovimPackage), site)
	if err != nil {
		return plan{}, err
	}
	if usesLazy(site) {
		loader, err := lazyLoader.plan(filepath.Join(site, lazyLoader.name))
		if err != nil {
			return plan{}, err
		}
		p.files = append(p.files, loader)
	}
	return p, nil
}

// planRuntimeFolder plans the parsers, the queries and the Lua in dir. If site
// is another folder, our files there move to dir.
func planRuntimeFolder(dir, site string) (plan, error) {
	var p plan
	owned, err := neovimScripts()
	if err != nil {
		return plan{}, err
	}
	for _, g := range grammars.All() {
		parser := filepath.Join(site, "parser", g.Name+".so")
		if isAnotherParser(parser) {
			p.files = append(p.files, kept(parser))
			continue
		}
		p.libraries = append(p.libraries, withSuffixes(filepath.Join(dir, "parser"), g, ".so"))
		for _, query := range g.Queries() {
			owned = append(owned, ownFile{path.Join("queries", g.Name, path.Base(query.Path)), ";", query.Source})
		}
	}
	if site != dir {
		files, err := planMove(owned, site, dir)
		p.files = append(p.files, files...)
		return p, err
	}
	files, err := planOwnFiles(owned, dir)
	p.files = append(p.files, files...)
	return p, err
}

// neovimScripts returns the Lua files, with this program's path as the server.
func neovimScripts() ([]ownFile, error) {
	const root = "editors/neovim"
	withServer := strings.NewReplacer("local server = 'literals'", "local server = [==["+serverCommand()+"]==]")
	var scripts []ownFile
	err := fs.WalkDir(literals.Sources, root, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".lua" {
			return err
		}
		script, err := fs.ReadFile(literals.Sources, name)
		body := withServer.Replace(string(script))
		scripts = append(scripts, ownFile{strings.TrimPrefix(name, root+"/"), "--", body})
		return err
	})
	return scripts, err
}

// usesLazy reports whether the plugin manager lazy.nvim is installed. It loads the site folder, but no package.
func usesLazy(site string) bool { return exists(filepath.Join(filepath.Dir(site), "lazy")) }

var lazyLoader = ownFile{
	name:    "plugin/tree-sitter-literals-package.lua",
	comment: "--",
	body: `-- lazy.nvim takes the site folder off 'packpath', so this loads the package by name.
local packpath = vim.o.packpath
vim.opt.packpath:append(vim.fn.stdpath('data') .. '/site')
pcall(vim.cmd.packadd, 'tree-sitter-literals') -- the package may have been deleted
vim.o.packpath = packpath
`,
}
