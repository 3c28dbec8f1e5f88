package input

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A File is the text of one input.
type File struct {
	Name  string
	Text  []byte
	Units []Unit
}

// A Unit is a stretch of code in one language.
type Unit struct {
	Language decode.Language
	Source   []byte
}

// Locate returns the range of the file's text that a range of u.Source came from.
func (u *Unit) Locate(r decode.Range) decode.Range { return r }

// Read reads a file, or standard input.
func (c *Config) Read(path string) (*File, error) {
	text, err := c.readBytes(path)
	if err != nil {
		return nil, err
	}
	language, known := decode.LanguageOf(path)
	if c.Language != "" {
		language = c.Language
	} else if !known {
		return nil, fmt.Errorf("cannot tell the language from the name; give --lang, one of %s", strings.Join(LanguageNames(), ", "))
	}
	return &File{Name: path, Text: text, Units: []Unit{{Language: language, Source: text}}}, nil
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
