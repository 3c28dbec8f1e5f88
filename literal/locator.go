package literal

import (
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Locator turns the byte offsets of one source into lines and columns. Each call costs its distance
// from the one before, so locating a file's literals in order takes linear time. It is not safe for concurrent use.
type Locator struct {
	src    []byte
	cursor *position.Cursor
}

// NewLocator returns a locator for src, which may not change while that is in use.
func NewLocator(src []byte) *Locator { return &Locator{src, position.NewCursor(src)} }

// Locate returns the place of an offset as the command prints it. Both count from 1, the column in
// code points, and a line ends at LF, CRLF or CR. An offset outside the source is moved to its nearer end.
func (l *Locator) Locate(offset int) (line, column int) {
	at := l.cursor.Seek(characterStart(l.src, min(max(offset, 0), len(l.src))))
	return at.Line, at.Column
}

// characterStart returns where the character that holds a byte of src starts.
func characterStart(src []byte, offset int) int {
	for start := max(0, offset-utf8.UTFMax+1); start < offset; start++ {
		if _, size := utf8.DecodeRune(src[start:]); start+size > offset {
			return start
		}
	}
	return offset
}
