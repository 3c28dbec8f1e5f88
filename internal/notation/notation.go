// Package notation describes how a language spells its literals. Package encode writes by it.
package notation

// A Notation is how one language spells its literals. An empty field is a literal that it lacks.
type Notation struct {
	True, False, Null string
	List              Affixes // of a vector
	Array             Affixes // of one that is an array, where that differs

	Bases         map[int]Affixes // other than 10
	AnyBase       bool            // 2 to 16, as in 3_12
	ReadsAnyBase  bool            // that form is read, though it may never be chosen
	BasedFloat    bool            // a fraction such as 1/3 is written in a base that ends it
	Bits          int             // that an integer has to fit; 0 for no limit
	AllFloats     bool            // an integer is a float64 with no point
	ZeroIsOctal   bool            // as in 0755, which is read but never chosen
	DecimalSuffix string          // likewise
	NoGroups      string          // why digits cannot be grouped, if they cannot
	NoExponent    bool
	HexFloats     bool
	SignedZero    bool
	Minus         string
	Infinity      string
	NaN           string
	Pi            string

	Complexes       Complexes
	ImaginarySuffix string // if it is not i

	Brackets Affixes // that may stand around a number, and leave its meaning as it is
	// BarsSign reports whether a number between two texts needs brackets if it has a sign. It is nil
	// in a language where such a number would be decoded wrongly, which shows the need just as well.
	BarsSign func(before, after []byte) bool
	// ProvesShape says that the language has no syntax check, and a proof compares its trees instead.
	ProvesShape bool

	Escapes    *Escapes
	Hole       Affixes
	PrefersRaw func(text string) bool // nil if a text is quoted unless another form is asked for
	Quoted     Speller
	Raw        Speller
	RawOpener  string
	Multiline  Speller
	OpenEnded  bool // a multiline string has no closer
	Character  func(c string) string
	Symbols    *Escapes

	CharactersAreStrings bool // a string of one code point is a character, whatever its quotes

	Added any // the literal.Notation that this one was made from, if there is one
}

// Affixes are what stands before and after something.
type Affixes struct{ Prefix, Suffix string }

// Complexes says which complex numbers have a literal.
type Complexes int

// The sets of complex numbers that a language may have.
const (
	NoComplex Complexes = iota
	OnlyImaginary
	AnyComplex
)

// Parentheses are the brackets that most languages have.
var Parentheses = Affixes{"(", ")"}

// UsualBases are the prefixes that most languages have.
var UsualBases = map[int]Affixes{2: {"0b", ""}, 8: {"0o", ""}, 16: {"0x", ""}}
