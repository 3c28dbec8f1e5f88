package install

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// A file is to be written at a path below the target's folder.
type file struct {
	path string
	data []byte // nil to leave the user's file as it is
}

// write replaces the file in one step, so that a running editor keeps the library that it has loaded.
func (f file) write(path string) (Outcome, error) {
	if f.data == nil {
		return Kept, nil
	}
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, f.data) {
		return Unchanged, nil
	}
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		path = linked // as into a repository of dotfiles
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".literals-")
	if err != nil {
		return "", err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(f.data)
	if err = errors.Join(err, temporary.Chmod(mode), temporary.Close()); err != nil {
		return "", err
	}
	return Wrote, os.Rename(temporary.Name(), path)
}

// A section is our part of a text file, between two comments. The second holds
// a checksum, which tells whether the user has since changed a line of it.
type section struct {
	before, after string // the user's text
	found, edited bool
}

const beginMark, endMark = "begin tree-sitter-literals", "end tree-sitter-literals"

var sectionPattern = regexp.MustCompile(`(?ms)^[^\n]*` + beginMark + `[^\n]*\n(.*?)^[^\n]*` + endMark + ` (\w+)[^\n]*(?:\n|\z)`)

func readSection(dir, path string) (section, error) {
	data, err := os.ReadFile(filepath.Join(dir, filepath.FromSlash(path)))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return section{}, err
	}
	text := string(data)
	at := sectionPattern.FindStringSubmatchIndex(text)
	if at == nil {
		return section{before: text, edited: strings.Contains(text, beginMark)}, nil
	}
	return section{text[:at[0]], text[at[1]:], true, checksum(text[at[2]:at[3]]) != text[at[4]:at[5]]}, nil
}

func checksum(body string) string {
	sum := sha256.Sum256([]byte(strings.ReplaceAll(body, "\r\n", "\n")))
	return fmt.Sprintf("%x", sum[:4])
}

// around returns the file with body as our section. comment is what starts a line comment there.
func (s section) around(comment, body string) []byte {
	if s.before != "" && !strings.HasSuffix(s.before, "\n") {
		s.before += "\n"
	}
	ours := fmt.Sprintf("%s %s: `literals install` renews this part, unless you edit it\n%s%[1]s %[4]s %[5]s\n",
		comment, beginMark, body, endMark, checksum(body))
	if strings.Contains(s.before+s.after, "\r\n") {
		ours = strings.ReplaceAll(ours, "\n", "\r\n")
	}
	return []byte(s.before + ours + s.after)
}

// ownFile plans a file that is all ours, unless the user has one of that name or has edited ours.
func ownFile(dir, path, comment, body string) (file, error) {
	s, err := readSection(dir, path)
	if err != nil || s.edited || !s.found && s.before != "" {
		return file{path: path}, err
	}
	return file{path, s.around(comment, body)}, nil
}
