package input

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"sort"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A File is one input, as UTF-8.
type File struct {
	Name  string
	Text  []byte
	Units []Unit

	data       []byte // as it is stored
	markLength int    // of a byte order mark that is not in Text
	encoding   Encoding
}

// A Unit is a stretch of code in one language: a whole file, or a fence in Markdown.
type Unit struct {
	Language decode.Language
	Source   []byte

	lines  []unitLine // nil for a whole file
	prefix string     // what the lines of a fence have before their code: the marks and indents around it
}

type unitLine struct {
	start, text int // in the unit: where the line starts, and where its padding ends
	inFile      int // where that second place is in the file
}

// IsFence reports whether u is a fence in Markdown, and not a whole file.
func (u *Unit) IsFence() bool { return u.lines != nil }

// Locate returns the range of the file's text that a range of u.Source came from.
func (u *Unit) Locate(r decode.Range) decode.Range {
	if u.lines == nil {
		return r
	}
	start := u.locate(r.Start)
	if r.End == r.Start {
		return decode.Range{Start: start, End: start}
	}
	return decode.Range{Start: start, End: u.locate(r.End-1) + 1}
}

func (u *Unit) locate(offset int) int {
	line := u.lines[sort.Search(len(u.lines), func(i int) bool { return u.lines[i].start > offset })-1]
	return line.inFile + max(-1, offset-line.text) // padding is the tab before the text
}

// Message returns the message of d, in terms of how the file was read.
func (f *File) Message(d decode.Diagnostic) string {
	switch {
	case d.Code != decode.CodeInvalidUTF8:
		return d.Message
	case f.encoding.isDeclared:
		return "the bytes here are not valid " + f.encoding.name + ", which the file gives as its encoding"
	case f.encoding.codec != nil:
		return "the bytes here are not valid " + f.encoding.name + "; name the right encoding with --encoding"
	}
	return d.Message + "; name the file's encoding, as in --encoding windows-1252"
}

// Read reads a file, or standard input.
func (c *Config) Read(path string) (*File, error) {
	data, err := c.readBytes(path)
	if err != nil {
		return nil, err
	}
	return c.newFile(path, data)
}

func (c *Config) newFile(path string, data []byte) (*File, error) {
	var language decode.Language // of the whole file
	holdsFences := isMarkdown(path) || path == Stdin && c.Markdown
	if !holdsFences {
		language = c.Languages.ofFile(path)
	}
	named, err := c.Encoding.unlessDeclared(language, data)
	if err != nil {
		return nil, err
	}
	encoding, markLength, err := named.detect(data)
	if err != nil {
		return nil, err
	}
	file := &File{Name: path, data: data, markLength: markLength, encoding: encoding}
	if file.Text, err = encoding.toUTF8(data[markLength:]); err != nil {
		return nil, err
	}
	switch {
	case holdsFences:
		file.Units, err = c.fences(file.Text)
	case language == "":
		names := strings.Join(LanguageNames(), ", ")
		return nil, fmt.Errorf("cannot tell the language from the name; give --lang, one of %s", names)
	default:
		file.Units = []Unit{{Language: language, Source: file.Text}}
	}
	return file, err
}

func (c *Config) readBytes(path string) ([]byte, error) {
	reader, size := c.Stdin, int64(0)
	if path != Stdin {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
		reader = file
	}
	if size <= int64(c.MaxSize) {
		buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		if _, err := buffer.ReadFrom(io.LimitReader(reader, int64(c.MaxSize)+1)); err != nil {
			return nil, err
		}
		if buffer.Len() <= c.MaxSize {
			return buffer.Bytes(), nil
		}
	}
	return nil, fmt.Errorf("the file is %w of %s; --max-size raises it", decode.ErrLimit, display.Size(c.MaxSize))
}
