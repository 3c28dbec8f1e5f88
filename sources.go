// Package literals holds the grammars' C sources and queries as files.
//
// To parse, use the packages under bindings/go. To get the values of literals,
// use package decode.
package literals

import "embed"

// Sources has each grammar's parser, scanner and queries at its path in the
// repository, with the tree-sitter.json that lists them and the editors' set-up.
//
// The bindings include C files from outside their folders, which the go command
// neither watches nor vendors. It does both for embedded files, so each binding
// imports this package. A program that does not use Sources does not link it.
//
//go:embed tree-sitter.json common/*.h src/*.c src/*.h src/tree_sitter queries/cortex
//go:embed grammars/*/src/*.c grammars/*/src/*.h grammars/*/src/tree_sitter grammars/*/queries
//go:embed editors/neovim editors/helix/languages.toml
var Sources embed.FS
