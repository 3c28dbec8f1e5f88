package test

import (
	"os"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// It follows "Adding a language" in docs/architecture.md.
func TestEachLanguageIsInAllItsPlaces(t *testing.T) {
	for _, language := range decode.Languages() {
		if _, err := encode.Literal(language, 1, encode.Options{}); err != nil {
			t.Error(err)
		}
		fixture.Glob(t, "examples/*."+string(language))
		if language == decode.Go {
			continue
		}
		name := strings.ReplaceAll(string(language), "-", "_")
		for _, folder := range []string{"ftplugin", "indent"} {
			if _, err := os.Stat(fixture.Path("editors", "neovim", folder, name+".lua")); err != nil {
				t.Error(err)
			}
		}
		for path, want := range map[string]string{
			"editors/neovim/lua/tree-sitter-literals/filetypes.lua": name + " = {",
			"editors/helix/languages.toml":                          `"` + name + `"`,
			"decode/fuzz_test.go":                                   "decode." + strings.ReplaceAll(name, "_", ""),
			"docs/languages/README.md":                              strings.TrimSuffix(name, "_2020"),
		} {
			if !strings.Contains(strings.ToLower(fixture.Read(t, fixture.Path(path))), want) {
				t.Errorf("%s does not have %s", path, want)
			}
		}
	}
}
