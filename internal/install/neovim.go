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
	"github.com/treesitterliterals/tree-sitter-literals/internal/grammars"
)

// neovimDir returns the site folder, which is on the runtime path and apart from the user's configuration.
func neovimDir() (string, error) {
	base, err := baseDir("XDG_DATA_HOME", ".local/share", "LOCALAPPDATA")
	name := cmp.Or(os.Getenv("NVIM_APPNAME"), "nvim")
	if runtime.GOOS == "windows" {
		name += "-data"
	}
	return filepath.Join(base, name, "site"), err
}

func planNeovim(dir string) ([]file, error) {
	files, err := planQueries(dir, "queries", func(q grammars.Query) (string, bool) { return q.Source, true })
	if err != nil {
		return nil, err
	}
	const root = "editors/neovim/"
	withServer := strings.NewReplacer("local server = 'literals'", "local server = [==["+serverCommand()+"]==]")
	scripts, err := fs.Glob(literals.Sources, root+"*/*.lua")
	for _, name := range scripts {
		script, err := fs.ReadFile(literals.Sources, name)
		if err != nil {
			return nil, err
		}
		f, err := ownFile(dir, strings.TrimPrefix(name, root), "--", withServer.Replace(string(script)))
		if err != nil {
			return nil, err
		}
		files = append(files, f)
	}
	return files, err
}

// planQueries plans a folder of queries per grammar under root, each in the form that derive gives it.
func planQueries(dir, root string, derive func(grammars.Query) (string, bool)) ([]file, error) {
	var files []file
	for _, g := range grammars.All() {
		for _, query := range g.Queries() {
			source, ok := derive(query)
			if !ok {
				continue
			}
			f, err := ownFile(dir, path.Join(root, g.Name, path.Base(query.Path)), ";", source)
			if err != nil {
				return nil, err
			}
			files = append(files, f)
		}
	}
	return files, nil
}
