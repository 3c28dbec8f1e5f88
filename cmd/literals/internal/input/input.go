// Package input finds the files that a command is pointed at, and reads them as people save them.
package input

import (
	"io"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

const byteOrderMark = "\uFEFF"

// A Config says which files are wanted and how they are read.
type Config struct {
	Languages Languages
	Encoding  Encoding // of files with no byte order mark
	MaxSize   int
	Markdown  bool // folders yield their Markdown files too, and standard input is one
	Hidden    bool // folders yield their hidden entries too
	NoIgnore  bool // folders yield their ignored entries too
	OnceEach  bool // a file that is reached twice is read once
	Globs     Globs
	Stdin     io.Reader
	Stop      <-chan struct{} // once it is closed, a walk enters no more folders

	// PassedOver has the languages of the files that a walk has left out for their language alone.
	PassedOver []string
}
