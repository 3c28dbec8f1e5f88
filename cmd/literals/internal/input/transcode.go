package input

import (
	"bytes"
	"errors"
	"fmt"
	"iter"

	"golang.org/x/text/transform"
)

const (
	replacement = "\uFFFD"
	// badByte stands in the text for bytes that are invalid in their encoding. Package decode reports it.
	badByte = "\xff"
)

// detect returns the encoding that a byte order mark gives to data, or else e.
// It also returns the length of the mark, unless that is UTF-8's, which stays in the text.
func (e Encoding) detect(data []byte) (found Encoding, markLength int, err error) {
	if bytes.HasPrefix(data, []byte(byteOrderMark)) {
		return Encoding{}, 0, nil
	}
	for _, m := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.Encoding, len(m.mark), nil
		}
	}
	if order := unmarkedUTF16(data); order != "" && e.name == "" {
		const cause = "this is not UTF-8: from byte 0 it looks like UTF-16 with no byte order mark"
		return e, 0, fmt.Errorf("%s; give --encoding utf-16%s", cause, order)
	}
	return e, 0, nil
}

// toUTF8 transcodes data, which has no byte order mark of e.
func (e Encoding) toUTF8(data []byte) ([]byte, error) {
	if e.codec == nil {
		return data, nil
	}
	text, err := e.newDecoder().Bytes(data)
	if err != nil || !bytes.Contains(text, []byte(replacement)) {
		return text, err
	}
	// A decoder puts U+FFFD for bad bytes without a word, so each has to be looked into.
	text = text[:0]
	for _, character := range e.characters(data) {
		text = append(text, character...)
	}
	return text, nil
}

// characters yields the bytes of each character of data, and its text. That is valid until the next one.
func (e Encoding) characters(data []byte) iter.Seq2[[]byte, []byte] {
	return func(yield func(spelling, text []byte) bool) {
		decoder := e.newDecoder()
		var buffer [64]byte
		for size := 1; size <= len(data); {
			written, read, err := decoder.Transform(buffer[:], data[:size], size == len(data))
			if read == 0 && errors.Is(err, transform.ErrShortSrc) {
				size++
				continue
			}
			spelling := data[:max(read, 1)]
			if !yield(spelling, e.corrected(spelling, buffer[:written])) {
				return
			}
			data, size = data[len(spelling):], 1
		}
	}
}

// corrected returns text, which a decoder made of spelling, with what each U+FFFD really stands for.
func (e Encoding) corrected(spelling, text []byte) []byte {
	if !bytes.Contains(text, []byte(replacement)) {
		return text
	}
	if character, ok := e.characterOf(spelling); ok {
		return []byte(character)
	}
	return bytes.ReplaceAll(text, []byte(replacement), []byte(badByte))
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
