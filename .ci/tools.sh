# shellcheck shell=bash
# Installs the tools that the checks use, at pinned versions, and puts them on PATH.
# They are kept in the user's cache folder, so only the first run builds them.

TREE_SITTER_VERSION=0.25.10
GOLANGCI_LINT_VERSION=v2.12.2
APIDIFF_VERSION=v0.0.0-20261009195045-ca0d7ba23607
SELENE_VERSION=0.29.0
LUA_LANGUAGE_SERVER_VERSION=3.17.1
RIPGREP_VERSION=15.2.0
NEOVIM_VERSION=0.10.4 # these two are the releases in Debian 13
HELIX_VERSION=25.01.1
NEW_NEOVIM_VERSION=0.12.2
NEW_HELIX_VERSION=25.07.1
LLVM_VERSION=14.0.6 # these two are the releases in Debian 12
SHELLCHECK_VERSION=0.9.0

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

install_apidiff() {
  local root=$tools/apidiff-$APIDIFF_VERSION
  [ -x "$root/apidiff" ] ||
    GOBIN=$root go install "golang.org/x/exp/cmd/apidiff@$APIDIFF_VERSION"
  PATH=$root:$PATH
}

install_lua_checkers() {
  local root=$tools/selene-$SELENE_VERSION-luals-$LUA_LANGUAGE_SERVER_VERSION
  [ -x "$root/bin/selene" ] ||
    micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge \
      "selene=$SELENE_VERSION" "lua-language-server=$LUA_LANGUAGE_SERVER_VERSION"
  PATH=$PATH:$root/bin
}

install_ripgrep() {
  local root=$tools/ripgrep-$RIPGREP_VERSION
  [ -x "$root/bin/rg" ] ||
    micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge \
      "ripgrep=$RIPGREP_VERSION"
  PATH=$root/bin:$PATH
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_from_debian() {
  if [ "$(dpkg-query --show --showformat '${Status}\n' "$@" 2>/dev/null | grep -c 'ok installed')" != $# ]; then
    as_root apt-get -qq update
    as_root apt-get -qq install -y "$@" >/dev/null
  fi
}

# What builds the WebAssembly and the archives, and runs the command for arm64.
install_packaging_tools() {
  install_from_debian clang lld wasi-libc pkg-config zip unzip qemu-user libc6-arm64-cross
  clang --version | grep -F "clang version $LLVM_VERSION"
}

# The tests of writing give files ACLs and extended attributes.
install_attribute_tools() {
  install_from_debian acl attr
}

install_shellcheck() {
  install_from_debian shellcheck
  shellcheck --version | grep -F "version: $SHELLCHECK_VERSION"
}

install_rust_checkers() {
  if ! cargo clippy --version || ! rustfmt --version; then
    rustup component add clippy rustfmt
  fi
}

# The editors come from a small Debian 13 tree, and run outside it through that tree's own loader.
install_editors() {
  local root=$tools/debian-13
  install_from_debian debootstrap tmux
  if ! [ -e "$root/complete" ]; then
    local mirror
    # shellcheck disable=SC2016 # apt expands $(REPO_URI)
    mirror=$(apt-get indextargets --format '$(REPO_URI) $(LABEL)' | awk '$2 == "Debian" && !found++ { print $1 }')
    as_root rm -rf "$root"
    as_root debootstrap --variant=minbase --include=neovim,hx trixie "$root" ${mirror:+"$mirror"} >/dev/null
    as_root touch "$root/complete"
  fi

  local libraries loader bin=$tools/editors
  libraries=$root/usr/lib/$(uname -m)-linux-gnu
  loader="$(echo "$libraries"/ld-linux*.so.*) --library-path $libraries"
  mkdir -p "$bin"
  printf '#!/bin/sh\nVIMRUNTIME=%s exec %s %s --cmd "set runtimepath+=%s" "$@"\n' \
    "$root/usr/share/nvim/runtime" "$loader" "$root/usr/bin/nvim" "$root/usr/lib/nvim" >"$bin/nvim"
  printf '#!/bin/sh\nHELIX_RUNTIME=%s exec %s %s "$@"\n' \
    "$root/usr/lib/hx/runtime" "$loader" "$root/usr/lib/hx/hx" >"$bin/hx"
  chmod +x "$bin/nvim" "$bin/hx"
  PATH=$bin:$PATH
  nvim --version | grep -F "NVIM v$NEOVIM_VERSION"
  hx --version | grep -F "helix $HELIX_VERSION"
}

# The newer editors are not put on PATH. $new_editors is a folder that holds them and nothing else.
install_new_editors() {
  local root=$tools/nvim-$NEW_NEOVIM_VERSION-helix-$NEW_HELIX_VERSION
  [ -x "$root/bin/hx" ] ||
    micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge \
      "nvim=$NEW_NEOVIM_VERSION" "helix=$NEW_HELIX_VERSION"

  new_editors=$tools/new-editors
  mkdir -p "$new_editors"
  ln -sf "$root/bin/nvim" "$root/bin/hx" "$new_editors"
  "$new_editors/nvim" --version | grep -F "NVIM v$NEW_NEOVIM_VERSION"
  "$new_editors/hx" --version | grep -F "helix $NEW_HELIX_VERSION"
}

# package-lock.json pins it. Its install script, which would link the binary, is not run.
install_ast_grep() {
  make --silent node_modules
  PATH=$(dirname "$PWD"/node_modules/@ast-grep/cli-*/ast-grep | head -n 1):$PATH
  ast-grep --version
}

# Python's checkers and builder, and Zig, whose makers publish it on PyPI, as the C compiler for other systems.
install_python_tools() {
  local root
  root=$tools/python-$(cksum <.ci/requirements.txt | cut -d ' ' -f 1)
  if ! [ -e "$root/complete" ]; then
    python3 -m venv --clear "$root"
    "$root/bin/pip" install --quiet --disable-pip-version-check --requirement .ci/requirements.txt
    ln -s "$root"/lib/python*/site-packages/ziglang/zig "$root/bin/zig"
    touch "$root/complete"
  fi
  PATH=$root/bin:$PATH
}
