package install

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/treesitterliterals/tree-sitter-literals/internal/grammars"
)

const astGrepConfig, customLanguages = "sgconfig.yml", "customLanguages"

func astGrepParser(grammar string) string { return "tree-sitter-literals/" + grammar + librarySuffix() }

func planASTGrep(dir string) ([]file, error) {
	s, err := readSection(dir, astGrepConfig)
	if err != nil || s.edited {
		return []file{{path: astGrepConfig}}, err
	}
	data, err := astGrepConfiguration(s.before + s.after)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Join(dir, astGrepConfig), err)
	}
	return []file{{astGrepConfig, data}}, nil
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
		if own, _ := lookUp(theirs, g.Name); own == nil {
			fmt.Fprintf(&body, "%s%s:\n%[1]s  libraryPath: %[3]s\n%[1]s  extensions: [%[4]s]\n%[1]s  expandoChar: µ\n",
				indent, g.Name, astGrepParser(g.Name), strings.Join(g.FileTypes, ", "))
		}
	}

	lines := strings.SplitAfter(users, "\n")
	data := section{before: strings.Join(lines[:key.Line], ""), after: strings.Join(lines[key.Line:], "")}.around(indent+"#", body.String())
	if _, err := readYAML(string(data)); err != nil {
		return nil, errCannotAdd
	}
	return data, nil
}

var errCannotAdd = errors.New("cannot add to " + customLanguages + " without rewriting your lines; write it in block style, with no braces")

// readYAML returns the top node of text, which is empty if text is.
func readYAML(text string) (*yaml.Node, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(text), &document); err != nil || len(document.Content) == 0 {
		return &document, err
	}
	return document.Content[0], nil
}

func lookUp(mapping *yaml.Node, name string) (key, value *yaml.Node) {
	for i := 0; mapping.Kind == yaml.MappingNode && i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == name {
			return mapping.Content[i], mapping.Content[i+1]
		}
	}
	return nil, nil
}
