package python

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/runenames"
)

// moreNames has the names that package runenames lacks, each after its code point.
//
//go:embed names.txt
var moreNames string

// characterNamed returns the character that has a name or an alias, in either case.
func characterNamed(name string) (c rune, ok bool) {
	if strings.ContainsFunc(name, func(c rune) bool { return c > unicode.MaxASCII }) {
		return 0, false
	}
	name = strings.ToUpper(name)
	if c, ok := numberedCharacter(name); ok {
		return c, true
	}
	c, ok = charactersByName()[name]
	return c, ok
}

// numbered has the ranges of the characters that are named by a prefix and their code point.
var numbered = map[string][][2]rune{
	"CJK UNIFIED IDEOGRAPH-": {
		{0x3400, 0x4DBF}, {0x4E00, 0x9FFF}, {0x20000, 0x2A6DF}, {0x2A700, 0x2B739}, {0x2B740, 0x2B81D},
		{0x2B820, 0x2CEA1}, {0x2CEB0, 0x2EBE0}, {0x2EBF0, 0x2EE5D}, {0x30000, 0x3134A}, {0x31350, 0x323AF},
	},
	"EGYPTIAN HIEROGLYPH-": {{0x13460, 0x143FA}},
	"TANGUT IDEOGRAPH-":    {{0x17000, 0x187F7}, {0x18D00, 0x18D08}},
}

func numberedCharacter(name string) (c rune, ok bool) {
	digits := name[strings.LastIndexByte(name, '-')+1:]
	code, _ := strconv.ParseInt(digits, 16, 32)
	for _, span := range numbered[strings.TrimSuffix(name, digits)] {
		if c = rune(code); span[0] <= c && c <= span[1] {
			return c, digits == fmt.Sprintf("%X", code)
		}
	}
	return 0, false
}

// named has the ranges outside which no character has a name of its own.
var named = [][2]rune{{0, 0x1FFFF}, {0x2F800, 0x2FA1F}, {0xE0000, 0xE01EF}}

var charactersByName = sync.OnceValue(func() map[string]rune {
	characters := make(map[string]rune, 50_000)
	for _, span := range named {
		for c := span[0]; c <= span[1]; c++ {
			if name := runenames.Name(c); name != "" && name[0] != '<' {
				characters[name] = c
			}
		}
	}
	addHangulSyllables(characters)
	for _, line := range strings.Split(moreNames, "\n") {
		digits, name, _ := strings.Cut(line, " ")
		if code, err := strconv.ParseInt(digits, 16, 32); err == nil { // or else it is a comment
			characters[name] = rune(code)
		}
	}
	return characters
})

// addHangulSyllables names each by its three sounds, in the order of their code points.
func addHangulSyllables(characters map[string]rune) {
	const (
		initials = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H"
		vowels   = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I"
		finals   = ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H"
	)
	c := '가'
	for _, initial := range strings.Split(initials, ",") {
		for _, vowel := range strings.Split(vowels, ",") {
			for _, final := range strings.Split(finals, ",") {
				characters["HANGUL SYLLABLE "+initial+vowel+final] = c
				c++
			}
		}
	}
}
