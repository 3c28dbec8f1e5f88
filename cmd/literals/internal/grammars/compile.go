package grammars

import (
	"path"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// CompileOnce returns a function that gives each language's query file of that name, such as "tags.scm".
// A query is compiled on first use, and kept. A grammar that is not ours has at most highlights.
func CompileOnce(name string) func(decode.Language) (*syntax.Query, error) {
	compiled := map[decode.Language]func() (*syntax.Query, error){}
	for _, language := range decode.Languages() {
		compiled[language] = sync.OnceValues(func() (*syntax.Query, error) {
			source := ""
			if g, ours := Of(language); ours {
				source = read(path.Join(path.Dir(g.Highlights), name))
			} else if name == "highlights.scm" {
				source = Describe(language).Highlights
			}
			query, failed := syntax.NewQuery(language.Grammar(), source)
			if failed != nil {
				return nil, failed
			}
			return query, nil
		})
	}
	return func(language decode.Language) (*syntax.Query, error) { return compiled[language]() }
}
