// Package repeats counts the values that occur several times, however they are spelled.
package repeats

import (
	"cmp"
	"hash/maphash"
	"slices"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Source is a file, or a fence in one.
type Source struct {
	Name     string
	Language decode.Language
	Order    int // of its file, among those that were read
}

// A Place is one occurrence of a value.
type Place struct {
	*Source
	decode.Range
	position.Position
	Kind decode.Kind
	Text string
}

func inReadingOrder(a, b Place) int { return cmp.Or(a.Order-b.Order, a.Start-b.Start, b.End-a.End) }

// A Value is a literal, the first of its value, and all the places that have that value.
type Value struct {
	decode.Literal
	Places []Place
}

// A Tally collects values. Its zero value is empty, and it is safe for concurrent use.
type Tally struct {
	mu     sync.Mutex
	byHash map[uint64][]*Value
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
		t.byHash = map[uint64][]*Value{}
	}
	for _, v := range t.byHash[hash] {
		if v.Equal(l) {
			v.add(l, place)
			return
		}
	}
	t.byHash[hash] = append(t.byHash[hash], &Value{l, []Place{place}})
}

// add keeps the earliest place first, so that no result depends on which file was done first.
func (v *Value) add(l decode.Literal, place Place) {
	if inReadingOrder(place, v.Places[0]) < 0 {
		v.Literal = l
		place, v.Places[0] = v.Places[0], place
	}
	v.Places = append(v.Places, place)
}

// AtLeast returns the values that occur count times or more, the commonest first.
func (t *Tally) AtLeast(count int) []*Value {
	var values []*Value
	for _, bucket := range t.byHash {
		for _, v := range bucket {
			if len(v.Places) >= count {
				slices.SortFunc(v.Places, inReadingOrder)
				values = append(values, v)
			}
		}
	}
	slices.SortFunc(values, func(a, b *Value) int {
		return cmp.Or(len(b.Places)-len(a.Places), inReadingOrder(a.Places[0], b.Places[0]))
	})
	return values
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
