//go:build linux || darwin

package atomicfile

import (
	"errors"
	"maps"
	"os"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

// The system makes these attributes for each file. Linux's are digests, which would be wrong for new contents.
var madeBySystem = []string{"security.ima", "security.evm", "com.apple.provenance", "com.apple.macl"}

// copyAttributes gives file the extended attributes of the file at model, and no others.
func copyAttributes(file *os.File, model string) error {
	wanted, err := readAttributes(model)
	if err != nil {
		return err
	}
	inherited, err := readAttributes(file.Name()) // such as the default ACL of the folder
	if err != nil {
		return err
	}
	for name := range inherited {
		if _, isWanted := wanted[name]; !isWanted {
			if err := unix.Fremovexattr(int(file.Fd()), name); err != nil {
				return err
			}
		}
	}
	// In this order "user." comes before "system.", whose ACL may take away the right to set the rest.
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(wanted))) {
		if value, isThere := inherited[name]; isThere && value == wanted[name] {
			continue // a security label may be right already, and not ours to set
		}
		if err := unix.Fsetxattr(int(file.Fd()), name, []byte(wanted[name]), 0); err != nil {
			return err
		}
	}
	return nil
}

// readAttributes returns the value of each extended attribute by its name.
func readAttributes(path string) (map[string]string, error) {
	names, err := readSized(func(buffer []byte) (int, error) { return unix.Listxattr(path, buffer) })
	if errors.Is(err, errors.ErrUnsupported) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	values := map[string]string{}
	for _, name := range strings.Split(names, "\x00") {
		if name == "" || slices.Contains(madeBySystem, name) {
			continue
		}
		values[name], err = readSized(func(buffer []byte) (int, error) { return unix.Getxattr(path, name, buffer) })
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

// readSized makes a system call twice: with no buffer to learn the size of its answer, and then for the answer.
func readSized(call func(buffer []byte) (int, error)) (string, error) {
	size, err := call(nil)
	if err != nil || size == 0 {
		return "", err
	}
	buffer := make([]byte, size)
	if size, err = call(buffer); err != nil {
		return "", err
	}
	return string(buffer[:size]), nil
}
