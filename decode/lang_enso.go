package decode

import (
	"bytes"
	"cmp"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	today "github.com/treesitterliterals/tree-sitter-literals/bindings/go/enso"
	of2020 "github.com/treesitterliterals/tree-sitter-literals/bindings/go/enso2020"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

var ensoEscapes = &escapes{
	letters: "0abefnrtv\\\"'`",
	values:  "\x00\a\b\x1b\f\n\r\t\v\\\"'`",
	hex: []hexEscape{
		{prefix: "u{", suffix: "}", fewest: 1, most: 6, optionalSuffix: true},
		{prefix: "u", fewest: 1, most: 4},
		{prefix: "U", fewest: 1, most: 8},
		{prefix: "x", fewest: 1, most: 2},
	},
	utf16: true,
}

func enso() *dialect { return ensoDialect(Enso, sitter.NewLanguage(today.Language())) }

func enso2020() *dialect { return ensoDialect(Enso2020, sitter.NewLanguage(of2020.Language())) }

func ensoDialect(name Language, grammar *sitter.Language) *dialect {
	isToday := name == Enso
	return &dialect{
		name:       name,
		extensions: []string{".enso"},
		grammar:    grammar,
		reader:     treeReader{},
		vocabulary: sharedVocabulary,
		number:     func(text string, negative bool) (Literal, *fault) { return ensoNumber(text, negative, isToday) },
		text: func(d *decoder, i int) {
			if len(d.source(firstChild(i))) == len(`"""`) {
				d.readBlock(i, isToday)
			} else {
				d.readString(i, style{escapes: ensoEscapes})
			}
		},
		elementRule:     betweenEachSeparator,
		brackets:        usualBrackets,
		oneLineBrackets: []string{"(", "{"},
		holeOpeners:     []string{"`"},
		commentOpeners:  []string{"#"},
		signRules:       signRules{lexesSigns: true},
		specialAtStart:  "#", // the trailer of metadata
		reachesFar:      hasMetadataHeading,
	}
}

// hasMetadataHeading reports whether r has a heading of the trailer. Only the last one of a file counts.
func hasMetadataHeading(_ []Diagnostic, src []byte, r Range) bool {
	return bytes.Contains(src[r.Start:r.End], []byte("#### METADATA"))
}

func ensoNumber(text string, negative, isToday bool) (Literal, *fault) {
	digits, base := cutPrefix(text, "xob")
	var warning *fault
	if base != 10 && !isToday {
		return Literal{}, errorf(CodeOtherDialect, "the Enso of 2020 has no prefix %s; write %d_", text[:2], base)
	}
	written, rest, hasUnderscore := strings.Cut(text, "_")
	if hasUnderscore && base == 10 && checkDigits(written, 10) == nil {
		base, _ = strconv.Atoi(written)
		if base < 2 || base > 16 {
			return Literal{}, errorf(CodeMalformedNumber,
				"an underscore follows a base from 2 to 16, which %.20s is not; it does not group digits", written)
		}
		if at := strings.IndexAny(rest, "ABCDEF"); at >= 0 {
			return Literal{}, errorf(CodeMalformedNumber,
				"%s is not a digit: after a base they are lower case", display.Rune(rune(rest[at])))
		}
		digits = rest
		if isToday {
			warning = warningf(CodeOtherDialect,
				"today's Enso rejects a base before an underscore; this is read in base %d", base)
		}
	}

	n := splitNumeral(digits, base, "")
	if f := n.check(); f != nil {
		return Literal{}, f
	}
	if strings.Contains(digits, "_") {
		return Literal{}, errorf(CodeMalformedNumber, "an underscore only follows a base; it does not group digits")
	}
	if n.Whole == "" {
		return Literal{}, errorf(CodeMalformedNumber, "this number needs %s digit before its point", baseName(base))
	}
	return n.literal(negative), warning
}

const tabWidth = 4

// readBlock decodes a text block. The first line that is deeper than the
// opener's sets the margin. Today's Enso removes at least a tab's width more
// than the opener's indent, and lets a blank line set the margin.
func (d *decoder) readBlock(i int, isToday bool) {
	t := d.newText(i)
	opener := d.span(firstChild(i))
	if opener.End < t.whole.End && d.src[opener.End] == d.src[opener.Start] {
		fourQuotes := Range{opener.Start, opener.End + 1}
		t.fail(fourQuotes, errorf(CodeMisplacedQuotes, "three quotes open a block, and a fourth cannot follow"))
	}
	base, margin := lineIndent(d.src, opener.Start), 0

	t.read(i, ensoEscapes, func(content Range) {
		t.lines(content, func(lineBreak, rest Range) {
			if lineBreak.Start != opener.End {
				t.replace(lineBreak, "\n")
			}
			line := d.src[rest.Start:rest.End]
			limit := cmp.Or(margin, math.MaxInt) // until a line sets the margin, each loses all its indent
			size, width := indent(line, limit)
			blank := size == len(line) && rest.End < content.End
			if margin == 0 && width > base && (isToday || !blank) {
				margin = width
				if isToday {
					margin = max(margin, base+tabWidth)
				}
			}
			t.copy(Range{rest.Start + size, rest.End})
		})
	})
	t.finish()
}

// lineIndent returns the indent of the line that holds offset.
func lineIndent(src []byte, offset int) int {
	start := bytes.LastIndexAny(src[:offset], "\n\r") + 1
	if start == 0 {
		start = len(src) - len(bytes.TrimPrefix(src, []byte("\uFEFF")))
	}
	_, width := indent(src[start:offset], math.MaxInt)
	return width
}

// indent measures the blanks that start line, up to the one that reaches column limit.
func indent(line []byte, limit int) (size, width int) {
	for width < limit {
		c, length := utf8.DecodeRune(line[size:])
		switch {
		case c == '\t':
			width += tabWidth
		case unicode.Is(unicode.Zs, c):
			width++
		default:
			return size, width
		}
		size += length
	}
	return size, width
}
