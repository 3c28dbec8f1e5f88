#!/usr/bin/env bash
# Usage: make/dist.sh VERSION [all | SYSTEM...]
# Fills dist/ with archives of the last commit: its sources, and the command for this system and each named one.
# Zig is the C compiler for other systems. ZIG names it, if it is not on PATH.
set -euo pipefail
cd "$(dirname "$0")/.."

version=$1
shift
systems=$*
all_systems="linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64"
if [ "$systems" = all ]; then
  systems=$all_systems
fi
this_system=$(go env GOHOSTOS)-$(go env GOHOSTARCH)
sources=tree-sitter-literals-$version

zig_target() {
  case $1 in
    linux-amd64) echo x86_64-linux-gnu.2.17 ;;
    linux-arm64) echo aarch64-linux-gnu.2.17 ;;
    darwin-amd64) echo x86_64-macos ;;
    darwin-arm64) echo aarch64-macos ;;
    windows-amd64) echo x86_64-windows-gnu ;;
    *)
      echo "$1 is not one of: $all_systems" >&2
      return 2
      ;;
  esac
}

# Builds the command for the system $1 into the folder $2. The parentheses keep its settings from the next build.
build() (
  cd "$sources"
  export CGO_ENABLED=1 GOOS=${1%-*} GOARCH=${1#*-}
  linker_flags="-s -w"
  if [ "$1" != "$this_system" ]; then
    CC="${ZIG:-zig} cc -target $(zig_target "$1")"
    export CC CGO_CFLAGS=-O2
    if [ "$GOOS" = darwin ]; then
      stubs=$PWD/make/macos
      linker_flags+=" -extldflags '-L \"$stubs\" -F \"$stubs\"'"
    fi
  fi
  go build -trimpath -buildvcs=false -ldflags "$linker_flags" -o "../$2/" ./cmd/literals
)

pack() {
  local folder=literals-$version-$1
  echo "Building $folder"
  build "$1" "$folder"
  cp -R "$sources"/{LICENSE,README.md,docs,examples} "$folder"
  case $1 in
    windows-*) zip -qr "$folder.zip" "$folder" ;;
    *) tar -czf "$folder.tar.gz" "$folder" ;;
  esac
  rm -rf "$folder"
}

# A wrong name is reported before any slow build.
for system in $systems; do
  zig_target "$system" >/dev/null
done

rm -rf dist
mkdir dist
git archive --prefix "$sources/" --output "dist/$sources.tar.gz" HEAD
cd dist
tar -xzf "$sources.tar.gz"

pack "$this_system"
for system in $systems; do
  if [ "$system" != "$this_system" ]; then
    pack "$system"
  fi
done
rm -rf "$sources"

if command -v sha256sum >/dev/null; then
  sha256sum -- *literals-* >SHA256SUMS
else
  shasum -a 256 -- *literals-* >SHA256SUMS
fi
