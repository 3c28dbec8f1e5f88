package golang

import (
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"strings"
)

// isGenerated reports whether a tool wrote the file, or `go mod vendor` copied it.
func isGenerated(path string, src []byte) bool {
	return hasGeneratedLine(src) || isVendored(path)
}

// hasGeneratedLine looks for the line of https://go.dev/s/generatedcode in the comments that come before any code.
func hasGeneratedLine(src []byte) bool {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(src)), src, nil, scanner.ScanComments)
	for {
		_, kind, comment := s.Scan()
		if kind != token.COMMENT {
			return false
		}
		for _, line := range strings.Split(comment, "\n") {
			rest, ok := strings.CutPrefix(line, "// Code generated ")
			if ok && strings.HasSuffix(rest, " DO NOT EDIT.") {
				return true
			}
		}
	}
}

// isVendored reports whether path is under the vendor folder of a module or a workspace.
func isVendored(path string) bool {
	for dir := filepath.Dir(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if filepath.Base(dir) == "vendor" && isModuleOrWorkspace(filepath.Dir(dir)) {
			return true
		}
	}
	return false
}

func isModuleOrWorkspace(dir string) bool {
	_, moduleErr := os.Stat(filepath.Join(dir, "go.mod"))
	_, workspaceErr := os.Stat(filepath.Join(dir, "go.work"))
	return moduleErr == nil || workspaceErr == nil
}
