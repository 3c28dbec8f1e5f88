package input

import (
	"os"
	"path/filepath"
)

// Package filepath takes link/.. to be the current folder, where the system means the parent
// of the link's target. So a path that a user gave is not joined or cleaned by that package.

// join is filepath.Join that leaves dir as it is.
func join(dir, name string) string {
	switch {
	case dir == ".":
		return name
	case os.IsPathSeparator(dir[len(dir)-1]):
		return dir + name
	}
	return dir + string(filepath.Separator) + name
}

func resolveFrom(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return join(dir, path)
}

// Clean is filepath.Clean, unless that would name another file. It then returns path, and false.
func Clean(path string) (cleaned string, ok bool) {
	cleaned = filepath.Clean(path)
	if cleaned == path || !exists(path) || isSameFile(path, cleaned) {
		return cleaned, true
	}
	return path, false
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func isSameFile(a, b string) bool {
	aInfo, aErr := os.Stat(a)
	bInfo, bErr := os.Stat(b)
	return aErr == nil && bErr == nil && os.SameFile(aInfo, bInfo)
}

// RealPath returns the absolute path of a file, with no link in it.
func RealPath(path string) (string, error) {
	current, err := os.Getwd()
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(resolveFrom(current, path))
}

// IsRegular reports whether path leads to a regular file.
func IsRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
