package input

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/atomicfile"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A Rewrite is the new contents of a file, not yet written.
type Rewrite struct {
	Edits []encode.Edit // of the file's text

	file *File
	data []byte
}

// Rewrite carries the edits of each unit back through the file's Markdown and encoding, and leaves every
// other byte as it is. It then reads the result as it read the file, to be sure of getting the edited units.
// A refusal is an [*encode.ReplaceError], with a range of the file's text.
func (c *Config) Rewrite(file *File, editsByUnit [][]encode.Edit) (*Rewrite, error) {
	r := &Rewrite{file: file}
	for i, edits := range editsByUnit {
		r.Edits = append(r.Edits, file.Units[i].inFile(edits)...)
	}
	if len(r.Edits) == 0 {
		return r, nil
	}
	stored, err := file.asStored(r.Edits)
	if err != nil {
		return nil, err
	}
	r.data = encode.Apply(file.data, stored)

	after, err := c.newFile(file.Name, r.data)
	if err != nil || !bytes.Equal(after.Text, encode.Apply(file.Text, r.Edits)) {
		return nil, refusal(r.Edits[0].Range, "the file would not be read back in its encoding")
	}
	blamed := r.Edits[0].Range
	for i, unit := range file.Units {
		if edits := editsByUnit[i]; len(edits) > 0 {
			blamed = unit.Locate(edits[0].Range)
		}
		isAsEdited := i < len(after.Units) &&
			bytes.Equal(after.Units[i].Source, encode.Apply(unit.Source, editsByUnit[i]))
		if !isAsEdited || i == len(file.Units)-1 && len(after.Units) > len(file.Units) {
			return nil, refusal(blamed, "Markdown would not read the new text as part of its fence")
		}
	}
	return r, nil
}

func refusal(place decode.Range, reason string) error {
	return &encode.ReplaceError{Range: place, Reason: reason}
}

// inFile turns edits of u into edits of its file. In a fence, each new line needs the prefix of the others.
func (u *Unit) inFile(edits []encode.Edit) []encode.Edit {
	if u.lines == nil {
		return edits
	}
	withPrefix := strings.NewReplacer("\r\n", "\r\n"+u.prefix, "\n", "\n"+u.prefix, "\r", "\r"+u.prefix)
	placed := make([]encode.Edit, len(edits))
	for i, e := range edits {
		placed[i].Range = decode.Range{Start: u.locate(e.Start), End: u.locate(e.End)}
		placed[i].Text = withPrefix.Replace(e.Text)
	}
	return placed
}

// asStored turns edits of the text of f into edits of its bytes.
func (f *File) asStored(edits []encode.Edit) ([]encode.Edit, error) {
	if f.encoding.codec == nil {
		return edits, nil
	}
	stored := slices.Clone(edits)
	var offsets []*int
	for i, e := range edits {
		text, ok := f.encoding.encode(e.Text)
		if !ok {
			return nil, refusal(e.Range, fmt.Sprintf("%s cannot hold %s", f.encoding.name, display.Brief(e.Text)))
		}
		stored[i].Text = text
		offsets = append(offsets, &stored[i].Start, &stored[i].End)
	}

	inText, inData := 0, f.markLength
	moveThoseReached := func() {
		for ; len(offsets) > 0 && *offsets[0] <= inText; offsets = offsets[1:] {
			*offsets[0] = inData
		}
	}
	moveThoseReached()
	for spelling, text := range f.encoding.characters(f.data[f.markLength:]) {
		inText, inData = inText+len(text), inData+len(spelling)
		moveThoseReached()
	}
	return stored, nil
}

// Write replaces the file in one step, unless it has changed since it was read.
func (r *Rewrite) Write() error {
	if !IsRegular(r.file.Name) {
		return errors.New("only a regular file can be written")
	}
	current, err := os.ReadFile(r.file.Name)
	if err != nil {
		return err
	}
	if !bytes.Equal(current, r.file.data) {
		return errors.New("the file has changed since it was read, so it is left alone")
	}
	return atomicfile.Write(r.file.Name, r.data)
}
