package input

import (
	"bytes"
	"errors"
	"fmt"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// An Encoding is the value of --encoding. The zero value is UTF-8, taken on trust.
type Encoding struct {
	name  string
	codec encoding.Encoding // nil for UTF-8
}

func (e *Encoding) String() string { return e.name }

// Type names the flag's value in the help.
func (e *Encoding) Type() string { return "name" }

// Set takes a name that the WHATWG or IANA gives to an encoding.
func (e *Encoding) Set(name string) error {
	codec, err := htmlindex.Get(name)
	if err != nil {
		codec, err = ianaindex.IANA.Encoding(name)
	}
	if err != nil || codec == nil || codec == encoding.Replacement {
		return errors.New("it must be the name of an encoding, such as windows-1252, shift_jis or utf-16le")
	}
	if *e = (Encoding{name, codec}); codec == unicode.UTF8 {
		e.codec = nil
	}
	return nil
}

// UTF-32LE comes first, as its mark starts with that of UTF-16LE.
var byteOrderMarks = []struct {
	mark string
	Encoding
}{
	{"\xff\xfe\x00\x00", Encoding{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xfe\xff", Encoding{"UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xff\xfe", Encoding{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}},
	{"\xfe\xff", Encoding{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}},
}

// toUTF8 transcodes data by its byte order mark, or else from e, and returns the encoding that it used.
func (e Encoding) toUTF8(data []byte) ([]byte, Encoding, error) {
	if bytes.HasPrefix(data, []byte("\uFEFF")) {
		return data, Encoding{}, nil
	}
	for _, m := range byteOrderMarks {
		if rest, ok := bytes.CutPrefix(data, []byte(m.mark)); ok {
			data, e = rest, m.Encoding
			break
		}
	}
	if e.codec == nil {
		if order := unmarkedUTF16(data); order != "" && e.name == "" {
			return nil, e, fmt.Errorf("this is not UTF-8: from byte 0 it looks like UTF-16 with no byte order mark; give --encoding utf-16%s", order)
		}
		return data, e, nil
	}

	text, err := e.codec.NewDecoder().Bytes(data)
	if err != nil {
		return nil, e, err
	}
	// The decoders put U+FFFD for bad bytes without a word. Unless the file
	// spells that character itself, make each a bad byte again, to be reported.
	if replacement := []byte("\uFFFD"); bytes.Contains(text, replacement) {
		if again, err := e.codec.NewEncoder().Bytes(text); err != nil || !bytes.Equal(again, data) {
			text = bytes.ReplaceAll(text, replacement, []byte{0xFF})
		}
	}
	return text, e, nil
}

// unmarkedUTF16 returns "le" or "be" if most of the first characters have NUL on
// one side. Such a file is valid UTF-8, and would be silently misread as it.
func unmarkedUTF16(data []byte) string {
	start := data[:min(len(data), 128)]
	var zeros [2]int
	for i, c := range start {
		if c == 0 {
			zeros[i%2]++
		}
	}
	for side, order := range []string{"be", "le"} {
		if len(data)%2 == 0 && zeros[side] >= 2 && zeros[side]*4 > len(start) && zeros[1-side]*4 < zeros[side] {
			return order
		}
	}
	return ""
}
