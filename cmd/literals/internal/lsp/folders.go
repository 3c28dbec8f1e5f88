package lsp

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
)

// This file keeps the list of the client's folders, and converts between paths and URIs.

// foldersOf returns the paths of the workspace's folders. An older client names only a root.
func foldersOf(params *initializeParams) []string {
	switch {
	case len(params.WorkspaceFolders) > 0:
		return pathsOf(params.WorkspaceFolders)
	case params.RootURI != "":
		return pathsOf([]protocol.WorkspaceFolder{{URI: params.RootURI}})
	case filepath.IsAbs(params.RootPath):
		return []string{filepath.Clean(params.RootPath)}
	}
	return nil
}

func (s *server) didChangeWorkspaceFolders(params *protocol.DidChangeWorkspaceFoldersParams) (any, error) {
	removed := pathsOf(params.Event.Removed)
	kept := slices.DeleteFunc(s.client.folders, func(path string) bool { return slices.Contains(removed, path) })
	s.client.folders = slices.Concat(kept, pathsOf(params.Event.Added))
	s.index.stop()
	return nil, nil
}

// pathsOf leaves out the folders that are not on this machine.
func pathsOf(folders []protocol.WorkspaceFolder) (paths []string) {
	for _, folder := range folders {
		if path, isLocal := pathOf(folder.URI); isLocal {
			paths = append(paths, path)
		}
	}
	return paths
}

func pathOf(uri string) (path string, isLocal bool) {
	parsed, err := url.Parse(uri)
	if err != nil || parsed.Scheme != "file" || parsed.Host != "" && parsed.Host != "localhost" {
		return "", false
	}
	path = parsed.Path
	if onDrive := strings.TrimPrefix(path, "/"); filepath.VolumeName(onDrive) != "" { // as in file:///C:/a
		path = onDrive
	}
	return filepath.Clean(path), filepath.IsAbs(path)
}

// realPathOf returns the same for each URI of a file, and "" if there is no such file.
func realPathOf(uri string) string {
	path, isLocal := pathOf(uri)
	if !isLocal {
		return ""
	}
	path, _ = input.RealPath(path)
	return path
}

func uriOf(path string) string {
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	return uri.String()
}
