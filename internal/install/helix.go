package install

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/internal/helix"
)

const helixLanguages, serversKey, serverName = "languages.toml", "language-servers", "literals"

func helixDir() (string, error) {
	base, err := baseDir("XDG_CONFIG_HOME", ".config", "APPDATA")
	return filepath.Join(base, "helix"), err
}

func planHelix(dir string) ([]file, error) {
	files, err := planQueries(dir, "runtime/queries", func(q grammars.Query) (string, bool) { return helix.Derive(q.Path, q.Source) })
	if err != nil {
		return nil, err
	}
	s, err := readSection(dir, helixLanguages)
	if err != nil || s.edited {
		return append(files, file{path: helixLanguages}), err
	}
	data, err := helixConfiguration(s.before + s.after)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Join(dir, helixLanguages), err)
	}
	return append(files, file{helixLanguages, data}), nil
}

type helixConfig struct {
	Languages []map[string]any `toml:"language"`
	Servers   map[string]any   `toml:"language-server"`
}

// helixConfiguration returns the user's text with our section after it. Helix
// merges entries of one name and the later wins, so ours leaves out what theirs set,
// and repeats their servers before ours.
func helixConfiguration(users string) ([]byte, error) {
	var theirs, ours helixConfig
	if err := readTOML(users, &theirs); err != nil {
		return nil, err
	}
	template, err := fs.ReadFile(literals.Sources, "editors/helix/"+helixLanguages)
	if err != nil {
		return nil, err
	}
	if err := toml.Unmarshal(template, &ours); err != nil {
		return nil, err
	}

	var body strings.Builder
	for _, language := range ours.Languages {
		name := language["name"]
		set := theirs.settingsOf(name)
		maps.DeleteFunc(language, func(key string, _ any) bool { return key == "name" || set[key] != nil })
		if servers, _ := set[serversKey].([]any); !slices.ContainsFunc(servers, isOurServer) {
			language[serversKey] = append(servers, serverName)
		}
		fmt.Fprintf(&body, "[[language]]\nname = '%s'\n", name)
		if err := toml.NewEncoder(&body).SetTablesInline(true).Encode(language); err != nil {
			return nil, err
		}
		body.WriteString("\n")
	}

	if theirs.Servers[serverName] == nil {
		body.WriteString("[language-server." + serverName + "]\n")
		if err := toml.NewEncoder(&body).Encode(map[string]any{"command": serverCommand(), "args": []string{"lsp"}}); err != nil {
			return nil, err
		}
	}

	data := section{before: users}.around("#", body.String())
	if err := readTOML(string(data), new(helixConfig)); err != nil {
		return nil, fmt.Errorf("cannot add [[language]] entries to it without rewriting yours: %w", err)
	}
	return data, nil
}

// isOurServer takes an entry of language-servers, which is a name or a table with one.
func isOurServer(entry any) bool {
	if table, ok := entry.(map[string]any); ok {
		entry = table["name"]
	}
	return entry == serverName
}

func (c helixConfig) settingsOf(name any) map[string]any {
	set := map[string]any{}
	for _, language := range c.Languages {
		if language["name"] == name {
			maps.Copy(set, language)
		}
	}
	return set
}

func readTOML(text string, config *helixConfig) error {
	err := toml.Unmarshal([]byte(strings.TrimPrefix(text, "\uFEFF")), config)
	var placed *toml.DecodeError
	if errors.As(err, &placed) {
		line, column := placed.Position()
		return fmt.Errorf("line %d, column %d: %w", line, column, err)
	}
	return err
}
