package golang_test

import (
	"flag"
	"go/parser"
	"go/scanner"
	"go/token"
	"math/rand/v2"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/languages/golang"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

var slipsPerFile = flag.Int("slips-per-file", 5, "how many seeded slips to make in each file of GOROOT that is read")

func TestGoParserAgreesOnSlips(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	var files, accepted, refused, reported, calm int
	for _, path := range goFiles(t) {
		src := fixture.Read(t, path)
		if faults := decodetest.Faults(t, golang.Language, src); faults != "" {
			t.Errorf("%s: %s", path, faults)
		}
		files++
		tokens := tokensOf(src)
		for range *slipsPerFile {
			slipped, offset := withSlip(random, src, tokens)
			got := decodetest.Source(t, golang.Language, slipped, literal.WithSyntaxCheck()).Diagnostics
			_, err := parser.ParseFile(token.NewFileSet(), "", slipped, parser.SkipObjectResolution)
			if (err != nil) != (len(got) > 0) {
				t.Errorf("%s, with a slip at byte %d: go/parser says %v, and we say %v", path, offset, err, got)
			}
			if err == nil {
				accepted++
				continue
			}
			refused++
			reported += min(1, len(got))
			if len(got) <= 2 {
				calm++
			} else if added := len(got) - len(decodetest.Source(t, golang.Language, slipped).Diagnostics); added > 2 {
				t.Errorf("%s, with a slip at byte %d: the syntax check adds %d errors: %v", path, offset, added, got)
			}
		}
	}
	t.Logf("%d files; go/parser accepts %d slips and refuses %d; we report %d of those, %d with at most two errors",
		files, accepted, refused, reported, calm)
}

func tokensOf(src string) (tokens []literal.Range) {
	file := token.NewFileSet().AddFile("", -1, len(src))
	var s scanner.Scanner
	s.Init(file, []byte(src), nil, 0)
	for at, kind, text := s.Scan(); kind != token.EOF; at, kind, text = s.Scan() {
		if text == "" {
			text = kind.String()
		}
		start := file.Offset(at)
		tokens = append(tokens, literal.Range{Start: start, End: min(len(src), start+len(text))})
	}
	return tokens
}

// withSlip deletes a token or its first byte, puts another before it, or puts another in its place.
func withSlip(random *rand.Rand, src string, tokens []literal.Range) (slipped string, offset int) {
	place, other := tokens[random.IntN(len(tokens))], tokens[random.IntN(len(tokens))]
	text := " " + src[other.Start:other.End] + " "
	switch random.IntN(4) {
	case 0:
		text = ""
	case 1:
		text, place.End = "", min(place.End, place.Start+1)
	case 2:
		place.End = place.Start
	}
	return src[:place.Start] + text + src[place.End:], place.Start
}
