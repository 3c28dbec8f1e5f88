package test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/javascript"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/json"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/python"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/rust"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/tsx"
	_ "github.com/treesitterliterals/tree-sitter-literals/languages/typescript"
)

// It follows "Adding a language" in docs/architecture.md.
func TestEachLanguageIsInAllItsPlaces(t *testing.T) {
	for _, path := range fixture.Glob(t, "languages/*") {
		folder := filepath.Base(path)
		if info, err := os.Stat(path); err == nil && !info.IsDir() || folder == "internal" {
			continue
		}
		t.Run(folder, func(t *testing.T) {
			language := languageIn(t, folder)
			if _, err := encode.Literal(language, 1, encode.Options{}); err != nil {
				t.Error(err)
			}
			checkTests(t, folder, language)
			checkNamedIn(t, "docs/languages/README.md", "`"+string(language)+"`")

			hasOwnGrammar := register.Find(string(language)).OwnGrammar != ""
			if hasOwnGrammar || language == decode.Go {
				fixture.Glob(t, "examples/*."+string(language))
			}
			if hasOwnGrammar {
				checkEditors(t, language)
			}
		})
	}
}

// languageIn returns the language of a folder under languages/.
func languageIn(t *testing.T, folder string) decode.Language {
	t.Helper()
	if folder == "golang" {
		return decode.Go
	}
	languages := decode.Languages()
	at := slices.IndexFunc(languages, func(l decode.Language) bool { return withoutHyphens(l) == folder })
	if at < 0 {
		t.Fatalf("languages/%s is not registered; import it in test/languages_test.go", folder)
	}
	return languages[at]
}

func withoutHyphens(language decode.Language) string {
	return strings.ReplaceAll(string(language), "-", "")
}

// checkTests checks that a language has tests, and a fuzz target among them or among the engine's.
func checkTests(t *testing.T, folder string, language decode.Language) {
	t.Helper()
	for _, path := range fixture.Glob(t, "languages/"+folder+"/*_test.go") {
		if strings.Contains(fixture.Read(t, path), "\nfunc Fuzz") {
			return
		}
	}
	checkNamedIn(t, "literal/fuzz_test.go", "decode."+withoutHyphens(language))
}

func checkEditors(t *testing.T, language decode.Language) {
	t.Helper()
	name := strings.ReplaceAll(string(language), "-", "_")
	for _, folder := range []string{"ftplugin", "indent"} {
		if _, err := os.Stat(fixture.Path("editors", "neovim", folder, name+".lua")); err != nil {
			t.Error(err)
		}
	}
	checkNamedIn(t, "editors/neovim/lua/tree-sitter-literals/filetypes.lua", name+" = {")
	checkNamedIn(t, "editors/helix/languages.toml", `"`+name+`"`)
}

// checkNamedIn checks that a file has want, in either case.
func checkNamedIn(t *testing.T, path, want string) {
	t.Helper()
	if !strings.Contains(strings.ToLower(fixture.Read(t, fixture.Path(path))), want) {
		t.Errorf("%s does not have %s", path, want)
	}
}
