package encode

import "github.com/treesitterliterals/tree-sitter-literals/decode"

// A notation is how one language spells its literals. An empty field is a literal that it lacks.
type notation struct {
	yes, no, null string
	open, close   string  // of a vector
	array         affixes // of one that is an array, where that differs

	bases         map[int]affixes // other than 10
	anyBase       bool            // 2 to 16, as in 3_12
	basedFloat    bool            // a fraction such as 1/3 is written in a base that ends it
	bits          int             // that an integer has to fit; 0 for no limit
	allFloats     bool            // an integer is a float64 with no point
	zeroIsOctal   bool            // as in 0755, which is read but never chosen
	decimalSuffix string          // likewise
	noGroups      bool
	noExponent    bool
	hexFloats     bool
	signedZero    bool
	minus         string
	infinity      string
	nan           string
	pi            string
	complexes     complexes

	escapes     *escapes
	hole        affixes
	normalForm  func(text string) Form // nil for Quoted
	quoted      speller
	raw         speller
	rawOpener   string
	multiline   speller
	openEnded   bool // a multiline string has no closer
	characterOf func(w writer, c string) string
	symbols     *escapes

	charactersAreStrings bool // a string of one code point is a character, whatever its quotes
}

type affixes struct{ prefix, suffix string }

// A speller writes a string or a template in one form.
type speller func(w writer, v *value) (string, error)

type complexes int

const (
	noComplex complexes = iota
	onlyImaginary
	anyComplex
)

var usualBases = map[int]affixes{2: {"0b", ""}, 8: {"0o", ""}, 16: {"0x", ""}}

var notations = map[decode.Language]*notation{
	decode.Cortex:   cortex(cortexEscapes),
	decode.Epsil:    cortex(new(escapes)),
	decode.Enso:     enso(true),
	decode.Enso2020: enso(false),
	decode.FOL: {
		yes:         "true",
		no:          "false",
		null:        "nil",
		bases:       usualBases,
		bits:        64,
		noExponent:  true,
		signedZero:  true,
		minus:       "-",
		escapes:     folEscapes,
		quoted:      between(`"`),
		raw:         verbatim("'", "\r\n"),
		rawOpener:   "'",
		multiline:   folMultiline,
		characterOf: folCharacter,

		charactersAreStrings: true,
	},
	decode.Blackboard: {
		yes:           "true",
		no:            "false",
		null:          "null",
		bases:         map[int]affixes{2: {"", "b"}, 8: {"", "o"}, 16: {"0x", ""}},
		decimalSuffix: "d",
		bits:          32,
		signedZero:    true,
		minus:         "-",
		escapes:       blackboardEscapes,
		quoted:        between(`"`),
	},
	decode.BQN: {
		open:        "⟨",
		close:       "⟩",
		array:       affixes{"[", "]"},
		allFloats:   true,
		signedZero:  true,
		minus:       "¯",
		infinity:    "∞",
		pi:          "π",
		complexes:   anyComplex,
		quoted:      bqnString,
		raw:         bqnString,
		multiline:   bqnString,
		characterOf: bqnCharacter,
	},
	decode.Go: {
		yes:         "true",
		no:          "false",
		null:        "nil",
		bases:       usualBases,
		hexFloats:   true,
		minus:       "-",
		zeroIsOctal: true,
		complexes:   onlyImaginary,
		escapes:     goEscapes,
		quoted:      between(`"`),
		raw:         goRaw,
		rawOpener:   "`",
		multiline:   goRaw,
		characterOf: goRune,
	},
}

func cortex(inSymbols *escapes) *notation {
	return &notation{
		yes:        "true",
		no:         "false",
		open:       "[",
		close:      "]",
		bases:      map[int]affixes{2: {"0b", ""}, 16: {"0x", ""}},
		hexFloats:  true,
		signedZero: true,
		minus:      "-",
		infinity:   "Infinity",
		nan:        "NaN",
		escapes:    cortexEscapes,
		hole:       affixes{`\(`, ")"},
		symbols:    inSymbols,
		quoted:     between(`"`),
		raw:        cortexRaw,
		rawOpener:  "#",
		multiline:  cortexMultiline,
	}
}

func enso(today bool) *notation {
	n := &notation{
		yes:        "True",
		no:         "False",
		open:       "[",
		close:      "]",
		anyBase:    !today,
		basedFloat: true,
		noGroups:   true,
		noExponent: true,
		signedZero: true,
		minus:      "-",
		escapes:    ensoEscapes,
		hole:       affixes{"`", "`"},
		quoted:     between("'"),
		multiline:  ensoBlock,
		openEnded:  true,
	}
	if today {
		n.bases = usualBases
		n.raw = verbatim(`"`, "\n", "\r")
		n.rawOpener = `"`
		n.normalForm = ensoForm
	}
	return n
}
