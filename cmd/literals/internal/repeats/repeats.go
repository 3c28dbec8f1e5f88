// Package repeats counts the values that occur several times, however they are spelled.
package repeats

import (
	"cmp"
	"hash/maphash"
	"iter"
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// A Repeat is a value, as the first of its places has it, and all those places.
type Repeat struct {
	Value
	Places []Place
}

// An entry is a Repeat that is still being counted.
type entry struct {
	value  Value
	first  rank
	places packedPlaces
}

// A Tally collects values. Its zero value is empty. Several goroutines may add to it at once.
type Tally struct {
	mu      sync.Mutex
	sources []*Source
	byHash  map[uint64][]*entry
}

// NewSource returns a source for the places that are added.
func (t *Tally) NewSource(name string, language decode.Language, order int) *Source {
	t.mu.Lock()
	defer t.mu.Unlock()
	source := &Source{Name: name, Language: language, Order: order, index: len(t.sources)}
	t.sources = append(t.sources, source)
	return source
}

// Add counts l, unless it is too trivial to be worth a name or holds code.
func (t *Tally) Add(l decode.Literal, place Place) {
	hash, isConstant := hashOf(l)
	if !isConstant || isTrivial(l) {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.byHash == nil {
		t.byHash = map[uint64][]*entry{}
	}
	for _, e := range t.byHash[hash] {
		if e.value.equals(l) {
			e.add(l, place)
			return
		}
	}
	e := &entry{}
	e.add(l, place)
	t.byHash[hash] = append(t.byHash[hash], e)
}

// add keeps the value of the earliest place, so that no result depends on which file was done first.
func (e *entry) add(l decode.Literal, place Place) {
	if e.places.count == 0 || place.rank().compare(e.first) < 0 {
		e.value, e.first = valueOf(l), place.rank()
	}
	e.places.add(place)
}

// AtLeast yields the values that occur count times or more, the commonest first, and says whether there is any.
func (t *Tally) AtLeast(count int) (repeats iter.Seq[Repeat], found bool) {
	var entries []*entry
	for _, bucket := range t.byHash {
		for _, e := range bucket {
			if e.places.count >= count {
				entries = append(entries, e)
			}
		}
	}
	slices.SortFunc(entries, func(a, b *entry) int {
		return cmp.Or(b.places.count-a.places.count, a.first.compare(b.first))
	})
	return func(yield func(Repeat) bool) {
		for _, e := range entries {
			if !yield(Repeat{e.value, e.places.unpack(t.sources)}) {
				return
			}
		}
	}, len(entries) > 0
}

func isTrivial(l decode.Literal) bool {
	if text, ok := l.Text(); ok {
		return text == ""
	}
	if re, im, ok := partsOf(l); ok {
		i, isInteger := re.Int64()
		return isInteger && (i == 0 || i == 1) && exact.Number(im).IsZero()
	}
	return len(l.Elements()) == 0 // a boolean, null, or an empty vector
}

func partsOf(l decode.Literal) (re, im decode.Number, isNumber bool) {
	if n, ok := l.Number(); ok {
		return n, decode.Number{}, true
	}
	return l.Complex()
}

var seed = maphash.MakeSeed()

// hashOf returns the same for literals that are Equal. It fails for one that holds code.
func hashOf(l decode.Literal) (hash uint64, isConstant bool) {
	const mixer = 0x9E3779B97F4A7C15 // odd, and with no pattern in its bits
	if text, ok := l.Text(); ok {
		return maphash.String(seed, text), true
	}
	if re, im, ok := partsOf(l); ok {
		return exact.Number(re).Hash() + mixer*exact.Number(im).Hash(), true
	}
	if l.Kind != decode.Vector {
		return maphash.String(seed, l.String()), l.Kind == decode.Boolean || l.Kind == decode.Null
	}
	hash = 1
	for _, element := range l.Elements() {
		ofElement, isConstant := hashOf(element)
		if !isConstant {
			return 0, false
		}
		hash = (hash^hash>>32)*mixer + ofElement
	}
	return hash, true
}
