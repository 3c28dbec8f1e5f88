package install

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/helix"
)

const (
	helixLanguages = "languages.toml"
	serversKey     = "language-servers"
	serverName     = "literals"
)

// helixAliases has the other spelling of each key that Helix knows by two. It rejects an entry that has both.
var helixAliases = map[string]string{"comment-tokens": "comment-token"}

func planHelix(dir string) (plan, error) {
	if dir == "" {
		base, err := baseDir("XDG_CONFIG_HOME", ".config", "APPDATA")
		if err != nil {
			return plan{}, err
		}
		dir = filepath.Join(base, "helix")
	}
	p, err := planHelixRuntime(filepath.Join(dir, "runtime"), runtime.GOOS)
	if err != nil {
		return plan{}, err
	}
	languages, err := planConfiguration(filepath.Join(dir, helixLanguages), helixConfiguration)
	p.files = append(p.files, languages)
	return p, err
}

// planHelixRuntime plans the parsers and the queries for a system, which is named as runtime.GOOS is.
func planHelixRuntime(dir, system string) (plan, error) {
	suffixes := []string{librarySuffix(system)}
	if system == "darwin" {
		suffixes = append(suffixes, ".dylib") // the only one that Helix looks for after 25.07
	}
	var p plan
	var queries []ownFile
	for _, g := range grammars.All() {
		parser := withSuffixes(filepath.Join(dir, "grammars"), g, suffixes...)
		if at := slices.IndexFunc(parser.paths, isAnotherParser); at >= 0 {
			p.files = append(p.files, kept(parser.paths[at]))
			continue
		}
		p.libraries = append(p.libraries, parser)
		for _, query := range g.Queries() {
			if derived, ok := helix.Derive(query.Path, query.Source); ok {
				queries = append(queries, ownFile{path.Join("queries", g.Name, path.Base(query.Path)), ";", derived})
			}
		}
	}
	files, err := planOwnFiles(queries, dir)
	p.files = append(p.files, files...)
	return p, err
}

type helixConfig struct {
	Languages []map[string]any          `toml:"language"`
	Servers   map[string]map[string]any `toml:"language-server"`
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
		fmt.Fprintf(&body, "[[language]]\nname = '%s'\n", language["name"])
		if err := writeTOML(&body, theirs.leftToUs(language)); err != nil {
			return nil, err
		}
		body.WriteString("\n")
	}

	for _, name := range slices.Sorted(maps.Keys(ours.Servers)) {
		if theirs.Servers[name]["command"] != nil {
			continue
		}
		fmt.Fprintf(&body, "[language-server.%s]\n", name)
		if err := writeTOML(&body, theirs.serverLeftToUs(name)); err != nil {
			return nil, err
		}
	}

	data := section{before: users}.around("#", body.String())
	if err := readTOML(string(data), new(helixConfig)); err != nil {
		return nil, fmt.Errorf("cannot add [[language]] entries to it without rewriting yours: %w", err)
	}
	return data, nil
}

// serverLeftToUs returns the settings of one of our servers that the user has not made.
// All our servers are one program, which the user may have set up under the first name.
func (c helixConfig) serverLeftToUs(name string) map[string]any {
	left := map[string]any{}
	if c.Servers[serverName]["command"] == nil {
		left["command"], left["args"] = serverCommand(), []string{"lsp"}
	}
	maps.Copy(left, c.Servers[serverName])
	for key := range c.Servers[name] {
		delete(left, key)
	}
	return left
}

// leftToUs returns the settings of one of our [[language]] entries that the user has not made.
func (c helixConfig) leftToUs(language map[string]any) map[string]any {
	set := c.settingsOf(language["name"])
	left := map[string]any{}
	for key, value := range language {
		if key != "name" && set[key] == nil && set[helixAliases[key]] == nil {
			left[key] = value
		}
	}
	theirServers, _ := set[serversKey].([]any)
	ourServers, _ := language[serversKey].([]any)
	if !slices.ContainsFunc(theirServers, isOurServer) {
		left[serversKey] = slices.Concat(theirServers, ourServers)
	}
	return left
}

// isOurServer takes an entry of language-servers, which is a name or a table with one.
func isOurServer(entry any) bool {
	if table, ok := entry.(map[string]any); ok {
		entry = table["name"]
	}
	name, _ := entry.(string)
	return name == serverName || strings.HasPrefix(name, serverName+"-")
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

func writeTOML(text *strings.Builder, table any) error {
	return toml.NewEncoder(text).SetTablesInline(true).Encode(table)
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
