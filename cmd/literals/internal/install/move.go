package install

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

// planMove plans our files in Neovim's package, and takes them out of the site
// folder, where version 0.1 put them. The removals come last, so a failure loses nothing.
func planMove(owned []ownFile, site, pack string) ([]file, error) {
	var writes, removals []file
	for _, own := range owned {
		old := filepath.Join(site, own.name)
		write, vacates, err := own.planMove(old, filepath.Join(pack, own.name))
		if err != nil {
			return nil, err
		}
		writes = append(writes, write)
		if vacates {
			removals = append(removals, removed(old))
		} else if exists(old) {
			writes = append(writes, kept(old))
		}
	}
	if len(removals) > 0 {
		removals = append(removals, oldParsers(site)...)
	}
	return slices.Concat(writes, removals, emptiedFolders(site, removals)), nil
}

// planMove plans the file at path, with the user's edits to the one at old. It reports whether that can then go.
// A file that stays at old is still in force, since the site folder comes before its packages.
func (own ownFile) planMove(old, path string) (write file, vacates bool, err error) {
	write, err = own.plan(path)
	if err != nil || isLink(old) || isLink(filepath.Dir(old)) {
		return write, false, err
	}
	was, err := readSection(old)
	if err != nil || !was.found && !was.edited {
		return write, false, err
	}
	if was.isAllOurs() {
		return write, true, nil
	}
	now, err := readSection(path)
	if err != nil || exists(path) && !now.isAllOurs() {
		return write, false, err // both have edits
	}
	data := was.around(own.comment, own.body)
	if was.edited {
		data, err = os.ReadFile(old)
	}
	return file{path: path, outcome: Moved, data: data, from: old}, true, err
}

// oldParsers returns the removals of our parsers in the site folder, but for those that nvim-treesitter built.
func oldParsers(site string) []file {
	var removals []file
	for _, g := range grammars.All() {
		parser := filepath.Join(site, "parser", g.Name+".so")
		isManaged := exists(filepath.Join(site, "parser-info", g.Name+".revision"))
		if exists(parser) && !isLink(parser) && !isManaged && !isAnotherParser(parser) {
			removals = append(removals, removed(parser))
		}
	}
	return removals
}

// emptiedFolders returns the removals of the folders under site that the given removals leave empty.
// nvim-treesitter would take an empty folder of queries for a language of its own.
func emptiedFolders(site string, removals []file) []file {
	gone := map[string]int{} // how many entries each folder loses
	var folders []file
	for _, f := range removals {
		for dir := filepath.Dir(f.path); strings.HasPrefix(dir, site+string(filepath.Separator)); {
			gone[dir]++
			entries, err := os.ReadDir(dir)
			if err != nil || len(entries) > gone[dir] || isLink(dir) {
				break
			}
			folders = append(folders, removed(dir))
			dir = filepath.Dir(dir)
		}
	}
	return folders
}
