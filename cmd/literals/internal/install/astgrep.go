package install

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
)

const (
	// ast-grep reads the first of these that it finds, from the current folder upwards.
	astGrepConfig      = "sgconfig.yml"
	otherASTGrepConfig = "sgconfig.yaml"

	astGrepLibraries = "tree-sitter-literals" // a folder beside that file
	customLanguages  = "customLanguages"
)

func planASTGrep(dir string) (plan, error) {
	if dir == "" {
		current, err := os.Getwd()
		if err != nil {
			return plan{}, err
		}
		dir = astGrepProject(current)
	}
	var p plan
	for _, g := range grammars.All() {
		parser := withSuffixes(filepath.Join(dir, astGrepLibraries), g, librarySuffix(runtime.GOOS))
		p.libraries = append(p.libraries, parser)
	}

	first := filepath.Join(dir, astGrepConfig)
	second := filepath.Join(dir, otherASTGrepConfig)
	path := first
	if exists(second) && (!exists(first) || hasOnlyOurLanguages(first)) {
		path = second
	}
	config, err := planConfiguration(path, astGrepConfiguration)
	p.files = append(p.files, config)
	if path == second && exists(first) {
		p.files = append(p.files, removed(first)) // it hides the user's file
	}
	return p, err
}

// astGrepProject returns the folder whose configuration ast-grep reads when run in dir, or else dir.
func astGrepProject(dir string) string {
	for at := dir; ; at = filepath.Dir(at) {
		if exists(filepath.Join(at, astGrepConfig)) || exists(filepath.Join(at, otherASTGrepConfig)) {
			return at
		}
		if at == filepath.Dir(at) {
			return dir
		}
	}
}

// hasOnlyOurLanguages reports whether we made the configuration at path, and the user has left it as it was.
func hasOnlyOurLanguages(path string) bool {
	s, err := readSection(path)
	return err == nil && s.found && !s.edited && !isLink(path) &&
		strings.TrimSpace(s.usersText()) == customLanguages+":"
}

// astGrepConfiguration returns the user's text with our section first under customLanguages.
// That key stays outside the section, so that the user can add to it.
func astGrepConfiguration(users string) ([]byte, error) {
	root, err := readYAML(users)
	if err != nil {
		return nil, err
	}
	if key, _ := lookUp(root, customLanguages); key == nil {
		if users != "" && !strings.HasSuffix(users, "\n") {
			users += "\n"
		}
		users += customLanguages + ":\n"
		root, _ = readYAML(users) // if that fails, there is still no key
	}
	key, theirs := lookUp(root, customLanguages)
	if key == nil || (root.Style|theirs.Style)&yaml.FlowStyle != 0 {
		return nil, errCannotAdd
	}

	indent := strings.Repeat(" ", key.Column+1)
	if len(theirs.Content) > 0 {
		indent = strings.Repeat(" ", theirs.Content[0].Column-1)
	}
	var body strings.Builder
	for _, g := range grammars.All() {
		if own, _ := lookUp(theirs, g.Name); own != nil {
			continue
		}
		fmt.Fprintf(&body, "%s%s:\n", indent, g.Name)
		fmt.Fprintf(&body, "%s  libraryPath: %s/%s%s\n", indent, astGrepLibraries, g.Name, librarySuffix(runtime.GOOS))
		fmt.Fprintf(&body, "%s  extensions: [%s]\n", indent, strings.Join(g.FileTypes, ", "))
		fmt.Fprintf(&body, "%s  expandoChar: µ\n", indent)
	}

	lines := strings.SplitAfter(users, "\n")
	underKey := section{before: strings.Join(lines[:key.Line], ""), after: strings.Join(lines[key.Line:], "")}
	data := underKey.around(indent+"#", body.String())
	if _, err := readYAML(string(data)); err != nil {
		return nil, errCannotAdd
	}
	return data, nil
}

var errCannotAdd = errors.New("cannot add to " + customLanguages +
	" without rewriting your lines; write it in block style, with no braces")

// readYAML returns the top node of text, which is empty if text is.
func readYAML(text string) (*yaml.Node, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(text), &document); err != nil || len(document.Content) == 0 {
		return &document, err
	}
	return document.Content[0], nil
}

func lookUp(mapping *yaml.Node, name string) (key, value *yaml.Node) {
	if mapping.Kind != yaml.MappingNode {
		return nil, nil
	}
	for pair := range slices.Chunk(mapping.Content, 2) {
		if pair[0].Value == name {
			return pair[0], pair[1]
		}
	}
	return nil, nil
}
