package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

const maxLinks = 255 // more than any system follows

// resolve is filepath.EvalSymlinks for a path that need not exist.
func resolve(path string, linksLeft int) (string, error) {
	resolved, err := filepath.EvalSymlinks(path)
	if !errors.Is(err, fs.ErrNotExist) {
		return resolved, err
	}
	if linksLeft == 0 {
		return "", fmt.Errorf("%s: too many links", path)
	}
	parent, name := split(path)
	if parent == path {
		return "", err
	}
	if parent, err = resolve(parent, linksLeft); err != nil {
		return "", err
	}
	path = filepath.Join(parent, name)
	target, isLink := readLink(path)
	if !isLink {
		return path, nil
	}
	if !filepath.IsAbs(target) {
		target = parent + string(filepath.Separator) + target
	}
	return resolve(target, linksLeft-1)
}

// split takes the last name off path. Unlike filepath.Dir it leaves ".." alone, which may follow a link.
func split(path string) (parent, name string) {
	for len(path) > 1 && os.IsPathSeparator(path[len(path)-1]) {
		path = path[:len(path)-1]
	}
	parent, name = filepath.Split(path)
	if parent == "" {
		parent = "."
	}
	return parent, name
}

func readLink(path string) (target string, isLink bool) {
	target, err := os.Readlink(path)
	return target, err == nil
}
