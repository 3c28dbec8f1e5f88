package input

import (
	"errors"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// An Encoding is the value of --encoding. The zero value is UTF-8, taken on trust.
type Encoding struct {
	name  string
	codec encoding.Encoding // nil for UTF-8

	isDeclared bool // by the file itself
}

func (e *Encoding) String() string { return e.name }

// Type names the flag's value in the help.
func (e *Encoding) Type() string { return "name" }

// Set takes a name that the WHATWG or IANA gives to an encoding.
func (e *Encoding) Set(name string) error {
	codec := codecNamed(name)
	switch codec {
	case nil, encoding.Replacement:
		return errors.New("it must be the name of an encoding, such as windows-1252, shift_jis or utf-16le")
	case unicode.UTF8:
		codec = nil
	}
	*e = Encoding{name: name, codec: codec}
	return nil
}

var (
	utf32LE = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	utf32BE = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// utf32Names are IANA's. Package ianaindex knows them, but gives no encoding for them.
var utf32Names = map[string]encoding.Encoding{
	"utf-32": utf32BE, "csutf32": utf32BE,
	"utf-32be": utf32BE, "csutf32be": utf32BE,
	"utf-32le": utf32LE, "csutf32le": utf32LE,
}

// codecNamed returns the encoding of that name, or nil.
func codecNamed(name string) encoding.Encoding {
	if codec, ok := utf32Names[strings.ToLower(strings.TrimSpace(name))]; ok {
		return codec
	}
	if codec, err := htmlindex.Get(name); err == nil {
		return codec
	}
	codec, _ := ianaindex.IANA.Encoding(name)
	return codec
}

// byteOrderMarks has UTF-32LE first, as its mark starts with that of UTF-16LE.
var byteOrderMarks = []struct {
	mark string
	Encoding
}{
	{"\xff\xfe\x00\x00", Encoding{name: "UTF-32", codec: utf32LE}},
	{"\x00\x00\xfe\xff", Encoding{name: "UTF-32", codec: utf32BE}},
	{"\xff\xfe", Encoding{name: "UTF-16", codec: utf16LE}},
	{"\xfe\xff", Encoding{name: "UTF-16", codec: utf16BE}},
}

func (e Encoding) newDecoder() *encoding.Decoder {
	if e.codec == simplifiedchinese.GBK { // the WHATWG reads it as its successor
		return simplifiedchinese.GB18030.NewDecoder()
	}
	return e.codec.NewDecoder()
}

// gb18030Replacement is U+FFFD in that encoding, whose encoder does not write it so.
const gb18030Replacement = "\x84\x31\xa4\x37"

// characterOf returns what bytes stand for that a decoder has read as U+FFFD. It fails if they are invalid.
func (e Encoding) characterOf(bytes []byte) (text string, ok bool) {
	page, isCodePage := e.codec.(*charmap.Charmap)
	if isCodePage && strings.HasPrefix(page.String(), "Windows") && bytes[0] < 0xA0 {
		return string(rune(bytes[0])), true // the WHATWG fills these gaps with the controls of Latin-1
	}
	spelling, _ := e.codec.NewEncoder().String(replacement)
	return replacement, string(bytes) == spelling || string(bytes) == gb18030Replacement
}
