package input

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// The WHATWG takes many names for a wider encoding: us-ascii and iso-8859-1 both for windows-1252.
// That does no harm in reading. But what is written has to be in the encoding that was named.

// A widening is an encoding that also goes by the names of narrower ones.
type widening struct {
	ownNames []string            // a part of each name that means all of it
	isNarrow func(b []byte) bool // whether the bytes of a character beyond ASCII are in the narrower one
}

var widenings = map[encoding.Encoding]widening{
	charmap.Windows1252:     {[]string{"1252"}, isInUpperHalves},
	charmap.Windows1254:     {[]string{"1254"}, isInUpperHalves},
	charmap.Windows874:      {[]string{"874"}, isInUpperHalves},
	korean.EUCKR:            {[]string{"949"}, isInUpperHalves},
	simplifiedchinese.GBK:   {[]string{"gbk", "936"}, isInGB2312},
	japanese.ShiftJIS:       {[]string{"31j", "932"}, func(b []byte) bool { return b[0] != 0x87 && b[0] < 0xED }},
	japanese.EUCJP:          {nil, func(b []byte) bool { return b[0] != 0xAD && b[0] < 0xF9 }},
	traditionalchinese.Big5: {[]string{"hkscs"}, func(b []byte) bool { return 0xA1 <= b[0] && b[0] <= 0xF9 }},
}

var asciiNames = []string{"us-ascii", "ascii", "ansi_x3.4-1968"}

// isInUpperHalves holds for the bytes that ISO's encodings give to characters.
func isInUpperHalves(b []byte) bool { return slices.Min(b) >= 0xA0 }

func isInGB2312(b []byte) bool { return slices.Min(b) > 0xA0 && b[0] <= 0xF7 }

// encode returns the bytes of text, unless the encoding lacks one of its characters.
func (e Encoding) encode(text string) (stored string, ok bool) {
	stored, err := e.codec.NewEncoder().String(text)
	return stored, err == nil && !strings.ContainsFunc(text, e.isOnlyInWider)
}

// isOnlyInWider reports whether c is beyond the encoding that was named, though its codec may have it.
func (e Encoding) isOnlyInWider(c rune) bool {
	name := strings.ToLower(strings.TrimSpace(e.name))
	wider, isWidened := widenings[e.codec]
	isOwnName := slices.ContainsFunc(wider.ownNames, func(part string) bool { return strings.Contains(name, part) })
	if c < utf8.RuneSelf || !isWidened || isOwnName {
		return false
	}
	stored, err := e.codec.NewEncoder().Bytes([]byte(string(c)))
	return err != nil || slices.Contains(asciiNames, name) || !wider.isNarrow(stored)
}
