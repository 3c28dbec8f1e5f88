package golang

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// This file chooses the complaint about a piece that is worth a diagnostic, and places it.

// firstFault returns the first complaint about p, unless that follows from a known error.
func (s *source) firstFault(p piece, complaints []complaint) []fault.Diagnostic {
	if len(complaints) == 0 || p.depth != 0 {
		return nil
	}
	end := s.trustedEnd(p)
	for _, c := range complaints {
		whole := s.tokenAt(min(c.offset, p.End-1))
		place := whole
		if s.lexical[c] {
			place = s.characterAt(min(c.offset, p.End-1))
		}
		switch {
		case place.End > end:
			return nil
		case s.lexical[c] && (s.touchesKnown(place) || c.offset <= whole.End && s.touchesKnown(whole)):
			continue // a bad literal, which the parser takes for a good one
		case s.touchesKnown(place):
			return nil
		}
		place = s.firstLineOf(place)
		return []fault.Diagnostic{fault.Errorf(fault.Syntax, "%s", s.message(c, p, place)).At(place)}
	}
	return nil
}

// trustedEnd returns how far the tokens of p are those that its author meant, as far as is known.
func (s *source) trustedEnd(p piece) int {
	end := min(p.End, s.soundEnd)
	for _, d := range s.known[s.knownBefore(p.Start):s.knownBefore(p.End)] {
		switch d.Code {
		case fault.UnclosedBracket, fault.UnopenedBracket:
			return p.Start
		case fault.UnclosedString, fault.UnclosedComment, fault.StrayCharacter, fault.InvalidUTF8:
			if d.Start < end {
				end = s.lineStart(d.Start)
			}
		}
	}
	return end
}

// knownBefore counts the known diagnostics that start before offset.
func (s *source) knownBefore(offset int) int {
	return sort.Search(len(s.known), func(i int) bool { return s.known[i].Start >= offset })
}

func (s *source) touchesKnown(r position.Range) bool {
	count := s.knownBefore(r.End)
	return count > 0 && s.known[count-1].End > r.Start
}

// tokenAt returns the token that holds offset, or else the one before it, or else the character there.
func (s *source) tokenAt(offset int) position.Range {
	count := sort.Search(len(s.tokens), func(i int) bool { return s.tokens[i].Start > offset })
	if count == 0 {
		return s.characterAt(offset)
	}
	return s.tokens[count-1].Range
}

func (s *source) characterAt(offset int) position.Range {
	_, size := utf8.DecodeRune(s.text[offset:])
	return position.Range{Start: offset, End: offset + size}
}

// message returns the parser's own words, with the source that they quote made short and safe to print.
func (s *source) message(c complaint, p piece, place position.Range) string {
	expected, found, quotes := strings.Cut(c.message, ", found ")
	switch {
	case !quotes:
		return display.Escape(c.message)
	case c.offset == p.End: // what it found there is not in the source
		return expected + " after " + display.Brief(string(s.text[place.Start:place.End]))
	}
	return expected + ", found " + display.Brief(found)
}
