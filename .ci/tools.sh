# Installs the tools that the checks use, at pinned versions, and puts them on PATH.
# They are kept in the user's cache folder, so only the first run builds them.

TREE_SITTER_VERSION=0.25.10
GOLANGCI_LINT_VERSION=v2.12.2

tools=${XDG_CACHE_HOME:-$HOME/.cache}/tree-sitter-literals

install_tree_sitter() {
  local root=$tools/tree-sitter-$TREE_SITTER_VERSION
  [ -x "$root/bin/tree-sitter" ] ||
    cargo install --quiet --locked --root "$root" --version "$TREE_SITTER_VERSION" tree-sitter-cli
  PATH=$root/bin:$PATH
}

install_golangci_lint() {
  local root=$tools/golangci-lint-$GOLANGCI_LINT_VERSION
  [ -x "$root/golangci-lint" ] ||
    GOBIN=$root go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$GOLANGCI_LINT_VERSION"
  PATH=$root:$PATH
}
