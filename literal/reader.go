package literal

import (
	"cmp"
	"iter"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// A Reader records the literals and the faults of one source, for the functions of a [Definition].
// They give it ranges of [Reader.Source], in source order. It is valid only during the call.
type Reader struct {
	language *added
	decoder  *walk.Decoder
	done     int // the end of what has been read
	tree     lazyTree
}

// A TreeNode is a node of the tree that a [Reader] walks.
type TreeNode struct {
	Range
	reader *Reader
	index  int
}

// Kind returns the grammar's name for the node.
func (n TreeNode) Kind() string { return n.reader.decoder.KindName(n.index) }

// Children yields the children of the node, named or not.
func (n TreeNode) Children() iter.Seq[TreeNode] {
	return func(yield func(TreeNode) bool) {
		for child := range n.reader.decoder.Children(n.index) {
			if !yield(n.reader.node(child)) {
				return
			}
		}
	}
}

// Origin returns the node that was given to [Node], if n is that one, and else nil.
// Only through it can the surroundings of n be reached.
func (n TreeNode) Origin() *sitter.Node {
	if n.index > 0 {
		return nil
	}
	return n.reader.decoder.Asked
}

func (r *Reader) node(i int) TreeNode { return TreeNode{Range(r.decoder.Span(i)), r, i} }

// walk gives node root and its descendants to the language's functions.
func (r *Reader) walk(root int) {
	d := r.decoder
	for i := root; i < d.After(root); i++ {
		role := d.Role(i)
		if role != flat.Foreign && role != flat.Error {
			continue
		}
		node, read := r.node(i), r.language.byKind[d.Nodes[i].Kind]
		if read != nil && r.done <= node.Start && node.Start < node.End {
			read(r, node)
		}
	}
}

// take notes that at has been read.
func (r *Reader) take(at Range) position.Range {
	r.done = max(r.done, at.End)
	r.decoder.Cover(position.Range(at))
	return position.Range(at)
}

// Source returns all of the source. It may not be changed.
func (r *Reader) Source() []byte { return r.decoder.Src }

// A Numeral is a number, less its sign and any prefix or suffix.
type Numeral struct {
	// Digits may hold a point and an exponent, which starts with e in base 10 and with p in base 16.
	// Underscores are ignored.
	Digits string
	// Base is from 2 to 16, and 0 is 10.
	Base     int
	Negative bool
	// Kind is Float for a float however it is spelled, or Complex for an imaginary number.
	// Otherwise a point or an exponent makes a float.
	Kind Kind
}

// Number records the number at a range. If it has a foreign digit or lacks one, it records that fault instead.
func (r *Reader) Number(at Range, n Numeral) {
	d, place := r.decoder, r.take(at)
	if d.RefusesLongNumber(place) {
		return
	}
	l, f := n.value()
	if d.Report(place, f) {
		return
	}
	if n.Kind == Complex {
		l = value.Literal{Kind: value.Complex, Detail: &value.Detail{Imaginary: l.Number}}
	}
	d.Add(place, l)
}

// value returns n as an integer or a float.
func (n Numeral) value() (value.Literal, *fault.Fault) {
	base := cmp.Or(n.Base, 10)
	if base < 2 || base > 16 {
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, "a base is from 2 to 16, which %d is not", base)
	}
	parts := numeral.Split(n.Digits, base, exponentLetters[base])
	if f := parts.Check(); f != nil {
		return value.Literal{}, f
	}
	parts.HasPoint = parts.HasPoint || n.Kind == Float
	return parts.Literal(n.Negative), nil
}

var exponentLetters = [...]string{10: "eE", 16: "pP"}

// Bool records the boolean at a range.
func (r *Reader) Bool(at Range, b bool) {
	r.decoder.Add(r.take(at), value.Literal{Kind: value.Boolean, Boolean: b})
}

// Null records the null at a range.
func (r *Reader) Null(at Range) { r.decoder.Add(r.take(at), value.Literal{Kind: value.Null}) }

// String records the string at a range. Its text is content, the part between its quotes, read with
// escapes unless that is nil. For a character, a template or a margin, use [Reader.NewText].
func (r *Reader) String(at, content Range, escapes *Escapes) {
	place := r.take(at)
	text := r.decoder.Slice(position.Range(content))
	if escapes == nil || !strings.Contains(text, `\`) {
		r.decoder.Add(place, value.Literal{Kind: value.String, Text: text, Lead: uint32(content.Start - at.Start)})
		return
	}
	t := r.NewText(at, content.Start)
	t.Unescape(content, escapes)
	t.Finish(String)
}

// Errorf records an error at a range, which then counts as read.
// If a scan reports [CodeLimit] at a bracket that is past 100,000 levels, the source is refused a tree too.
func (r *Reader) Errorf(at Range, code Code, format string, args ...any) {
	if code == CodeLimit && r.isPastMaxLevels(at) {
		r.decoder.TooDeepAt = r.take(at) // the engine words this refusal
		return
	}
	r.decoder.Report(r.take(at), fault.Errorf(string(code), format, args...))
}

// isPastMaxLevels reports whether at is an opening bracket of a scanned source, with too many others before it.
func (r *Reader) isPastMaxLevels(at Range) bool {
	d := r.decoder
	_, isOpener := d.Brackets[string(d.Src[at.Start:at.End])]
	return isOpener && len(d.Nodes) == 0 && d.SeemsTooDeep(d.Src[:at.End])
}

// Warningf records a warning at a range.
func (r *Reader) Warningf(at Range, code Code, format string, args ...any) {
	r.decoder.Report(position.Range(at), fault.Warningf(string(code), format, args...))
}

// Skip makes a range count as read, such as the rest of a literal that has an error.
func (r *Reader) Skip(at Range) { r.take(at) }
