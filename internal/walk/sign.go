package walk

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// Our grammars put most signs in the number's token. They cannot for a word such
// as Infinity, or after a word that only one dialect reserves, and other
// grammars may never do so. This file settles whether such a sign belongs to the number.

// SignRules are what a language says of the signs that lie outside a number's token.
type SignRules struct {
	// LexesSigns says that there are none, so that the other fields are not needed.
	LexesSigns bool
	// Keywords holds the words that are neither reserved nor an operand.
	Keywords map[string]bool
	// YieldsToSign reports whether a token after a number binds looser than a sign before it.
	YieldsToSign func(token string) bool
	// NamesHoldNumbers says that a node of a name may start with a number.
	NamesHoldNumbers bool
	// OperandEnds lists the marks that always end an operand.
	OperandEnds string
	// PlainlyAwaitsOperand reports whether a sign after text is surely no binary operator.
	PlainlyAwaitsOperand func(text []byte) bool
}

// A signPlace is what stands around a number that has a + or - right before it.
type signPlace struct {
	sign   syntax.Node
	before *syntax.Node // the token before the sign; nil if the sign starts a node
	after  *syntax.Node // the token after the number; nil unless the number starts a longer operand
}

// ownsSign reports whether the sign is part of the number: it follows no
// operand, and nothing binds the number tighter.
func (s *Settings) ownsSign(p signPlace, src []byte) bool {
	if s.Kinds().RoleOf(p.sign.Kind) != flat.Operator || p.sign.End-p.sign.Start != 1 {
		return false
	}
	if p.before != nil && s.endsOperand(*p.before, src) {
		return false
	}
	return p.after == nil || s.YieldsToSign(string(src[p.after.Start:p.after.End]))
}

func (s *Settings) endsOperand(token syntax.Node, src []byte) bool {
	switch s.Kinds().RoleOf(token.Kind) {
	case flat.Operator, flat.Keyword:
		return false
	case flat.Identifier:
		isProperty := token.Start > 0 && src[token.Start-1] == '.'
		return isProperty || !s.Reserved[string(src[token.Start:token.End])]
	default:
		return true
	}
}

// touchesSign reports whether the unsigned number at start has a sign right before it.
func (s *Settings) touchesSign(src []byte, start int) bool {
	return !s.LexesSigns && start > 0 && numeral.IsSign(src[start-1]) && !numeral.IsSign(src[start])
}

// takesSign reports whether the byte before number i is its sign.
func (d *Decoder) takesSign(i int) bool {
	if i == 0 {
		return d.rootIsSigned
	}
	if !d.touchesSign(d.Src, d.Span(i).Start) {
		return false
	}
	sign := d.TokenBefore(i)
	if sign < 0 || d.Nodes[sign].End != d.Nodes[i].Start {
		return false
	}
	place := signPlace{sign: d.Nodes[sign]}
	if !d.StartsParent(sign) {
		place.before = d.nodeAt(d.TokenBefore(sign))
	}
	if startsLongerOperand := i != d.After(sign); startsLongerOperand {
		place.after = d.nodeAt(d.TokenAfter(i))
	}
	return d.ownsSign(place, d.Src)
}

func (d *Decoder) nodeAt(i int) *syntax.Node {
	if i < 0 || i >= len(d.Nodes) {
		return nil
	}
	return &d.Nodes[i]
}
