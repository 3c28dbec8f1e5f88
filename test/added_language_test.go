package test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// Another module cannot import our internal packages, so this shows that the exported names are enough.
func TestACopyOfJSONWorksInAnotherModule(t *testing.T) {
	t.Parallel()
	module := newUserModule(t)
	for _, path := range fixture.Glob(t, "languages/json/*.go") {
		if !strings.HasSuffix(path, "_test.go") {
			module.write(t, "json/"+filepath.Base(path), fixture.Read(t, path))
		}
	}
	module.write(t, "json/example_test.go", fixture.Read(t, fixture.Path("test/testdata/copied_json/example_test.go")))
	module.expectExamplesToPass(t, "json")
}

func TestCopiesOfTheOfficialLanguagesBuildInAnotherModule(t *testing.T) {
	t.Parallel()
	module := newUserModule(t)
	ownModule := strings.TrimSpace(module.goCommand(t, "list", "-m"))
	for _, folder := range strings.Fields("python rust javascript typescript tsx internal/lexer internal/ecmascript") {
		for _, path := range fixture.Glob(t, "languages/"+folder+"/*") {
			if !strings.HasSuffix(path, "_test.go") && filepath.Ext(path) != "" {
				text := strings.ReplaceAll(fixture.Read(t, path), ourModule+"/languages", ownModule)
				module.write(t, folder+"/"+filepath.Base(path), text)
			}
		}
	}
	module.goCommand(t, "build", "./...")
}

func TestTheREADMEsPythonProgramPrintsWhatItSays(t *testing.T) {
	t.Parallel()
	const heading = "Python, JavaScript, TypeScript and Rust"
	module := newUserModule(t)
	module.write(t, "main.go", fixture.Documented(t, "README.md", heading, "go"))
	if got, want := module.goCommand(t, "run", "."), fixture.Documented(t, "README.md", heading, "text"); got != want {
		t.Errorf("it prints\n%s\nbut the page says\n%s", got, want)
	}
}

func TestTheDocumentedLanguagePrintsWhatItsPageSays(t *testing.T) {
	t.Parallel()
	const page, heading = "docs/adding-a-language.md", "An example"
	module := newUserModule(t)
	module.write(t, "main.go", fixture.Documented(t, page, heading, "go"))
	if got, want := module.goCommand(t, "run", "."), fixture.Documented(t, page, heading, "text"); got != want {
		t.Errorf("it prints\n%s\nbut the page says\n%s", got, want)
	}
}
