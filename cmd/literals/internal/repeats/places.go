package repeats

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Source is a file, or a fence in one.
type Source struct {
	Name     string
	Language decode.Language
	Order    int // of its file, among those that were read

	index int // in its tally
}

// A Place is one occurrence of a value.
type Place struct {
	*Source
	decode.Range
	position.Position
	Spelling
}

// A Spelling is how a value is written at a place.
type Spelling struct {
	Kind decode.Kind
	Text string
}

// A rank is what puts places in reading order.
type rank struct{ file, start, end int }

func (p Place) rank() rank { return rank{p.Order, p.Start, p.End} }

func (a rank) compare(b rank) int { return cmp.Or(a.file-b.file, a.start-b.start, b.end-a.end) }

// packedPlaces holds a place in about 10 bytes, as a large project has millions.
type packedPlaces struct {
	count     int
	numbers   []byte // for each place, as varints: its source, spelling, start, line and column
	spellings []Spelling
}

func (p *packedPlaces) add(place Place) {
	p.count++
	for _, n := range [...]int{place.index, p.indexOf(place.Spelling), place.Start, place.Line, place.Column} {
		p.numbers = binary.AppendUvarint(p.numbers, uint64(n))
	}
}

// indexOf finds a spelling among the latest, or else adds a copy. Looking through all could take quadratic time.
func (p *packedPlaces) indexOf(s Spelling) int {
	const latest = 16
	from := max(0, len(p.spellings)-latest)
	if i := slices.Index(p.spellings[from:], s); i >= 0 {
		return from + i
	}
	p.spellings = append(p.spellings, Spelling{s.Kind, strings.Clone(s.Text)})
	return len(p.spellings) - 1
}

// unpack returns the places in reading order.
func (p *packedPlaces) unpack(sources []*Source) []Place {
	rest := p.numbers
	next := func() int {
		n, size := binary.Uvarint(rest)
		rest = rest[size:]
		return int(n)
	}
	places := make([]Place, p.count)
	for i := range places {
		place := &places[i]
		place.Source = sources[next()]
		place.Spelling = p.spellings[next()]
		place.Start = next()
		place.End = place.Start + len(place.Text)
		place.Line = next()
		place.Column = next()
	}
	slices.SortFunc(places, func(a, b Place) int { return a.rank().compare(b.rank()) })
	return places
}
