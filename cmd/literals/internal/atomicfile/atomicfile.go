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
	writeBits     = 0o222
)

// Write gives the file at path new contents. A reader sees all of the old or all of the new.
// It makes the folders that are missing, and writes through symbolic links, even those whose target is not yet there.
//
// The file keeps its mode, owner, group and extended attributes, which on Linux include its ACL.
// If one of those cannot be kept, or the file is not one that the user may write, it is left alone.
// An error is an [*fs.PathError] with the given path.
func Write(path string, data []byte) error {
	return WriteLike(path, path, data)
}

// WriteLike is Write, but takes the mode, owner, group and extended attributes from the file at model.
func WriteLike(model, path string, data []byte) error {
	if err := replace(model, path, data); err != nil {
		return &fs.PathError{Op: "write", Path: path, Err: fmt.Errorf("%w; the file is left alone", err)}
	}
	return nil
}

func replace(model, path string, data []byte) error {
	path, err := resolve(path, maxLinks)
	if err != nil {
		return withoutPath(err)
	}
	if err := checkWritable(path); err != nil {
		return withoutPath(err)
	}
	temporary, err := createIn(filepath.Dir(path))
	if err != nil {
		return fmt.Errorf("cannot make a file in its folder: %w", withoutPath(err))
	}
	defer os.Remove(temporary.Name())
	defer temporary.Close()
	if err := fill(temporary, model, data); err != nil {
		return withoutPath(err)
	}
	return withoutPath(os.Rename(temporary.Name(), path))
}

// checkWritable refuses a file that could not be overwritten. A rename would ask only for rights to the folder.
func checkWritable(path string) error {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case info.Mode()&writeBits == 0: // the system would let root write it
		return errors.New("it is read-only")
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

func createIn(folder string) (*os.File, error) {
	if err := os.MkdirAll(folder, newFolderMode); err != nil {
		return nil, err
	}
	return os.CreateTemp(folder, ".literals-")
}

// fill makes file ready to take the place of another, and closes it.
func fill(file *os.File, model string, data []byte) error {
	if _, err := file.Write(data); err != nil {
		return err
	}
	if err := copyMetadata(file, model); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// withoutPath returns the reason in an error of package os. The path in it may be that of the temporary file.
func withoutPath(err error) error {
	var ofFile *fs.PathError
	var ofRename *os.LinkError
	switch {
	case errors.As(err, &ofFile):
		return ofFile.Err
	case errors.As(err, &ofRename):
		return ofRename.Err
	}
	return err
}
