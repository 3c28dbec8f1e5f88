package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the names of imports and exports.

// readImport reads what follows the first keyword of a line: paths, with keywords and commas between them.
func (r *nameReader) readImport(word string, rest tree.Node, line action) {
	if rest.Kind() != "expression" {
		r.readImportedPath(word, rest, line)
		return
	}
	module, isExport := rest.FirstChild(), word == "export"
	for part := range rest.Children() {
		switch {
		case part.Kind() == "keyword":
			word = part.Text()
			isExport = isExport || word == "export"
		case word == "import" && part != module && part.Says("all"):
			r.openedTypes[module.LastToken().Text()] = true
		case word == "as" && isExport: // a name for other files alone
		case part.Next().Says("as"):
			r.readPath(part, part.LastToken())
		default:
			r.readImportedPath(word, part, line)
		}
	}
}

// readImportedPath reads a path, whose last name is defined if the keyword before it is import or as.
func (r *nameReader) readImportedPath(word string, path tree.Node, line action) {
	last := path.LastToken()
	if word != "import" && word != "as" || !isAnyName(last) {
		r.readPath(path, last)
		return
	}
	r.readPath(path, last.TokenBefore())
	r.defineOnLine(last, names.Facts{Kind: names.Import, Pinned: "it is imported from another file"}, line)
}

// readPath reads the names of a path, as far as the token last. Each is a member of something in another file.
func (r *nameReader) readPath(path, last tree.Node) {
	for token := path.FirstToken(); token.Exists() && token.End() <= last.End(); token = token.TokenAfter() {
		if isAnyName(token) && !token.Says("project", "all") {
			r.use(token, names.Member)
		}
	}
}
