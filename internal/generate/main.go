// Command generate writes the files that only repeat what tree-sitter.json says, such as the bindings.
// It runs at the root of the repository, and fills in each template under internal/generate/templates.
// It also copies the version to the manifest of each package.
package main

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"log"
	"os"
	"path"
	"path/filepath"
	"strings"
	"text/template"
)

const templateFolder = "internal/generate/templates"

// eachGrammar, in the path of a template, makes a file for each grammar. It stands for the grammar's GoFolder.
const eachGrammar = "GRAMMAR"

// A manifest is tree-sitter.json, and the data of a template.
type manifest struct {
	Grammars []grammar
	Metadata struct{ Version string }
}

// namedQueries returns those that each package has a constant for. The rest are for editors alone.
func namedQueries() []string { return []string{"highlights", "injections", "locals", "tags"} }

// A grammar is the data of a template that is filled in for each.
type grammar struct {
	Name       string
	Title      string
	Path       string
	Highlights string
}

// Src returns the folder of the grammar's C files.
func (g grammar) Src() string { return path.Join(g.Path, "src") }

// QueryFolder returns the folder of the grammar's queries.
func (g grammar) QueryFolder() string { return path.Dir(g.Highlights) }

// GoFolder returns the folder of the grammar's package, under bindings/go.
func (g grammar) GoFolder() string {
	if g.Path == "." {
		return ""
	}
	return strings.ReplaceAll(g.Name, "_", "")
}

// Symbols returns the names that the grammar's C files export.
func (g grammar) Symbols() []string {
	symbols := []string{"tree_sitter_" + g.Name}
	for _, job := range []string{"create", "destroy", "scan", "serialize", "deserialize"} {
		symbols = append(symbols, "tree_sitter_"+g.Name+"_external_scanner_"+job)
	}
	return symbols
}

func main() {
	var m manifest
	data, err := os.ReadFile("tree-sitter.json")
	check(err)
	check(json.Unmarshal(data, &m))

	check(fs.WalkDir(os.DirFS(templateFolder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			m.expand(name)
		}
		return err
	}))
	for _, g := range m.Grammars {
		linkQueries(g)
	}
	copyVersion(m.Metadata.Version)
}

func (m manifest) expand(name string) {
	functions := template.FuncMap{"upper": strings.ToUpper, "queries": namedQueries}
	parsed, err := template.New(path.Base(name)).Funcs(functions).ParseFiles(path.Join(templateFolder, name))
	check(err)
	target := strings.TrimSuffix(name, ".tmpl")
	if !strings.Contains(target, eachGrammar) {
		write(target, parsed, m)
		return
	}
	for _, g := range m.Grammars {
		write(strings.ReplaceAll(target, eachGrammar, g.GoFolder()), parsed, g)
	}
}

func write(target string, t *template.Template, data any) {
	var text bytes.Buffer
	check(t.Execute(&text, data))
	check(os.MkdirAll(filepath.Dir(target), 0o755))
	check(os.WriteFile(target, text.Bytes(), 0o644))
}

// linkQueries makes queries/<name> lead to the grammar's queries, which is where editors look.
func linkQueries(g grammar) {
	link := path.Join("queries", g.Name)
	if _, err := os.Lstat(link); err != nil {
		check(os.Symlink(path.Join("..", g.QueryFolder()), link))
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
