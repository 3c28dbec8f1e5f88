package literal

import (
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

// A Range is the bytes of a source from Start up to End.
type Range struct{ Start, End int }

func (r Range) shifted(by int) Range { return Range{r.Start + by, r.End + by} }

// A Kind is a sort of value.
type Kind uint8

// The kinds, each with the method of [Literal] that gives its value.
const (
	Expression = Kind(value.Expression) // no value: an element of a vector that is not a literal
	Integer    = Kind(value.Integer)    // Number
	Float      = Kind(value.Float)      // Number
	Complex    = Kind(value.Complex)    // Complex
	String     = Kind(value.String)     // Text
	Character  = Kind(value.Character)  // Text
	Symbol     = Kind(value.Symbol)     // Text
	Template   = Kind(value.Template)   // Parts, Holes and, if it folds to a constant, Text
	Boolean    = Kind(value.Boolean)    // Bool
	Null       = Kind(value.Null)       // no method
	Vector     = Kind(value.Vector)     // Elements
)

var kindNames = [...]string{
	Expression: "expression",
	Integer:    "integer",
	Float:      "float",
	Complex:    "complex",
	String:     "string",
	Character:  "character",
	Symbol:     "symbol",
	Template:   "template",
	Boolean:    "boolean",
	Null:       "null",
	Vector:     "vector",
}

// String returns the name that the kind has in JSON.
func (k Kind) String() string {
	if int(k) >= len(kindNames) {
		return "Kind(" + strconv.Itoa(int(k)) + ")"
	}
	return kindNames[k]
}

// A Literal is a value and the place that spells it.
type Literal struct {
	Range
	Source string // the text of Range
	Kind   Kind

	boolean bool
	folds   bool // a template has a constant value
	isArray bool
	lead    uint32 // with no pieces, the offset of text in Source
	number  exact.Number
	text    string
	detail  *value.Detail
}

// sealed returns what the engine has built as a Literal, whose value only its methods give.
func sealed(l *value.Literal) Literal {
	return Literal{
		Range:   Range(l.Range),
		Source:  l.Source,
		Kind:    Kind(l.Kind),
		boolean: l.Boolean,
		folds:   l.Folds,
		isArray: l.IsArray,
		lead:    l.Lead,
		number:  l.Number,
		text:    l.Text,
		detail:  l.Detail,
	}
}

// Number returns the value of an integer or a float.
func (l Literal) Number() (n Number, ok bool) {
	if l.Kind != Integer && l.Kind != Float {
		return Number{}, false
	}
	return Number(l.number), true
}

// Complex returns the parts of a complex number.
func (l Literal) Complex() (re, im Number, ok bool) {
	if l.Kind != Complex || l.detail == nil {
		return Number{}, Number{}, false
	}
	return Number(l.number), Number(l.detail.Imaginary), true
}

// Bool returns the value of a boolean.
func (l Literal) Bool() (b, ok bool) {
	return l.Kind == Boolean && l.boolean, l.Kind == Boolean
}

// Text returns the value of a string, a character or a symbol, or the constant
// of a template whose holes are all strings or integers. It is UTF-8 but for a
// lone surrogate, which is kept as WTF-8, and for escapes that give bytes.
func (l Literal) Text() (text string, ok bool) {
	if l.Kind == Template && !l.folds {
		return "", false
	}
	return l.text, l.Kind == String || l.Kind == Character || l.Kind == Symbol || l.Kind == Template
}

// SourceRange returns the range of the source that spells the bytes from start
// up to end of the value of [Literal.Text]. An escape, a line break or a folded
// hole maps as a whole. For a template that does not fold, the offsets count
// through its parts. Offsets outside the value are moved to its nearer end.
func (l Literal) SourceRange(start, end int) Range {
	text := value.Literal{Range: position.Range(l.Range), Lead: l.lead, Text: l.text, Detail: l.detail}
	return Range(text.SourceRange(start, end))
}

// Elements returns the elements of a vector.
func (l Literal) Elements() []Literal {
	if l.Kind != Vector || l.detail == nil {
		return nil
	}
	elements := make([]Literal, l.elementCount())
	for i := range elements {
		elements[i] = l.element(i)
	}
	return elements
}

func (l Literal) elementCount() int {
	if l.detail == nil {
		return 0
	}
	return len(l.detail.Elements)
}

func (l Literal) element(i int) Literal {
	element := sealed(&l.detail.Elements[i])
	element.Range = element.shifted(l.Start)
	return element
}

// IsArray reports whether a vector is an array, such as BQN's [1‿2, 3‿4], and not a list.
// The elements of an array are its rows.
func (l Literal) IsArray() bool { return l.isArray }

// A Hole is the code of an interpolation, without its delimiters.
type Hole struct {
	Range
	Source string
}

// Holes returns the interpolations of a template.
func (l Literal) Holes() []Hole {
	if l.Kind != Template || l.detail == nil {
		return nil
	}
	holes := make([]Hole, len(l.detail.Holes))
	for i, h := range l.detail.Holes {
		holes[i] = Hole{Range(h.Code).shifted(l.Start), l.Source[h.Code.Start:h.Code.End]}
	}
	return holes
}

// Parts returns the n+1 texts around the n holes of a template.
func (l Literal) Parts() []string {
	if l.Kind != Template || l.detail == nil {
		return nil
	}
	parts, from := make([]string, 0, len(l.detail.Holes)+1), 0
	for _, h := range l.detail.Holes {
		parts, from = append(parts, l.text[from:h.Text.Start]), h.Text.End
	}
	return append(parts, l.text[from:])
}

// Render returns the text of a template with each hole replaced by what fill
// makes of it. For other kinds it returns the value of [Literal.Text].
func (l Literal) Render(fill func(Hole) (string, error)) (string, error) {
	parts := l.Parts()
	if parts == nil {
		return l.text, nil
	}
	var text strings.Builder
	for i, h := range l.Holes() {
		filling, err := fill(h)
		if err != nil {
			return "", err
		}
		text.WriteString(parts[i])
		text.WriteString(filling)
	}
	return text.String() + parts[len(parts)-1], nil
}

// String returns the value on one line, for a person to read. Numbers are
// exact, and text is quoted as in Go.
func (l Literal) String() string {
	switch l.Kind {
	case Integer:
		return string(l.number.AppendInteger(nil))
	case Float:
		return l.number.String()
	case Complex:
		re, im, _ := l.Complex()
		if exact.Number(im).Signbit() {
			return re.String() + im.String() + "i"
		}
		return re.String() + "+" + im.String() + "i"
	case String, Character, Symbol:
		return strconv.Quote(l.text)
	case Template:
		return l.templateString()
	case Boolean:
		return strconv.FormatBool(l.boolean)
	case Null:
		return "null"
	case Vector:
		var elements []string
		for _, element := range l.Elements() {
			elements = append(elements, element.String())
		}
		return "[" + strings.Join(elements, ", ") + "]"
	}
	return "{" + display.Escape(l.Source) + "}"
}

func (l Literal) templateString() string {
	if l.folds {
		return strconv.Quote(l.text)
	}
	var items []string
	holes := l.Holes()
	for i, part := range l.Parts() {
		if part != "" {
			items = append(items, strconv.Quote(part))
		}
		if i < len(holes) {
			items = append(items, "{"+display.Escape(holes[i].Source)+"}")
		}
	}
	return strings.Join(items, " ")
}
