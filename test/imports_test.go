package test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

const programWithOneLanguage = `package main

import (
	"fmt"

	language "%[1]s/languages/%[2]s"
	"%[1]s/literal"
)

func main() {
	l, err := literal.Text(language.Language, "255")
	fmt.Println(len(literal.Languages()), l, err)
}
`

const programWithNoLanguage = `package main

import (
	"fmt"

	"` + ourModule + `/literal"
)

func main() {
	_, err := literal.Text("bqn", "255")
	fmt.Println(len(literal.Languages()), err != nil)
}
`

// A program is a main package of a user's module, with its binary.
type program struct {
	module userModule
	name   string
}

func (p program) binary() string { return filepath.Join(string(p.module), "bin", p.name) }

func (m userModule) buildPrograms(t *testing.T) {
	t.Helper()
	m.goCommand(t, "build", "-ldflags=-w", "-o", "bin/", "./...") // -w leaves out debug data, which is slow to link
}

// dependencies returns what a template of `go list` gives for each package that the program imports.
func (p program) dependencies(t *testing.T, template string) []string {
	t.Helper()
	return strings.Fields(p.module.goCommand(t, "list", "-deps", "-f", template, "./"+p.name))
}

func (p program) compiledBindings(t *testing.T) []string {
	t.Helper()
	isOther := func(path string) bool { return !strings.Contains(path, "/bindings/go") }
	return slices.DeleteFunc(p.dependencies(t, "{{.ImportPath}}"), isOther)
}

// Each parser has one function named after its grammar. Its scanner's functions start with that name.
var grammarFunction = regexp.MustCompile(`(?m) T _?(?:literals_)?tree_sitter_(\w+?)(?:_external_scanner_\w+)?$`)

func (p program) linkedGrammars(t *testing.T) (names []string) {
	t.Helper()
	for _, match := range grammarFunction.FindAllStringSubmatch(p.module.goCommand(t, "tool", "nm", p.binary()), -1) {
		names = append(names, match[1])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func languagePackages(t *testing.T) (names []string) {
	t.Helper()
	for _, folder := range fixture.Glob(t, "languages/*") {
		if sources, _ := filepath.Glob(filepath.Join(folder, "*.go")); len(sources) > 0 {
			names = append(names, filepath.Base(folder))
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "internal" })
}

func TestOneLanguageLinksOneParser(t *testing.T) {
	t.Parallel()
	module, names := newUserModule(t), languagePackages(t)
	for _, name := range names {
		module.write(t, name+"/main.go", fmt.Sprintf(programWithOneLanguage, ourModule, name))
	}
	module.buildPrograms(t)

	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			p := program{module, name}
			if got := fixture.Run(t, "", p.binary()); got != "1 255 <nil>\n" {
				t.Errorf("it prints %q", got)
			}
			if bindings := p.compiledBindings(t); len(bindings) != 1 {
				t.Errorf("it compiles %v", bindings)
			}
			sharedBinding := []string{"tsx", "typescript"} // their makers publish them as one package
			if grammars := p.linkedGrammars(t); len(grammars) != 1 && !slices.Equal(grammars, sharedBinding) {
				t.Errorf("it links %v", grammars)
			}
		})
	}
}

func TestTheEngineAloneLinksNoParser(t *testing.T) {
	t.Parallel()
	p := program{newUserModule(t), "engine"}
	p.module.write(t, "engine/main.go", programWithNoLanguage)
	p.module.buildPrograms(t)

	if got := fixture.Run(t, "", p.binary()); got != "0 true\n" {
		t.Errorf("it prints %q", got)
	}
	if parsers := slices.Concat(p.compiledBindings(t), p.linkedGrammars(t)); len(parsers) > 0 {
		t.Errorf("it has the parsers %v", parsers)
	}
	allowed := []string{
		ourModule,
		"github.com/tree-sitter/go-tree-sitter",
		"github.com/mattn/go-pointer", // which go-tree-sitter imports
		"golang.org/x/text",
	}
	for _, module := range p.dependencies(t, "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}") {
		if !slices.Contains(allowed, module) {
			t.Errorf("it depends on %s", module)
		}
	}
}

func TestTheDocumentedProgramForOneLanguageRuns(t *testing.T) {
	t.Parallel()
	module := newUserModule(t)
	module.write(t, "main.go", fixture.Documented(t, "docs/go.md", "Which package to import", "go"))
	if got := module.goCommand(t, "run", "."); got != "-150 <nil>\n" {
		t.Errorf("it prints %q", got)
	}
}

// The engine's C includes a header from outside its folder, which no grammar of ours brings along here.
func TestTheEnginesCIsWholeWhenVendored(t *testing.T) {
	module := newUserModule(t)
	module.write(t, "main.go", fmt.Sprintf(programWithOneLanguage, ourModule, "json"))
	module.goCommand(t, "mod", "vendor")
	folder := filepath.Join(string(module), "vendor", ourModule, "internal", "syntax")
	fixture.Run(t, folder, "cc", "-fsyntax-only", "direct.c")
}
