// Package atomicfile replaces a file in one step.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

const (
	newFileMode   = 0o644
	newFolderMode = 0o755
	maxLinks      = 255 // more than any system follows
)

// Write gives the file at path new contents. A reader sees all of the old or all of the new.
// It keeps the file's mode and, where the user may, its owner. It makes the folders that are missing,
// and writes through symbolic links, even those whose target is not yet there.
func Write(path string, data []byte) error {
	path, err := resolve(path, maxLinks)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), newFolderMode); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".literals-")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	mode := fs.FileMode(newFileMode)
	if old, err := os.Stat(path); err == nil {
		mode = old.Mode()
		copyOwner(temporary, old)
	}
	_, err = temporary.Write(data)
	if err := errors.Join(err, temporary.Chmod(mode), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}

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
