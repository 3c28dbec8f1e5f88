package json

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

const (
	openers = "[{"
	closers = "]}" // in the same order

	maxLevels = 100_000 // of brackets, as in every language
)

// A scanner reads a whole text without its tree. The trees of good files have errors, for 1e+2 or
// a trailing comma, and the grammar's recovery may then take the inside of a string for code.
type scanner struct {
	*literal.Reader
	src  []byte
	open []int // where each bracket that is not yet closed stands

	// lostAt is where the last string or comment that was left open starts.
	// It may have taken the closers of the brackets before it.
	lostAt int
}

func scan(r *literal.Reader) {
	s := &scanner{Reader: r, src: r.Source()}
	at := len(s.src) - len(bytes.TrimPrefix(s.src, []byte("\uFEFF")))
	for at < len(s.src) {
		at = s.token(at)
		if len(s.open) > maxLevels {
			const message = "brackets nest deeper than the limit of 100,000, so the rest of the file is not read"
			s.Errorf(oneByte(at-1), literal.CodeLimit, message)
			return
		}
	}
	for _, opener := range s.open {
		s.reportUnclosed(opener)
	}
}

// token reads what starts at an offset, and returns where it ends.
func (s *scanner) token(at int) (end int) {
	switch c, rest := s.src[at], s.src[at:]; {
	case c == '"':
		return s.text(at)
	case isWordByte(c):
		return readWord(s.Reader, at)
	case bytes.HasPrefix(rest, []byte("//")):
		return at + lengthOfLine(rest)
	case bytes.HasPrefix(rest, []byte("/*")):
		return s.blockComment(at)
	case strings.IndexByte(openers, c) >= 0:
		s.open = append(s.open, at)
	case strings.IndexByte(closers, c) >= 0:
		s.close(at)
	case strings.IndexByte(" \t\r\n\v\f,:", c) < 0:
		return s.stray(at)
	}
	return at + 1
}

func lengthOfLine(text []byte) int {
	if length := bytes.IndexAny(text, "\r\n"); length >= 0 {
		return length
	}
	return len(text)
}

func (s *scanner) text(at int) (end int) {
	end, isClosed := readString(s.Reader, at)
	if !isClosed {
		s.lostAt = at
	}
	return end
}

func (s *scanner) blockComment(at int) (end int) {
	opener := literal.Range{Start: at, End: at + len("/*")}
	length := bytes.Index(s.src[opener.End:], []byte("*/"))
	if length < 0 {
		s.Errorf(opener, literal.CodeUnclosedComment, "this comment is never closed")
		s.lostAt = at
		return len(s.src)
	}
	return opener.End + length + len("*/")
}

// close ends the innermost bracket. If that is of the other kind, the two are one fault.
func (s *scanner) close(at int) {
	if len(s.open) == 0 {
		s.Errorf(oneByte(at), literal.CodeUnopenedBracket, "this %c closes nothing", s.src[at])
		return
	}
	opener := s.open[len(s.open)-1]
	s.open = s.open[:len(s.open)-1]
	if s.closerOf(opener) != s.src[at] {
		s.reportUnclosed(opener)
	}
}

func (s *scanner) closerOf(opener int) byte {
	return closers[strings.IndexByte(openers, s.src[opener])]
}

func (s *scanner) reportUnclosed(opener int) {
	if opener >= s.lostAt {
		const message = "this %c is never closed; end it with %c"
		s.Errorf(oneByte(opener), literal.CodeUnclosedBracket, message, s.src[opener], s.closerOf(opener))
	}
}

var singleQuoted = regexp.MustCompile(`^'[^'\r\n]*'`)

// stray reports a character that starts no token. A text in single quotes is one fault.
func (s *scanner) stray(at int) (end int) {
	c, size := utf8.DecodeRune(s.src[at:])
	if c == utf8.RuneError && size == 1 {
		return at + 1 // the engine reports it as not UTF-8
	}
	if quoted := singleQuoted.Find(s.src[at:]); quoted != nil {
		end = at + len(quoted)
		s.Errorf(literal.Range{Start: at, End: end}, literal.CodeStrayCharacter, "a string of JSON has double quotes")
		return end
	}
	place := literal.Range{Start: at, End: at + size}
	s.Errorf(place, literal.CodeStrayCharacter, "%q cannot stand outside a string or a comment", c)
	return place.End
}
