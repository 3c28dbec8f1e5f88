package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// copyMetadata gives file all that Write keeps of the file at model, or the usual mode if there is none.
// The mode comes last, since a change of owner or of ACL can clear its set-ID bits.
func copyMetadata(file *os.File, model string) error {
	old, err := os.Stat(model)
	if errors.Is(err, fs.ErrNotExist) {
		return file.Chmod(newFileMode)
	}
	if err != nil {
		return err
	}
	if err := copyOwner(file, old); err != nil {
		return cannotKeep("owner and group", err)
	}
	if err := copyAttributes(file, model); err != nil {
		return cannotKeep("ACL or extended attributes", err)
	}
	if err := setMode(file, old.Mode()); err != nil {
		return cannotKeep("mode", err)
	}
	return nil
}

func cannotKeep(what string, err error) error {
	return fmt.Errorf("its %s cannot be kept: %w", what, withoutPath(err))
}

func setMode(file *os.File, mode fs.FileMode) error {
	if hasMode(file, mode) { // on some file systems any change of mode rewrites the ACL
		return nil
	}
	if err := file.Chmod(mode); err != nil {
		return err
	}
	if !hasMode(file, mode) { // the system drops a set-group-ID bit that the user may not set, with no error
		return fs.ErrPermission
	}
	return nil
}

func hasMode(file *os.File, mode fs.FileMode) bool {
	const settable = fs.ModePerm | fs.ModeSetuid | fs.ModeSetgid | fs.ModeSticky
	info, err := file.Stat()
	return err == nil && info.Mode()&settable == mode&settable
}
