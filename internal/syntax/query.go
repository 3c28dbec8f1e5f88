package syntax

import sitter "github.com/tree-sitter/go-tree-sitter"

// EachMatch calls visit for each match of query in tree. The match is only valid during the call.
func EachMatch(query *sitter.Query, tree *sitter.Tree, src []byte, visit func(*sitter.QueryMatch)) error {
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()
	matches := cursor.Matches(query, tree.RootNode(), src)
	for match := matches.Next(); match != nil; match = matches.Next() {
		visit(match)
	}
	return nil
}
