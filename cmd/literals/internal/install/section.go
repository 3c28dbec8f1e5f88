package install

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// A section is our part of a text file, between two comments. The second holds
// a checksum, which tells whether the user has since changed a line of it.
type section struct {
	before, after string // the user's text
	found, edited bool
}

const (
	beginMark = "begin tree-sitter-literals"
	endMark   = "end tree-sitter-literals"
)

var sectionPattern = regexp.MustCompile(`(?ms)\A(?P<before>.*?)` +
	`^[^\n]*` + beginMark + `[^\n]*\n` +
	`(?P<body>.*?)` +
	`^[^\n]*` + endMark + ` (?P<checksum>\w+)[^\n]*(?:\n|\z)` +
	`(?P<after>.*)`)

func readSection(path string) (section, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return section{}, err
	}
	text := string(data)
	match := sectionPattern.FindStringSubmatch(text)
	if match == nil {
		return section{before: text, edited: strings.Contains(text, beginMark)}, nil
	}
	part := func(name string) string { return match[sectionPattern.SubexpIndex(name)] }
	return section{
		before: part("before"),
		after:  part("after"),
		found:  true,
		edited: checksum(part("body")) != part("checksum"),
	}, nil
}

// usersText returns the file without our section.
func (s section) usersText() string { return s.before + s.after }

// isAllOurs reports whether we wrote the file, and the user has neither changed it nor added to it.
func (s section) isAllOurs() bool { return s.found && !s.edited && s.usersText() == "" }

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
	if strings.Contains(s.usersText(), "\r\n") {
		ours = strings.ReplaceAll(ours, "\n", "\r\n")
	}
	return []byte(s.before + ours + s.after)
}

// planConfiguration plans a file that is the user's but for our section. addSection takes the file without that.
func planConfiguration(path string, addSection func(users string) ([]byte, error)) (file, error) {
	s, err := readSection(path)
	if err != nil || s.edited {
		return kept(path), err
	}
	data, err := addSection(s.usersText())
	if err != nil {
		return file{}, fmt.Errorf("%s: %w", path, err)
	}
	return written(path, data), nil
}

// An ownFile is a file that is all ours as we first write it.
type ownFile struct {
	name    string // from the program's folder, with slashes
	comment string // what starts a line comment
	body    string
}

// plan renews the file at path, unless the user has one of that name or has edited ours.
func (own ownFile) plan(path string) (file, error) {
	s, err := readSection(path)
	if err != nil {
		return file{}, err
	}
	isTheUsers := !s.found && s.before != ""
	if s.edited || isTheUsers {
		return kept(path), nil
	}
	return written(path, s.around(own.comment, own.body)), nil
}

func planOwnFiles(owned []ownFile, dir string) ([]file, error) {
	files := make([]file, len(owned))
	for i, own := range owned {
		var err error
		if files[i], err = own.plan(filepath.Join(dir, own.name)); err != nil {
			return nil, err
		}
	}
	return files, nil
}
