# For .ci/check-api. Reads `go doc -all` of a release's package decode, and writes a package decode with the same
# names, whose types, constants and variables are those of package literal. Its functions are never called.

BEGIN {
  print "package decode"
  print "import sitter \"github.com/tree-sitter/go-tree-sitter\""
  print "import \"" module "/literal\""
}

function alias(keyword, name) { print keyword, name, "= literal." name }

/^(const|var) \($/ { group = $1 }
/^\)$/ { group = "" }
group != "" && /^\t[A-Z]/ { alias(group, $1) }
/^(const|var|type) [A-Z]/ { alias($1, $2) }
/^func [A-Z]/ { print $0, "{ panic(0) }" }
